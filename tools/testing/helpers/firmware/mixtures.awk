# SPDX-License-Identifier: GPL-2.0
#
# Writes as many files /tmp/cases/N.before as "cases" says, each a config.txt of filters,
# overlays and parameters that "seed" mixes. Every setting has a value of its own.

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

BEGIN {
	srand(seed)
	for (number = 1; number <= cases; number++) {
		file = "/tmp/cases/" number ".before"
		for (count = 2 + int(rand() * 12); count; count--)
			print line() >file
		close(file)
	}
}
