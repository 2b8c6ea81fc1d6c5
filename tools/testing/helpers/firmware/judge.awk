# SPDX-License-Identifier: GPL-2.0
#
# judge.awk N.after...: reads each file and its N.before as the firmware of twelve different
# Pis would, from the rules in raspberrypi/documentation. It shares no code with lcdctl.
# Whatever was not for the display of "this_model" must have the same effect in both.
# A line in an odd form may be read in two ways, and "lenient" chooses between them.

function is_display(name) {
	return name ~ /^(st7032|rw1063-pcf8574|rw1063-gpio|hd44780-lcd)$/
}

# The stock overlay is not installed here. The HAT and the other overlays take much.
function takes(overlay, name) {
	if (overlay ~ /^(st7032|rw1063-pcf8574),/)
		return name ~ /^(addr|rom|contrast|i2c0)$/
	if (overlay ~ /^rw1063-gpio,/)
		return name ~ /^(rom|contrast)$/
	return overlay != "" && overlay !~ /^hd44780-lcd,/ && name != "pciex1_gen"
}

# Fills EFFECT with what each setting goes to, and ORDER with the overlays.
function boot(file, model, serial, gpio,    text, open, first, holds, count, items, i) {
	split("", EFFECT)
	ORDER = ""
	open = "HAT"
	first = holds["model"] = holds["serial"] = holds["others"] = 1

	while ((getline text <file) > 0) {
		sub(/\r$/, "", text)
		if (lenient) {
			gsub(/ /, "", text)
			sub(/^DTPARAM/, "dtparam", text)
		}
		if (text == "[all]")
			holds["model"] = holds["serial"] = holds["others"] = 1
		else if (text ~ /^\[pi/)
			holds["model"] = text == "[" model "]"
		else if (text ~ /^\[0x/)
			holds["serial"] = text == "[" serial "]"
		else if (text ~ /^\[/)
			holds["others"] = holds["others"] && text != "[none]" && gpio
		if (text ~ /^\[/ || !holds["model"] || !holds["serial"] || !holds["others"])
			continue

		if (sub(/^(dtoverlay|device_tree_overlay)=/, "", text)) {
			if (first && text == "")
				ORDER = " without-the-HAT"
			first = 0
			open = text
			if (text != "")
				EFFECT[text] = text
			if (text != "" && !(text in OWN))
				ORDER = ORDER " " text
		} else if (sub(/^(dtparam|device_tree_param)=/, "", text)) {
			count = split(text, items, ",")
			for (i = 1; i <= count; i++)
				EFFECT[items[i]] = takes(open, substr(items[i], 1, index(items[i], "=") - 1)) ? \
						   open : "base"
		} else {
			EFFECT[text] = "base"
		}
	}
	close(file)
	OPEN = open
}

function fail(what) {
	print what
	system("head -n 40 " BEFORE " " AFTER)
	exit 1
}

function compare(model, serial, gpio,    was, order, key, pi) {
	pi = model " " serial " gpio4=" gpio
	boot(BEFORE, model, serial, gpio)
	order = ORDER
	for (key in EFFECT)
		was[key] = EFFECT[key]

	boot(AFTER, model, serial, gpio)
	if (ORDER != order)
		fail("on " pi " the overlays were" order ", and are" ORDER)
	if (OPEN == NEW)
		fail("on " pi " the display's scope is left open")
	for (key in EFFECT)
		if (key != NEW && (!(key in was) || EFFECT[key] == NEW))
			fail("on " pi " " key " now goes to " EFFECT[key])
	for (key in was)
		if (!(was[key] in OWN) && EFFECT[key] != was[key])
			fail("on " pi " " key " went to " was[key] ", and goes to " EFFECT[key])
}

function text_of(file,    text, all) {
	while ((getline text <file) > 0)
		all = all text
	close(file)
	return all
}

function judge(    key, models, both, m, s, g) {
	split("", OWN)
	OWN[NEW]
	boot(BEFORE, this_model, "0xaaaa1111", 1)
	for (key in EFFECT)
		if (is_display(substr(key, 1, index(key, ",") - 1)))
			OWN[key]

	boot(AFTER, this_model, "0xaaaa1111", 1)
	for (key in OWN)
		if ((key in EFFECT) != (key == NEW))
			fail("this Pi is wrong about " key)

	split("pi3 pi4 pi5", models, " ")
	# Two Pis read a file alike if it has no filter for that in which they differ.
	both = text_of(BEFORE) text_of(AFTER)
	for (m = 1; m <= (index(both, "[pi") ? 3 : 1); m++)
		for (s = 0; s <= (index(both, "[0x") > 0); s++)
			for (g = 0; g <= (index(both, "[gpio") > 0); g++)
				compare(models[m], s ? "0xaaaa1111" : "0xbbbb2222", g)
}

BEGIN {
	NEW = "rw1063-pcf8574,rom=a02"
	for (number = 1; number < ARGC; number++) {
		BEFORE = AFTER = ARGV[number]
		sub(/after$/, "before", BEFORE)
		judge()
	}
	exit ARGC < 2
}
