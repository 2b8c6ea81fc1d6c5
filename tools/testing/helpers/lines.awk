# SPDX-License-Identifier: GPL-2.0
#
# Prints "count" dtoverlay lines for "overlay", which "seed" mixes from the names of its parameters
# in the input. A value is from a list of bad ones with the probability "bad". The good ones are
# good by themselves, and may well not suit each other.

function pick(list,    words) {
	return words[1 + int(rand() * split(list, words, " "))]
}

# "-" stands for a parameter with no value, and "=" for an empty one.
function value_of(name,    is_bad, on_ports) {
	is_bad = rand() < bad
	on_ports = overlay ~ /pcf8574|mcp23008/ && name != "pin_pwm"

	if (name == "display_width")
		return pick(is_bad ? "0 81 200 20x4 -1 = wide" : "8 16 20 20 40 0x14 024 0x100000010")
	if (name == "display_height")
		return pick(is_bad ? "0 17 two 08" : "1 2 3 4 4 8 up")
	if (name ~ /^addr/)
		return pick(is_bad ? "3f 0x7c 0x80 0 0x27 27 0x50" : \
			    overlay ~ /pcf|mcp|plate/ ? "0x20 0x21 0x26 0x27 0x3f 37" : \
							"0x3c 0x3d 0x3e 0x3f 0X3D 62")
	if (name == "rgb_addr")
		return pick(is_bad ? "0x3e 0x80 62h 0" : "0x60 0x62")
	if (name ~ /^pin_/)
		return is_bad ? pick("8 9 28 38 300 GPIO4 x -") : int(rand() * (on_ports ? 8 : 28))
	if (name == "rom")
		return pick(is_bad ? "A02 russian - =" : "japanese cyrillic european a02 st7032 us2066")
	if (name == "controller")
		return pick(is_bad ? "oled WS0010 aip31068 us2066" : "hd44780 rw1063 s6a0069 st7032 ws0010")
	if (name == "encoding")
		return pick(is_bad ? "utf8 RAW" : "utf-8 raw")
	if (name == "on_shutdown")
		return pick(is_bad ? "off Dark" : "message keep dark")
	if (name == "osc_hz")
		return pick(is_bad ? "49999 2000001 270k" : "50000 270000 2000000")
	if (name == "light_timeout")
		return pick(is_bad ? "86401 30s" : "0 30 86400 off")
	if (name == "contrast")
		return pick(is_bad ? "64 256 50%" : "0 0 40 63 255")
	if (name == "glyph_slots")
		return pick(is_bad ? "9 all" : "0 6 8")
	if (name == "brightness")
		return pick(is_bad ? "101 40%" : "0 40 100")
	if (name == "unit")
		return pick(is_bad ? "8 01 0x1 one - =" : "0 0 1 7")
	if (name == "cs")
		return pick(is_bad ? "2 01 0x1 on - =" : "0 1 1")
	if (name == "speed")
		return pick(is_bad ? "1MHz" : "0 500000 50000000")
	if (name == "i2c-path")
		return pick("/lcdsim-i2c3 i2c22 i2c1")
	return pick(is_bad ? "ON False No enabled" : "- - - on yes 1 off n 0 =")
}

function parameter(    name, value) {
	name = rand() < bad / 8 ? pick("cols rgb bus8 addr2 pin_pwm contrast") : NAMES[1 + int(rand() * TOTAL)]
	# The simulator's bus 5 is too fast for any module, which a line does not tell.
	if (name == "i2c5" || (name ~ /^i2c/ && HAS_BUS++))
		return ""

	value = value_of(name)
	if (name ~ /^(addr[234]|pin_en2)$/ && rand() < 0.7)
		value = value ",display_height=" (name ~ /3/ ? 6 : 4)
	if (name == "readable" && rand() < 0.7)
		name = "pin_rw=16," name
	if (name == "rgb_addr" && rand() < 0.7)
		name = "rgb," name

	return "," name (value ~ /^-(,|$)/ ? substr(value, 2) : value == "=" ? "=" : "=" value)
}

{ NAMES[++TOTAL] = $1 }

END {
	srand(seed + length(overlay) * 1000 + TOTAL)
	while (count--) {
		line = overlay
		HAS_BUS = 0
		for (left = 1 + int(rand() * 4); left; left--)
			line = line parameter()
		print line
	}
}
