# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for the suites
#
# What the tests of lcdctl setup share. dtoverlay, dtparam and usermod are stand-ins.

CONFIG=/boot/firmware/config.txt
ADAPTERS=/sys/bus/platform/drivers/lcdsim-i2c
TREE=/sys/firmware/devicetree/base
NEW=dtoverlay=rw1063-pcf8574
END_SCOPE='dtoverlay=\n'

# fresh_pi [CONFIG-FORMAT]: as from the box, with the user "pi" running sudo.
fresh_pi() {
	export PATH="$TESTS/qemu/stand-ins:$PATH" SUDO_USER=pi
	mkdir -p /boot/firmware
	[ -e /boot/firmware/overlays ] || ln -s /tests/overlays /boot/firmware/overlays
	rm -f /boot/firmware/*.txt* /tmp/dtoverlays
	# shellcheck disable=SC2059 # the escapes are the point
	printf "${1:-dtparam=audio=on\\n}" >$CONFIG
	cp $CONFIG /tmp/config.before
	echo lcd:x:900: >/etc/group
	trap 'rm /etc/group; i2c_on; umount $TREE/compatible 2>/dev/null || true' EXIT
}

i2c_off() {
	echo lcdsim-i2c1 >$ADAPTERS/unbind
	rmmod i2c-dev
}

i2c_on() {
	[ -e $ADAPTERS/lcdsim-i2c1 ] || echo lcdsim-i2c1 >$ADAPTERS/bind
	modprobe i2c-dev
}

# is_a_pi 3|4|5
is_a_pi() {
	printf 'brcm,bcm%s\0' "$(echo 2837 2711 2712 | cut -d ' ' -f $(($1 - 2)))" >/tmp/compatible
	umount $TREE/compatible 2>/dev/null || true
	mount -o bind /tmp/compatible $TREE/compatible
}

without_dtoverlay() {
	PATH=${PATH#*stand-ins:}
}

# A user's module has had its power since the boot. The slowest is deaf for 500 ms.
let_the_module_start() {
	usleep 500000
}

# answers STATUS 'ANSWER...' [ARGUMENT...]: every answer must have been asked for. "-" is Enter.
answers() {
	status=$1 asked=$(echo "$2" | wc -w)
	echo "$2" | tr ' ' '\n' | sed '/^$/d; s/^-$//' >/tmp/answers
	shift 2
	let_the_module_start
	exits "$status" lcdctl setup "$@" </tmp/answers
	[ "$status" != 0 ] || same "the number of questions in: $OUTPUT" \
		"$(echo "$OUTPUT" | grep -o '?\|Press Enter' | wc -l)" "$asked"
}

# config_is FORMAT [FILE]
config_is() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf "$1" >/tmp/config.wanted
	exits 0 diff /tmp/config.wanted "${2:-$CONFIG}"
}

# has_saved LINE: on a Pi whose config.txt was as from the box.
has_saved() {
	config_is "dtparam=audio=on\\ndtoverlay=$1\\n$END_SCOPE"
}

nothing_has_changed() {
	exits 0 cmp $CONFIG /tmp/config.before
	same "the files" "$(echo /boot/firmware/config*)" $CONFIG
	same "the overlays" "$(dtoverlay -l)" 'No overlays loaded'
	file_is /etc/group lcd:x:900:
}

# A PCF8574 powers up with E, RS and R/W high. Putting that back starts a read that nobody uses.
allow_the_restoring() {
	allow_violation unaddressed_read
}

says_hello() {
	same "what setup has left on the glass" "$(tr -d '|' <"$SIM/glass")" ''
	echo Hello >/dev/lcd
	flush
	glass_has 'Hello|'
}
