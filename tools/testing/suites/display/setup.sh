# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl setup's dialogue, the first time and again.

# shellcheck source=tools/testing/helpers/dialogue.sh
. "$TESTS/helpers/dialogue.sh"

# sets_up LINE 'ANSWER...' OVERLAY [WORD...]: from I2C off to text, and then once more.
sets_up() {
	line=$1 replies=$2
	shift 2
	fresh_pi
	wire "$@"
	sim warm
	i2c_off
	answers 0 "$replies"
	contains "the dialogue" "$OUTPUT" 'next login' "+dtoverlay=$line" 'is ready'
	has_saved "$line"
	file_is /etc/group lcd:x:900:pi
	case $HARDWARE in bus=parallel* | bus=spi*) exits 1 test -e $ADAPTERS/lcdsim-i2c1 ;; esac
	says_hello
	# The first try was an HD44780's start-up.
	case $line in *controller=ws0010) allow_violation font_table ;; esac

	loaded=$(dtoverlay -l)
	answers 0 1
	contains "the dialogue" "$OUTPUT" already 'Try it'
	says_hello
	answers 0 '' --yes
	lacks "the dialogue" "$OUTPUT" Trying
	has_saved "$line"
	same "the files" "$(echo /boot/firmware/config*)" "$CONFIG $CONFIG.lcdctl-1"
	exits 0 cmp $CONFIG.lcdctl-1 /tmp/config.before
	same "the overlays" "$(dtoverlay -l)" "$loaded"
	file_is /etc/group lcd:x:900:pi
}
check sets_up rw1063-pcf8574 '1 1 16x2 y 1 y' rw1063-pcf8574
check sets_up rw1063-pcf8574,addr=0x3f,display_width=20,display_height=4,rom=a02 '1 1 20x4 y 4 y' \
	rw1063-pcf8574 address=0x3f columns=20 rows=4 rom=a02
check sets_up rw1063-pcf8574,addr=0x20 '1 1 16x2 y 1 y' rw1063-pcf8574 address=0x20
check sets_up rw1063-mcp23008,addr=0x27 '1 1 16x2 y 1 y' rw1063-mcp23008 address=0x27
check sets_up adafruit-lcd-plate '4 1 y y' adafruit-lcd-plate
check sets_up mc22005a6w,addr=0x3d '2 5 y 1 y y' mc22005a6w address=0x3d
check sets_up wh1604a2,addr=0x3e '2 7 y y y 2 y' wh1604a2 address=0x3e
check sets_up wh1604a2,rom=japanese '2 7 y 1 y 1 y' wh1604a2 rom=japanese
check sets_up rw1063-i2c '2 1 y 1 16x2 y 1 y' rw1063-i2c
check sets_up st7032,display_width=8,supply_5v '2 2 y 8x2 2 y y' st7032 columns=8 supply_5v
check sets_up aip31068,rgb,rgb_addr=0x60 '2 3 y y 16x2 y y' aip31068 rgb=0x60 hangs_on_read
check sets_up us2066 '2 4 y 1 16x2 y y' us2066
check sets_up us2066 '2 4 y 1 16x2 y y' us2066 supply_5v
check sets_up us2066 '2 4 n 1 16x2 y y' us2066 answers_reads
check sets_up rw1063-gpio,display_height=1,split_row '3 1 16x1 y y 1 y' rw1063-gpio rows=1 split
check sets_up mc42005b6w '3 4 y y y' mc42005b6w
check sets_up rw1063-spi '5 16x2 y y 1 y' rw1063-spi
# What the user cannot read: the contrast, the controller and the row's halves.
check sets_up st7032,contrast=48 '2 2 y 16x2 1 n 2 n y y y' st7032
check sets_up rw1063-pcf8574,controller=ws0010 '1 1 16x2 n 2 - n 6 2 y y' rw1063-pcf8574 part=ws0010
check sets_up rw1063-gpio,display_height=1 '3 1 16x1 y n 7 y 1 y' rw1063-gpio rows=1

