# SPDX-License-Identifier: GPL-2.0
#
# Reads QEMU's trace of a Pi 3's buses as an HD44780-family module would, and prints the
# console's lines. For each "look NAME" among them, and at the end, it prints the module's
# rows. It takes bus (i2c, spi or parallel), columns and rows. The pins are the overlays'
# defaults. QEMU's buses take no time, so nothing here is about timing.

function hex(text,    value, i) {
	sub(/.*0x/, "", text)
	for (i = 1; i <= length(text); i++)
		value = value * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value + 0
}

function bit(value, number) {
	return int(value / 2 ^ number) % 2
}

function execute(rs, byte) {
	if (rs) {
		if (!in_cgram)
			ddram[counter++] = byte
	} else if (byte >= 64) {
		in_cgram = byte < 128
		counter = byte % 128
	} else if (byte >= 32) {
		four_bit = !bit(byte, 4)
		two_lines = bit(byte, 3)
	} else if (byte >= 8 && byte < 16) {
		on = bit(byte, 2)
	} else if (byte == 1) {
		split("", ddram)
	}
}

function look(name,    row, column, code, text, glass) {
	for (row = 0; row < rows; row++) {
		text = ""
		for (column = 0; column < columns && on && two_lines; column++) {
			code = ddram[row % 2 * 64 + int(row / 2) * columns + column]
			text = text (code == "" ? " " : code >= 32 && code < 127 ? sprintf("%c", code) : "*")
		}
		sub(/ *$/, "", text)
		glass = glass text "|"
	}
	print name ": " glass
}

# The module latches DB4 to DB7 as E falls. DB0 to DB3 are open, and so high.
function pulse(    nibble) {
	nibble = pin[6] + 2 * pin[13] + 4 * pin[19] + 8 * pin[26]
	half = four_bit && !half
	if (half)
		held = nibble
	else
		execute(pin[20], four_bit ? 16 * held + nibble : 16 * nibble + 15)
}

function set_pins(mask, level,    i, e) {
	e = pin[21]
	for (i = 0; i < 28; i++)
		if (bit(mask, i))
			pin[i] = level
	if (bus == "parallel" && e && !pin[21])
		pulse()
}

function console(byte) {
	if (byte != 10) {
		line = line (byte == 13 ? "" : sprintf("%c", byte))
		return
	}
	if (line == "wipe")
		split("", ddram)
	if (line ~ /^look /)
		look(substr(line, 6))
	else
		print line
	line = ""
}

BEGIN { pin[8] = 1 }

# A control byte has Co in bit 7, and RS in bit 6. Without Co, no other follows.
/^i2c_event start/ { wants_control = 1 }

/^i2c_send / && bus == "i2c" {
	if (wants_control) {
		control = hex($NF)
		wants_control = 0
	} else {
		execute(bit(control, 6), hex($NF))
		wants_control = bit(control, 7)
	}
}

# The registers are those of the BCM2835's datasheet: GPSET0, GPCLR0, SPI's FIFO, UART's DR.
/^memory_region_ops_write / {
	if ($7 == "0x3f20001c" || $7 == "0x3f200028")
		set_pins(hex($9), $7 == "0x3f20001c")
	else if ($7 == "0x3f204004" && bus == "spi" && !pin[8])
		execute(pin[20], hex($9))
	else if ($7 == "0x3f201000")
		console(hex($9))
}

END { look("at the end") }
