# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl setup, with its dialogue. dtoverlay, dtparam and usermod are stand-ins.

CONFIG=/boot/firmware/config.txt
ADAPTERS=/sys/bus/platform/drivers/lcdsim-i2c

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
	trap 'rm /etc/group; i2c_on' EXIT
}

i2c_off() {
	echo lcdsim-i2c1 >$ADAPTERS/unbind
	rmmod i2c-dev
}

i2c_on() {
	[ -e $ADAPTERS/lcdsim-i2c1 ] || echo lcdsim-i2c1 >$ADAPTERS/bind
	modprobe i2c-dev
}

# answers STATUS 'ANSWER...' [ARGUMENT...]: every answer must have been asked for.
answers() {
	status=$1 asked=$(echo "$2" | wc -w)
	echo "$2" | xargs -r -n 1 >/tmp/answers
	shift 2
	exits "$status" lcdctl setup "$@" </tmp/answers
	[ "$status" != 0 ] ||
		same "the number of questions in: $OUTPUT" "$(echo "$OUTPUT" | grep -o '?' | wc -l)" "$asked"
}

# config_is FORMAT
config_is() {
	# shellcheck disable=SC2059 # the escapes are the point
	same config.txt "$(od -An -c $CONFIG)" "$(printf "$1" | od -An -c)"
}

nothing_has_changed() {
	exits 0 cmp $CONFIG /tmp/config.before
	same "the files" "$(echo /boot/firmware/config*)" $CONFIG
	same "the overlays" "$(dtoverlay -l)" 'No overlays loaded'
	file_is /etc/group lcd:x:900:
}

says_hello() {
	same "what setup has left on the glass" "$(tr -d '|' <"$SIM/glass")" ''
	echo Hello >/dev/lcd
	flush
	glass_has 'Hello|'
}

# sets_up LINE 'ANSWER...' OVERLAY [WORD...]: from I2C off to text, and then once more.
sets_up() {
	line=$1 replies=$2
	shift 2
	fresh_pi
	wire "$@"
	sim warm
	i2c_off
	answers 0 "$replies"
	contains "the dialogue" "$OUTPUT" 'next login'
	config_is "dtparam=audio=on\\ndtoverlay=$line\\n"
	exits 0 cmp $CONFIG.bak /tmp/config.before
	file_is /etc/group lcd:x:900:pi
	# I2C is off again.
	case $HARDWARE in bus=parallel* | bus=spi*) exits 1 test -e $ADAPTERS/lcdsim-i2c1 ;; esac
	says_hello
	# The first try was an HD44780's start-up.
	case $line in *controller=ws0010) excuse font_table ;; esac

	loaded=$(dtoverlay -l)
	answers 0 y
	answers 0 '' --yes
	config_is "dtparam=audio=on\\ndtoverlay=$line\\n"
	exits 0 cmp $CONFIG.bak /tmp/config.before
	same "the overlays" "$(dtoverlay -l)" "$loaded"
	file_is /etc/group lcd:x:900:pi
}
check sets_up rw1063-pcf8574 'y 16x2 y 1 y' rw1063-pcf8574
check sets_up rw1063-pcf8574,addr=0x3f,display_width=20,display_height=4,rom=a02 'y 20x4 y 4 y' \
	rw1063-pcf8574 address=0x3f columns=20 rows=4 rom=a02
check sets_up rw1063-pcf8574,addr=0x20 'y 16x2 y 1 y' rw1063-pcf8574 address=0x20
check sets_up rw1063-mcp23008,addr=0x27 'y 16x2 y 1 y' rw1063-mcp23008 address=0x27
check sets_up adafruit-lcd-plate 'y y y' adafruit-lcd-plate
check sets_up mc22005a6w,addr=0x3d 'y 3 y y' mc22005a6w address=0x3d
check sets_up rw1063-i2c 'y 1 16x2 y 1 y' rw1063-i2c
check sets_up st7032,display_width=8,supply_5v 'y 2 8x2 2 y y' st7032 columns=8 supply_5v
check sets_up aip31068,rgb,rgb_addr=0x60 'y 3 16x2 y y y' aip31068 rgb=0x60
check sets_up us2066 'y 2 16x2 1 y y' us2066
check sets_up us2066 'y n 2 16x2 1 y y' us2066 answers_reads
check sets_up rw1063-gpio,display_height=1,split_row 'y 1 16x1 y y 1 y' rw1063-gpio rows=1 split
check sets_up mc42005b6w 'y 4 y y y' mc42005b6w
check sets_up rw1063-spi 'y 5 16x2 y y 1 y' rw1063-spi
# What the user cannot read: through the contrast, the supply and the next candidate.
check sets_up st7032,contrast=48 'y 2 16x2 1 n n y y' st7032
check sets_up rw1063-pcf8574,controller=ws0010 'y 16x2 n n n y y' rw1063-pcf8574 part=ws0010
check sets_up us2066,supply_5v 'y 2 16x2 1 n n y y' us2066 supply_5v