# takes_a_size 'ANSWER...' PARAMETERS: all but the last answer are refused.
takes_a_size() {
	fresh_pi
	answers 0 "1 1 - $1" --dry-run
	contains "the dialogue" "$OUTPUT" "+$NEW$2
"
}
check takes_a_size 1602 ''
check takes_a_size 2004A ,display_width=20,display_height=4
check takes_a_size 0802 ,display_width=8
check takes_a_size '20*2' ,display_width=20
check takes_a_size 16×4 ,display_height=4
check takes_a_size '2x16 99x9 16 12864 1600 16x2x1 40X2' ,display_width=40

# The end of a long answer must not answer the next question. The last answer needs no line end.
a_long_answer_is_refused() {
	fresh_pi
	answers 2 "1 1 - $(printf %0127d 0)2004" --dry-run
	contains "the message" "$OUTPUT" 'too long for an answer'
	exits 2 lcdctl setup </dev/zero
	printf '1\n1\n\n2004' | exits 0 lcdctl setup --dry-run
	nothing_has_changed
}
check a_long_answer_is_refused

# leaves_no_trace 'ANSWER...': at the end of those it is refused, or the input ends.
leaves_no_trace() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	answers 1 "$1"
	contains "the dialogue" "$OUTPUT" 'Nothing has been saved'
	nothing_has_changed
	exits 1 test -e $ADAPTERS/lcdsim-i2c1 -o -e /sys/module/i2c_dev -o -e /dev/lcd
	allow_the_restoring
}
for replies in '' 1 '1 1' '1 1 16x2' '1 1 16x2 y 1 n' '1 1 16x2 n 8'; do
	check leaves_no_trace "$replies"
done

an_interrupt_leaves_no_trace() {
	fresh_pi
	wire rw1063-pcf8574
	let_the_module_start
	{ printf '1\n1\n16x2\n' && sleep 10; } | lcdctl setup >/tmp/dialogue 2>&1 &
	after 3000 glass_has '0α23'
	killall -TERM lcdctl
	wait
	contains "the dialogue" "$(cat /tmp/dialogue)" interrupted
	nothing_has_changed
	allow_the_restoring
}
check an_interrupt_leaves_no_trace

a_contrast_that_is_not_kept_is_undone() {
	fresh_pi 'dtoverlay=st7032\n'
	use st7032
	answers 1 '2 y 1 n'
	file_is "$LCD/contrast" 40
	nothing_has_changed
}
check a_contrast_that_is_not_kept_is_undone

a_dry_run_changes_nothing() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	sim zero
	answers 0 '1 1 - 20x4' --dry-run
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
	contains "the message" "$OUTPUT" 'would be a guess' connected
	wire adafruit-lcd-plate
	answers 2 '' --yes
	counted writes 0
	wire st7032
	answers 2 '' --yes st7032,cols=8
	contains "the message" "$OUTPUT" display_width
	answers 2 '' --yes vc4-kms-v3d
	answers 2 '' --yes st7032,display_width=41
	contains "the message" "$OUTPUT" '41x2 is too much'
	exits 5 lcdtest as 1000 1000 lcdctl setup
	nothing_has_changed
}
check does_not_guess

an_absent_display_is_not_called_ready() {
	fresh_pi
	wire us2066
	answers 0 '' --yes us2066,addr=0x3d
	contains "the message" "$OUTPUT" 'does not answer'
	lacks "the message" "$OUTPUT" 'is ready'
}
check an_absent_display_is_not_called_ready

# Nothing is wired, which the driver cannot tell.
a_display_that_cannot_be_read_is_not_called_ready() {
	fresh_pi
	answers 0 '' --yes "$1"
	contains "the dialogue" "$OUTPUT" 'lcdctl wiring' "$2"
	lacks "the dialogue" "$OUTPUT" 'is ready'
	exits 0 lcdctl doctor
	contains "the report" "$OUTPUT" 'lcdctl wiring' "$2"
	lacks "the report" "$OUTPUT" 'no error'
}
check a_display_that_cannot_be_read_is_not_called_ready rw1063-gpio,pin_d4=0,pin_d5=1 'GPIO 0 and 1'
check a_display_that_cannot_be_read_is_not_called_ready rw1063-spi 'cannot be read'

