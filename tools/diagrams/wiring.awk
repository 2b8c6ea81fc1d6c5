# SPDX-License-Identifier: GPL-2.0
#
# Draws what "lcdctl wiring" prints, as SVG. From left to right there are the Pi's header,
# a lane for each signal, the level shifter, the rails for 5 V and ground, and the module.

function text(x, y, words, anchor, style) {
	words_svg = words_svg sprintf("<text x='%d' y='%d' text-anchor='%s'%s>%s</text>\n",
				      x, y, anchor, style ? " " style : "", words)
}

# A box is drawn over the wires, but the boards are under them.
function box(x, y, width, height, fill) {
	return sprintf("<rect x='%d' y='%d' width='%d' height='%d' rx='5' fill='%s' stroke='#333'/>\n",
		       x, y, width, height, fill)
}

# The pale edge shows which of two wires passes over the other.
function wire(path, colour) {
	wires_svg = wires_svg sprintf("<path d='%s' stroke='#fff' stroke-width='7'/>\n", path) \
		    sprintf("<path d='%s' stroke='%s'/>\n", path, colour)
}

function dot(x, y, colour) {
	parts_svg = parts_svg sprintf("<circle cx='%d' cy='%d' r='6' fill='%s'/>\n", x, y, colour)
}

function header_x(pin) {
	return pin % 2 ? 46 : 82
}

function header_y(pin) {
	return TOP + int((pin - 1) / 2) * PITCH
}

# The start of a path from the header. A wire from the inner row passes between the outer pins.
function leave(pin, colour) {
	used[pin] = colour
	return "M" header_x(pin) " " header_y(pin) (pin % 2 ? "l" PITCH / 2 " " PITCH / 2 : "")
}

function pin_number(to,    words) {
	split(to, words, " ")
	return words[2]
}

function colour_of(to) {
	return to ~ /5 V/ ? RED : to ~ /ground/ ? BLACK : to ~ /3.3 V/ ? ORANGE : COLOURS[++signals]
}

# A wire from the header to x, with the header's pin written on it.
function from_header(to, x, y, colour) {
	wire(leave(pin_number(to), colour) "H" (FIRST_LANE + 14 * lanes++) "V" y "H" x, colour)
	text(SHIFTER - 8, y - 7, to, "end")
}

function to_rail(to, x, y,    rail) {
	rail = to ~ /5 V/ ? RAIL_5V : RAIL_GROUND
	wire("M" rail " " y "H" x, colour_of(to))
	dot(rail, y, colour_of(to))
	if (y > rail_end[rail])
		rail_end[rail] = y
}

function is_supply(to) {
	return to ~ /\((5 V|ground)\)/
}

function draw_potentiometer(y,    middle) {
	middle = (RAIL_5V + RAIL_GROUND) / 2
	to_rail(TO["potentiometer left"], middle - 30, y - 22)
	to_rail(TO["potentiometer right"], middle + 30, y - 22)
	wire("M" middle " " y - 12 "V" y "H" MODULE, PURPLE)
	parts_svg = parts_svg box(middle - 34, y - 33, 68, 22, "#cfe0ff")
	text(middle, y - 17, VALUE["potentiometer"], "middle")
	text(middle, y - 39, "potentiometer", "middle")
	text(MODULE - 8, y - 7, "its middle leg", "end")
}

function draw_resistor(y,    middle) {
	middle = (RAIL_5V + RAIL_GROUND) / 2
	to_rail(TO["resistor end 2"], MODULE, y)
	parts_svg = parts_svg box(middle - 56, y - 11, 112, 22, "#f3dfb5")
	text(middle, y + 5, VALUE["resistor"], "middle")
	text(middle, y - 17, "resistor", "middle")
}

# The two sides of a channel are "HV1" and "LV1", or "18 B1" and "2 A1".
function low_side(high,    name, i) {
	name = high
	sub(/^shifter ([0-9]+ )?/, "", name)
	sub(/^HV/, "LV", name)
	sub(/^B/, "A", name)
	for (i = 1; FROM[i] !~ "^shifter ([0-9]+ )?" name "$"; i++)
		;
	drawn[i]
	return FROM[i]
}

function shifter_pin(pin, is_left, y) {
	text(is_left ? SHIFTER + 6 : SHIFTER_END - 6, y + 5, substr(pin, length("shifter ") + 1),
	     is_left ? "start" : "end")
	if (!shifter_top)
		shifter_top = y
	shifter_bottom = y
}

function draw_channel(high, y,    low, colour) {
	low = low_side(high)
	colour = colour_of(TO[low])
	from_header(TO[low], SHIFTER, y, colour)
	wire("M" SHIFTER_END " " y "H" MODULE, colour)
	shifter_pin(low, 1, y)
	shifter_pin(high, 0, y)
}

function draw_module_pin(from, to, y,    words, count) {
	if (is_supply(to)) {
		to_rail(to, MODULE, y)
		text(MODULE - 8, y - 7, to ~ /5 V/ ? "5 V" : "ground", "end")
	} else if (to ~ /^pin /) {
		from_header(to, MODULE, y, colour_of(to))
	} else if (to ~ /^shifter /) {
		draw_channel(to, y)
	} else if (to == "potentiometer middle") {
		draw_potentiometer(y)
	} else if (to == "resistor end 1") {
		draw_resistor(y)
	} else if (to != "nothing") {
		print "wiring.awk cannot draw a wire to " to >"/dev/stderr"
		exit 1
	}

	count = split(from, words, " ")
	parts_svg = parts_svg sprintf("<circle cx='%d' cy='%d' r='12' fill='%s' stroke='#333'/>\n",
				      MODULE + 10, y, to == "nothing" ? "#eee" : "#ffe28a")
	if (count == 3)
		text(MODULE + 10, y + 5, words[2], "middle")
	text(MODULE + 28, y + 5, words[count], "start", to == "nothing" ? "" : BOLD)
	if (to == "nothing")
		text(MODULE - 8, y + 5, "no wire", "end", "fill='#666'")
}