an_mcp23008_that_has_been_driven_is_no_pcf8574() {
	fresh_pi
	use rw1063-mcp23008
	unload
	answers 0 'y 16x2 y 1 y'
	config_is 'dtparam=audio=on\ndtoverlay=rw1063-mcp23008\n'
}
check an_mcp23008_that_has_been_driven_is_no_pcf8574

another_bus_is_named_in_the_line() {
	fresh_pi
	wire rw1063-pcf8574
	answers 0 'y 16x2 y 1 y' --bus 3
	config_is 'dtparam=audio=on\ndtoverlay=rw1063-pcf8574,i2c3\n'
}
check another_bus_is_named_in_the_line

writes_nowhere_without_asking() {
	fresh_pi
	wire rw1063-pcf8574
	sim zero
	answers 3 'n n 6'
	counted writes 0
	nothing_has_changed
}
check writes_nowhere_without_asking

prints_the_wiring_and_avoids_a_taken_pin() {
	fresh_pi
	wire rw1063-gpio d5=12 light=28
	load taken-pin
	answers 0 'n 1 16x2 6 12 y y 1 y'
	contains "the dialogue" "$OUTPUT" 'GPIO 13 (pin 33) is taken, by lamp' 'GPIO 6 (pin 31) is taken' \
		'4  RS    pin 38 (GPIO 20)' '12 DB5   pin 32 (GPIO 12)'
	config_is 'dtparam=audio=on\ndtoverlay=rw1063-gpio,pin_d5=12\n'
	says_hello
}
check prints_the_wiring_and_avoids_a_taken_pin

# leaves_no_trace 'ANSWER...': at the end of those it is refused, or the input ends.
leaves_no_trace() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	answers 1 "$1"
	nothing_has_changed
	exits 1 test -e $ADAPTERS/lcdsim-i2c1 -o -e /sys/module/i2c_dev -o -e /dev/lcd
	# An OLED's start-up is too quick for this controller.
	excuse busy
}
for replies in '' y 'y 16x2' 'y 16x2 y 1 n' 'y 99x9 16x2 n n n n'; do
	check leaves_no_trace "$replies"
done

an_interrupt_leaves_no_trace() {
	fresh_pi
	wire rw1063-pcf8574
	{ printf 'y\n16x2\n' && sleep 10; } | lcdctl setup >/tmp/dialogue 2>&1 &
	after 3000 glass_has '0α23'
	killall -TERM lcdctl
	wait
	contains "the dialogue" "$(cat /tmp/dialogue)" interrupted
	nothing_has_changed
}
check an_interrupt_leaves_no_trace

a_contrast_that_is_not_kept_is_undone() {
	fresh_pi 'dtoverlay=st7032\n'
	use st7032
	answers 1 'n y n'
	file_is "$LCD/contrast" 40
	nothing_has_changed
}
check a_contrast_that_is_not_kept_is_undone

# edits BEFORE AFTER [LINE]
edits() {
	fresh_pi "$1"
	printf '[pi4]\n' >/boot/firmware/extra.txt
	wire rw1063-pcf8574
	for _ in 1 2; do
		answers 0 '' --yes "${3:-rw1063-pcf8574}"
		config_is "$2"
		exits 0 cmp $CONFIG.bak /tmp/config.before
	done
}
NEW=dtoverlay=rw1063-pcf8574
check edits '# a\r\n[pi5]\r\nb=1' "# a\\r\\n[pi5]\\r\\nb=1\\r\\n[all]\\r\\n$NEW\\r\\n"
check edits 'include extra.txt\n' "include extra.txt\\n[all]\\n$NEW\\n" $NEW
check edits 'a=\377\n dtoverlay=st7032\ndtparam=contrast=3,audio=on\ndtparam=addr=3\n#dtoverlay=ws0010\n' \
	"a=\\377\\n$NEW\\ndtparam=audio=on\\n#dtoverlay=ws0010\\n"
check edits '[pi4]\ndtoverlay=hd44780-lcd,pin_rs=1\n[none]\ndtoverlay=ws0010\n[all]\nb=1\n' \
	"[pi4]\\n[none]\\ndtoverlay=ws0010\\n[all]\\nb=1\\n$NEW\\n"
check edits 'dtoverlay=ws0010\ndtparam=i2c0=on\ndtoverlay=st7032\n' "$NEW\\ndtoverlay=\\ndtparam=i2c0=on\\n"
LONG=display_width=16,display_height=2,on_shutdown=message,encoding=utf-8
check edits '\n' "\\n$NEW,$LONG\\ndtparam=rom=japanese\\n" "$NEW,$LONG,rom=japanese"

a_dry_run_changes_nothing() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	sim zero
	answers 0 '13 20x4' --dry-run
	contains "the dialogue" "$OUTPUT" "$NEW,display_width=20,display_height=4" 'would go' 'would be added'
	answers 0 '' --dry-run --yes rw1063-gpio
	counted transfers 0
	nothing_has_changed
	exits 1 test -e $ADAPTERS/lcdsim-i2c1 -o -e /sys/module/i2c_dev
}
check a_dry_run_changes_nothing

