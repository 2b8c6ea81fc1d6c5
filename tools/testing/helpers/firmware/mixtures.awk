# SPDX-License-Identifier: GPL-2.0
#
# Fills as many folders /tmp/cases/N as "cases" says, each with a config.txt of filters, overlays,
# parameters and includes that "seed" mixes. Every setting has a value of its own. Some have one
# line in an odd form. If setup has to refuse that, N.doubt says where it is.

function pick(list,    words) {
	return words[1 + int(rand() * split(list, words, " "))]
}

function parameter() {
	return pick("addr rom contrast audio gpiopin i2c0 pciex1_gen") "=" ++value
}

function line(    dice) {
	dice = rand()
	if (dice < 0.25)
		return "[" pick("all all all pi4 pi5 0xaaaa1111 0xbbbb2222 gpio4=1") "]"
	if (dice < 0.28)
		return "[none]\ndtoverlay=st7032,rom=" ++value "\n[all]"
	if (dice < 0.42)
		return pick("dtoverlay dtoverlay device_tree_overlay") "=" \
		       pick("st7032 rw1063-pcf8574 rw1063-gpio hd44780-lcd") ",rom=" ++value
	if (dice < 0.56)
		return pick("dtoverlay dtoverlay device_tree_overlay") "=" \
		       pick("w1-gpio hd44780-i2c st7032-spi") ",gpiopin=" ++value
	if (dice < 0.60)
		return "dtoverlay="
	if (dice < 0.92)
		return pick("dtparam dtparam device_tree_param") "=" parameter() \
		       (rand() < 0.3 ? "," parameter() : "")
	return "gpu_mem=" ++value
}

function put(text) {
	gsub(/\n/, END_OF_LINE "\n", text)
	print text END_OF_LINE >(FOLDER "/" FILE)
	LINES[FILE] += split(text, PARTS, "\n")
}

function doubt() {
	print "line " LINES[FILE] " of /boot/firmware/" FILE >(FOLDER ".doubt")
	close(FOLDER ".doubt")
}

function include(name) {
	put("include " name)
	FILE = name
}

# "_" stands for a space. Whether the second kind matters depends on the rest of the file.
function put_odd_line(    text, is_sure, depth) {
	is_sure = rand() < 0.6
	if (is_sure && rand() < 0.15) {
		for (depth = FILE != "config.txt"; depth < 4; depth++)
			include("deep" depth ".txt")
		put("include last.txt")
		print "gpu_mem=" ++value >(FOLDER "/last.txt")
		return doubt()
	}

	text = pick(is_sure ? "dtoverlay=st7032,rom=1~dtparam=audio=1 #_note~[pi5] dtoverlay=ST7032 " \
			      "dtoverlay=rw1063-pcf8574,_addr=0x26 DTOVERLAY=st7032 dtoverlay_=_st7032 " \
			      "dtoverlay=_st7032 dtoverlay=st7032.dtbo [ALL] [Pi4] [pi4]_x [pi4_] INCLUDE_a" : \
			      "DTPARAM=rom=@ dtparam=_rom=@ dtparam=audio=@,_rom=@ dtoverlay_=_w1-gpio,gpiopin=@ " \
			      "dtoverlay=w1-gpio,_gpiopin=@")
	gsub(/_/, " ", text)
	gsub(/~/, "\r", text)
	while (sub(/@/, ++value, text))
		;
	put(text)
	if (is_sure)
		doubt()
}

function put_files(    count, odd_at, text) {
	count = 2 + int(rand() * 12)
	odd_at = rand() < 0.25 ? 1 + int(rand() * count) : 0
	if (!odd_at && rand() < 0.15) {
		text = pick("#comment #comment [pi5] dtoverlay=st7032,rom=1")
		put("\357\273\277" text)
		if (text !~ /^#/)
			doubt()
	}

	for (; count; count--) {
		if (count == odd_at)
			put_odd_line()
		else
			put(line())
		if (count > 1 && !("extra.txt" in LINES) && FILE == "config.txt" && rand() < 0.08)
			include("extra.txt")
		else if (FILE != "config.txt" && FILE in LINES && rand() < 0.3)
			FILE = "config.txt"
	}
}

BEGIN {
	srand(seed)
	for (number = 1; number <= cases; number++) {
		FOLDER = "/tmp/cases/" number
		FILE = "config.txt"
		END_OF_LINE = rand() < 0.2 ? "\r" : ""
		split("", LINES)
		put_files()
		for (FILE in LINES)
			close(FOLDER "/" FILE)
		close(FOLDER "/last.txt")
	}
}