# Returns the y of the last pin.
function draw_module(y,    i) {
	module_top = y + PITCH
	for (i = 1; FROM[i] ~ /^module /; i++) {
		y += PITCH * (TO[i] ~ /^potentiometer/ || (TO[i] ~ /^resistor/ && i > 1) ? 2 : 1)
		draw_module_pin(FROM[i], TO[i], y)
	}
	boards_svg = boards_svg box(MODULE + 10, module_top - 44, 96, y - module_top + 66, "#dcefd2")
	text(MODULE + 58, module_top - 24, "module", "middle", BOLD)
	return y
}

# Its pins that are no channel are below the module's last, so that no wire seems to go on.
function draw_shifter(y,    i) {
	for (i = 1; i <= count; i++) {
		if (FROM[i] !~ /^shifter / || i in drawn || TO[i] == "nothing")
			continue
		y += PITCH
		if (is_supply(TO[i]))
			to_rail(TO[i], SHIFTER_END, y)
		else
			from_header(TO[i], SHIFTER, y, colour_of(TO[i]))
		shifter_pin(FROM[i], !is_supply(TO[i]), y)
	}
	if (shifter_top) {
		parts_svg = parts_svg box(SHIFTER, shifter_top - 62, SHIFTER_END - SHIFTER,
					  shifter_bottom - shifter_top + 80, "#e4e4f4")
		text((SHIFTER + SHIFTER_END) / 2, shifter_top - 43, "level shifter", "middle", BOLD)
		text((SHIFTER + SHIFTER_END) / 2, shifter_top - 25, VALUE["shifter"], "middle")
	}
	return y
}

# The rails go under the other wires.
function draw_rail(x, to,    pin, others) {
	pin = pin_number(to)
	others = wires_svg
	wires_svg = ""
	wire(leave(pin, colour_of(to)) "H" x "V" rail_end[x], colour_of(to))
	wires_svg = wires_svg others
	text(x - 8, header_y(pin) - 7, to, "end", BOLD)
}

function draw_header(    pin, x, y, fill) {
	boards_svg = boards_svg box(24, TOP - 22, 80, 19 * PITCH + 44, "#dcefd2")
	for (pin = 1; pin <= 40; pin++) {
		x = header_x(pin)
		y = header_y(pin)
		fill = pin in used ? used[pin] : "#fff"
		parts_svg = parts_svg sprintf("<rect x='%d' y='%d' width='24' height='24' rx='%d' " \
					      "fill='%s' stroke='#333'/>\n",
					      x - 12, y - 12, pin == 1 ? 0 : 12, fill)
		text(x, y + 5, pin, "middle", pin in used ? "fill='#fff' " BOLD : "")
	}
	text(header_x(1) - 6, TOP - 30,
	     "▼ Pin 1 is at the end with the SD card. The even pins are at the board's edge.",
	     "start")
	text(24, TOP - 50, "Raspberry Pi's header, from above", "start", BOLD)
}

BEGIN {
	FS = "  +"
	BOLD = "font-weight='bold'"
	RED = "#d61f1f"; BLACK = "#111"; ORANGE = "#d96c00"; PURPLE = "#8a2be2"
	split("#1560d0 #8c7a00 #13863a #b5179e #00838f #7b4a1e", COLOURS, " ")
	WIDTH = 900; TOP = 120; PITCH = 32; FIRST_LANE = 122
	SHIFTER = 340; SHIFTER_END = 460; RAIL_5V = 500; RAIL_GROUND = 660; MODULE = 780
}

NR == 1 { title = $0 }

# A part's value is what follows its name, up to the reason.
/^  [a-z]+: / {
	name = value = $2
	sub(/:.*/, "", name)
	sub(/^[a-z]+: (a (level shifter )?)?/, "", value)
	sub(/,.*/, "", value)
	sub(/ and /, ", ", value)
	VALUE[name] = value
}

NF == 3 { FROM[++count] = $2; TO[count] = TO[$2] = $3 }

END {
	bottom = draw_shifter(draw_module(TOP + 3 * PITCH + 8))
	for (i = 1; i <= count; i++)
		if (is_supply(TO[i]))
			supplies[TO[i] ~ /5 V/] = TO[i]
	draw_rail(RAIL_5V, supplies[1])
	draw_rail(RAIL_GROUND, supplies[0])
	draw_header()

	bottom = (bottom > header_y(40) ? bottom : header_y(40)) + 50
	text(24, 36, title, "start", "font-size='22' " BOLD)
	text(24, bottom, "Wires meet only at a dot. Go by the numbers or names on the module: " \
	     "its pins may be in another order or in two rows.", "start")

	printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' " \
	       "font-family='Arial, Helvetica, sans-serif' font-size='14' fill='#111'>\n",
	       WIDTH, bottom + 20, WIDTH, bottom + 20
	printf "<title>%s: wiring</title>\n<rect width='100%%' height='100%%' rx='8' fill='#fff'/>\n", title
	printf "%s<g fill='none' stroke-width='3' stroke-linejoin='round'>\n%s</g>\n%s%s</svg>\n",
	       boards_svg, wires_svg, parts_svg, words_svg
}