does_not_guess() {
	fresh_pi
	wire rw1063-pcf8574
	answers 2 '' --yes
	contains "the message" "$OUTPUT" 'would be a guess' 'columns and rows'
	wire st7032
	answers 2 '' --yes
	answers 2 '' --yes st7032,cols=8
	contains "the message" "$OUTPUT" display_width
	answers 2 '' --yes vc4-kms-v3d
	answers 1 '' --yes st7032,display_width=99
	contains "the message" "$OUTPUT" '99x2 is too much'
	exits 5 lcdtest as 1000 1000 lcdctl setup
	nothing_has_changed

	wire adafruit-lcd-plate
	answers 0 '' --yes
	config_is 'dtparam=audio=on\ndtoverlay=adafruit-lcd-plate\n'
}
check does_not_guess

an_absent_display_is_not_called_ready() {
	fresh_pi
	wire us2066
	answers 0 '' --yes us2066,addr=0x3d
	contains "the message" "$OUTPUT" 'does not answer'
	lacks "the message" "$OUTPUT" ready
}
check an_absent_display_is_not_called_ready

replaces_a_wrong_display_from_the_boot() {
	fresh_pi 'dtoverlay=rw1063-pcf8574\n'
	wire rw1063-pcf8574 address=0x3f
	load rw1063-pcf8574
	answers 1 'y 16x2 y 1 n'
	nothing_has_changed
	contains "the old display" "$(readlink -f "$LCD/device")" 1-0027
	answers 0 'y 16x2 y 1 y'
	config_is "$NEW,addr=0x3f\\n"
	says_hello
}
check replaces_a_wrong_display_from_the_boot

a_new_size_waits_for_a_reboot() {
	fresh_pi 'dtoverlay=rw1063-pcf8574\n'
	use rw1063-pcf8574
	answers 0 'n n n y 20x4 y'
	contains "the dialogue" "$OUTPUT" 'cannot be tried now' 'next boot'
	config_is "$NEW,display_width=20,display_height=4\\n"
	file_is "$LCD/columns" 16
}
check a_new_size_waits_for_a_reboot

replaces_the_stock_overlay() {
	fresh_pi 'dtoverlay=hd44780-lcd,display_width=16\n'
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	modprobe hd44780
	load stock-name
	answers 0 'y 1 y'
	config_is 'dtoverlay=rw1063-gpio,display_width=16\n'
	says_hello
}
check replaces_the_stock_overlay

a_line_in_an_included_file_is_left_alone() {
	fresh_pi 'include extra.txt\n'
	echo dtoverlay=st7032 >/boot/firmware/extra.txt
	wire rw1063-pcf8574
	answers 1 '' --yes rw1063-pcf8574
	contains "the message" "$OUTPUT" 'extra.txt has another line'
	nothing_has_changed
}
check a_line_in_an_included_file_is_left_alone

a_read_only_system_is_named() {
	fresh_pi
	mount -o bind /boot/firmware /boot/firmware
	mount -o remount,bind,ro /boot/firmware
	OUTPUT=$(lcdctl setup --yes rw1063-gpio) || true
	umount /boot/firmware
	contains "the message" "$OUTPUT" '/boot/firmware is read-only' remount,rw
	nothing_has_changed
}
check a_read_only_system_is_named

# The files of another system, in /tmp/image.
make_image() {
	fresh_pi
	rm -rf /tmp/image
	mkdir -p /tmp/image/boot/firmware/overlays /tmp/image/sys
	cp /usr/bin/lcdctl /tmp/image
	cp $CONFIG /tmp/image/boot/firmware
	cp /tests/overlays/st7032.dtbo /tmp/image/boot/firmware/overlays
}

an_image_gets_only_the_line() {
	make_image
	exits 0 env -u SUDO_USER chroot /tmp/image /lcdctl setup --yes st7032
	same "the last line" "$(tail -n 1 /tmp/image$CONFIG)" dtoverlay=st7032
	nothing_has_changed
}
check an_image_gets_only_the_line

# A container in which an image is built has such a root too, and keeps what is changed.
an_overlay_root_is_refused_only_on_the_running_system() {
	modprobe -q overlay || skip "this kernel has no overlayfs"
	make_image
	mkdir -p /tmp/root /tmp/empty
	mount -t overlay -o lowerdir=/tmp/image:/tmp/empty overlay /tmp/root
	in_image=$(chroot /tmp/root /lcdctl setup --dry-run st7032) || true
	mount -t sysfs sysfs /tmp/root/sys
	running=$(chroot /tmp/root /lcdctl setup --yes st7032) || true
	umount /tmp/root/sys /tmp/root
	contains "the message in an image" "$in_image" 'would go in'
	contains "the message" "$running" 'overlay file system' raspi-config
	nothing_has_changed
}
check an_overlay_root_is_refused_only_on_the_running_system