# another_controller_drops_what_it_refuses LINE 'ANSWER...' NEW-LINE PARAMETER
another_controller_drops_what_it_refuses() {
	fresh_pi "dtoverlay=$1\\n"
	answers 0 "$2" --dry-run
	contains "the dialogue" "$OUTPUT" "$4 is left out" "+dtoverlay=$3
"
}
check another_controller_drops_what_it_refuses rw1063-pcf8574,rom=a02 '4 2 1' \
	rw1063-pcf8574,controller=ws0010 rom
check another_controller_drops_what_it_refuses rw1063-spi,controller=st7032,contrast=9 '4 1 1' \
	rw1063-spi contrast

replaces_a_wrong_display_from_the_boot() {
	fresh_pi "$NEW\\n"
	wire rw1063-pcf8574 address=0x3f
	sim warm
	load rw1063-pcf8574
	answers 1 '3 1 1 n'
	contains "the dialogue" "$OUTPUT" 'does not answer'
	nothing_has_changed
	contains "the old display" "$(readlink -f "$LCD/device")" 1-0027
	answers 0 '3 1 1 y'
	config_is "$NEW,addr=0x3f\\n$END_SCOPE"
	says_hello
	allow_the_restoring
}
check replaces_a_wrong_display_from_the_boot

a_new_size_keeps_the_rest_of_the_line() {
	fresh_pi "$NEW,screensaver,rom=a02  # kitchen\\n"
	use rw1063-pcf8574,screensaver,rom=a02 columns=20 rows=4 rom=a02
	answers 0 '3 2004 1 y'
	contains "the dialogue" "$OUTPUT" 'cannot be tried now' 'next boot'
	lacks "the dialogue" "$OUTPUT" 'is ready'
	config_is "$NEW,screensaver,rom=a02,display_width=20,display_height=4  # kitchen\\n$END_SCOPE"
	file_is "$LCD/columns" 16
}
check a_new_size_keeps_the_rest_of_the_line

a_new_size_is_tried_at_once_before_the_first_reboot() {
	fresh_pi
	wire rw1063-pcf8574 columns=20 rows=4
	answers 0 '1 1 16x2 y 1 y'
	answers 0 '3 20x4 1 y'
	has_saved rw1063-pcf8574,display_width=20,display_height=4
	put '1\n2\n3\n4'
	glass '1|2|3|4|'
}
check a_new_size_is_tried_at_once_before_the_first_reboot

a_wh1604a2s_rom_can_be_corrected() {
	fresh_pi
	wire wh1604a2 rom=japanese
	answers 0 '' --yes wh1604a2
	answers 0 '4 1 1 y'
	has_saved wh1604a2,rom=japanese
}
check a_wh1604a2s_rom_can_be_corrected

another_display_keeps_the_users_preferences() {
	fresh_pi 'dtoverlay=st7032,contrast=9,on_shutdown=dark # hall\n'
	wire rw1063-pcf8574
	answers 0 '5 1 1 16x2 1 y'
	config_is "$NEW,on_shutdown=dark # hall\\n$END_SCOPE"
	says_hello
}
check another_display_keeps_the_users_preferences

# is_ready_only_as_booted BOOTED-LINE EDITED-LINE...: config.txt has been edited since the boot.
is_ready_only_as_booted() {
	use "$1"
	fresh_pi "dtoverlay=$1\\n$END_SCOPE"
	answers 0 '' --yes
	contains "the dialogue" "$OUTPUT" 'Try it'
	shift
	for line; do
		fresh_pi "dtoverlay=$line\\n$END_SCOPE"
		answers 0 '' --yes
		contains "the dialogue for $line" "$OUTPUT" 'next boot'
		lacks "the dialogue for $line" "$OUTPUT" 'Try it'
	done
}
check is_ready_only_as_booted rw1063-pcf8574,rom=a02 rw1063-pcf8574 rw1063-mcp23008,addr=0x27,rom=a02 \
	rw1063-pcf8574,rom=a02,display_width=20 rw1063-pcf8574,rom=a02,screensaver \
	rw1063-pcf8574,rom=a02,pin_rs=1,pin_rw=0 rw1063-pcf8574,rom=a02,pin_pwm=12 \
	rw1063-pcf8574,rom=a02,bl_active_low
check is_ready_only_as_booted rw1063-gpio,pin_bl=12 rw1063-gpio rw1063-gpio,pin_bl=12,pin_d7=5 \
	rw1063-gpio,pin_bl=12,bus8 ws0010,pin_bl=12 rw1063-gpio,pin_bl=12,bl_active_low
check is_ready_only_as_booted rw1063-gpio,pin_pwm=12,brightness=40 rw1063-gpio,pin_pwm=12 \
	rw1063-gpio,pin_pwm=12,brightness=40,bl_active_low
check is_ready_only_as_booted mc22005a6w rw1063-i2c,display_width=20 mc22005a6w,on_shutdown=dark

replaces_the_stock_overlay() {
	fresh_pi 'dtoverlay=hd44780-lcd,display_width=16\n'
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	modprobe hd44780
	load stock-name
	answers 0 'y 1 y'
	config_is 'dtoverlay=rw1063-gpio,display_width=16\ndtoverlay=\n'
	says_hello
}
check replaces_the_stock_overlay

saves_a_line_without_dtoverlay() {
	fresh_pi
	without_dtoverlay
	wire rw1063-pcf8574
	sim warm
	answers 0 '1 1 16x2 y'
	contains "the dialogue" "$OUTPUT" 'dtoverlay is not installed' 'next boot'
	has_saved rw1063-pcf8574

	fresh_pi
	without_dtoverlay
	i2c_off
	answers 0 '1 1 3f 16x2 y'
	contains "the dialogue" "$OUTPUT" 'not searched'
	has_saved rw1063-pcf8574,addr=0x3f
}
check saves_a_line_without_dtoverlay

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
	lacks "the dialogue" "$OUTPUT" 'pins of other overlays'
	config_is "dtparam=audio=on\\ndtoverlay=st7032\\n$END_SCOPE" /tmp/image$CONFIG
	nothing_has_changed
}
check an_image_gets_only_the_line

an_images_stock_line_needs_no_answer() {
	make_image
	cp /tests/overlays/rw1063-gpio.dtbo /tmp/image/boot/firmware/overlays
	exits 2 chroot /tmp/image /lcdctl setup --yes
	contains "the message" "$OUTPUT" 'Give the line'
	echo dtoverlay=hd44780-lcd,display_width=20 >/tmp/image$CONFIG
	exits 0 env -u SUDO_USER chroot /tmp/image /lcdctl setup --yes
	contains "the note" "$OUTPUT" 'pins of other overlays'
	config_is "dtoverlay=rw1063-gpio,display_width=20\\n$END_SCOPE" /tmp/image$CONFIG
}
check an_images_stock_line_needs_no_answer

# A container in which an image is built has such a root too, and keeps what is changed.
an_overlay_root_is_refused_only_on_the_running_system() {
	modprobe -q overlay || skip "this kernel has no overlayfs"
	make_image
	mkdir -p /tmp/root /tmp/empty
	mount -t overlay -o lowerdir=/tmp/image:/tmp/empty overlay /tmp/root
	in_image=$(chroot /tmp/root /lcdctl setup --dry-run st7032 2>&1) || true
	mount -t sysfs sysfs /tmp/root/sys
	running=$(chroot /tmp/root /lcdctl setup --yes st7032) || true
	umount /tmp/root/sys /tmp/root
	contains "the message in an image" "$in_image" 'would go in'
	contains "the message" "$running" 'overlay file system' raspi-config
	nothing_has_changed
}
check an_overlay_root_is_refused_only_on_the_running_system
