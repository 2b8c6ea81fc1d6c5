# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl doctor, with each of the usual mistakes really made.

# config LINE...: config.txt, with the overlays installed.
config() {
	mkdir -p /boot/firmware
	[ -e /boot/firmware/overlays ] || ln -s /tests/overlays /boot/firmware/overlays
	printf '%s\r\n' '# dtoverlay=wh1604a2' "$@" >/boot/firmware/config.txt
}

# booted LINE: as if the Pi had started with dtoverlay=LINE.
booted() {
	config "dtoverlay=$1"
	load "$1"
}

# diagnoses OPTION PART...
diagnoses() {
	# shellcheck disable=SC2086 # may be empty
	exits 1 lcdctl doctor $1
	shift
	contains "the diagnosis" "$OUTPUT" "$@"
}

all_is_well() {
	wire mc22005a6w
	booted mc22005a6w
	sysfs refresh_interval 0
	flush
	sim zero
	exits 0 lcdctl doctor --probe
	contains "the report" "$OUTPUT" 20x2 contrast 'Skipped  0x3c' rw1063-pcf8574,addr=0x3c
	counted transfers 0
}
check all_is_well

a_wrong_address() {
	wire mc22005a6w address=0x3e
	booted mc22005a6w,pin_bl=12
	sim zero
	diagnoses '' 'nothing answers at 0x3c' --probe
	diagnoses --probe 'at 0x3e' 'wrong address' 'dtoverlay=mc22005a6w,addr=0x3e,pin_bl=12' \
		dtoverlay=st7032 dtoverlay=aip31068
	counted ops 0
}
check a_wrong_address

csb_is_not_grounded() {
	wire mc22005a6w
	sim unplug
	booted mc22005a6w
	diagnoses --probe 'no display answers' CSB 'AiP31068 may be too weak' PCA9515
}
check csb_is_not_grounded

a_stuck_bus() {
	wire mc22005a6w bus_stuck=1
	config
	diagnoses --probe 'I2C bus 1 is stuck'
	counted transfers 1
	booted mc22005a6w
	diagnoses '' 'I2C bus 1 is stuck'
	lacks "the diagnosis" "$OUTPUT" addr=
	sim bus_stuck=0
}
check a_stuck_bus

a_backpack_taken_for_a_native_module() {
	wire rw1063-pcf8574
	booted rw1063-i2c,display_width=20
	diagnoses --probe 'not for a backpack' 'dtoverlay=rw1063-pcf8574,addr=0x27,display_width=20'
	modes 'off 1-line lit'
}
check a_backpack_taken_for_a_native_module

a_native_module_taken_for_a_backpack() {
	wire rw1063-i2c address=0x3d
	booted rw1063-pcf8574,i2c3
	diagnoses --probe 0x27 'is for a backpack' 'dtoverlay=rw1063-i2c,addr=0x3d,i2c3'
}
check a_native_module_taken_for_a_backpack

one_backpack_taken_for_the_other() {
	wire rw1063-pcf8574 address=0x21
	config
	load mcp23008-gpio
	diagnoses --probe 'no backpack answers at 0x20' 'dtoverlay=rw1063-pcf8574,addr=0x21' \
		'dtoverlay=rw1063-mcp23008,addr=0x21'
}
check one_backpack_taken_for_the_other

an_owned_address_is_left_alone() {
	wire rw1063-pcf8574
	config
	echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-1/new_device
	exits 1 lcdctl doctor --probe
	echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device
	contains "the diagnosis" "$OUTPUT" 'has no overlay' 'Skipped  0x27'
}
check an_owned_address_is_left_alone

i2c_is_off() {
	adapters=/sys/bus/platform/drivers/lcdsim-i2c
	echo lcdsim-i2c1 >$adapters/unbind
	config
	without=$(lcdctl doctor --probe) || true
	booted mc22005a6w
	with=$(lcdctl doctor) || true
	unload
	echo lcdsim-i2c1 >$adapters/bind
	contains "the diagnosis without an overlay" "$without" 'dtparam=i2c_arm=on'
	contains "the diagnosis with one" "$with" 'dtparam=i2c_arm=on'
}
check i2c_is_off

no_overlay_is_made_up_for_a_bus() {
	config
	diagnoses '--probe --bus 23' 'no I2C bus 23' /boot/firmware/overlays/README
	lacks "the diagnosis" "$OUTPUT" i2c23
}
check no_overlay_is_made_up_for_a_bus

# a_mistake_in_the_line 'CONFIG-LINE...' PART...: the display itself is bound and well.
a_mistake_in_the_line() {
	use rw1063-pcf8574
	# shellcheck disable=SC2086 # a word for each line
	config $1
	shift
	diagnoses '' "$@"
}
check a_mistake_in_the_line dtoverlay=rw1063-pcf8574,cols=20,rows=4 '"cols"' \
	display_width=20 display_height=4
check a_mistake_in_the_line dtoverlay=rw1063-pcf8574,address=0x3f 'mean addr?' rw1063-pcf8574,addr=0x3f
check a_mistake_in_the_line 'dtoverlay=rw1063-pcf8574 dtparam=addr=3f' 'did you mean addr=0x3f?'
check a_mistake_in_the_line dtoverlay=rw1063-spi,pin_rs=10 "display's SPI bus"
check a_mistake_in_the_line 'dtoverlay=i2c-gpio,bus=10 dtoverlay=st7032,i2c-path=/i2c@10' \
	'dtoverlay=st7032,i2c-path=/i2c@a'
check a_mistake_in_the_line dtoverlay=st7032,contrst=3 'dtoverlay=st7032,contrast=3'
check a_mistake_in_the_line dtoverlay=rw1063-gpio,pin_d6=35,pin_d7=37,pin_rs=38,pin_en=7 \
	'GPIO numbers' pin_d6=19,pin_d7=26,pin_rs=20,pin_en=4
check a_mistake_in_the_line 'dtoverlay=i2c-gpio,bus=3 dtoverlay=st7032,i2c3' \
	'dtoverlay=st7032,i2c-path=/i2c@3'
check a_mistake_in_the_line 'dtoverlay=i2c-gpio,bus=1 dtoverlay=st7032' 'dtoverlay=st7032,i2c-path=/i2c@1'

the_base_trees_parameters_are_no_mistake() {
	use rw1063-pcf8574
	config dtoverlay=rw1063-pcf8574 dtparam=audio=on,i2c_arm=on dtoverlay=other dtparam=anything \
		dtoverlay=hd44780-i2c '[pi5]' dtoverlay=st7032,cols=1
	exits 0 lcdctl doctor
	lacks "the report" "$OUTPUT" Note
}
check the_base_trees_parameters_are_no_mistake

a_parameter_in_the_wrong_scope_is_noted() {
	use rw1063-pcf8574
	config dtoverlay=rw1063-pcf8574 dtparam=i2c0=on dtoverlay= dtparam=rom=a02,i2c1
	exits 1 lcdctl doctor
	contains "the report" "$OUTPUT" 'i2c0=on goes to the display' 'rom=a02 does not reach'
	lacks "the report" "$OUTPUT" i2c1
}
check a_parameter_in_the_wrong_scope_is_noted

a_dimmer_needs_its_driver() {
	config dtoverlay=mc22005a6w,pin_pwm=12
	list=/lib/modules/$(uname -r)/modules.builtin
	cp "$list" /tmp/list
	grep -v pwm-gpio /tmp/list >"$list"
	# Newer kernels list a driver there even if it is built in.
	mount -t tmpfs none /sys/module
	OUTPUT=$(lcdctl doctor) || true
	umount /sys/module
	cp /tmp/list "$list"
	contains "the diagnosis" "$OUTPUT" 'needs the driver pwm-gpio' pin_bl
}
check a_dimmer_needs_its_driver

a_grove_is_not_read() {
	wire aip31068 hangs_on_read
	config
	diagnoses --probe 'Skipped  0x3e'
	counted writes 3
	echo n >/tmp/answer
	diagnoses --probe backpack 'dtoverlay=aip31068,addr=0x3e' </tmp/answer
	lacks "the diagnosis" "$OUTPUT" pcf8574,addr
	attach aip31068
}
check a_grove_is_not_read

a_backpack_at_a_controllers_address() {
	wire rw1063-pcf8574 address=0x3e
	config
	echo y >/tmp/answer
	diagnoses --probe 'dtoverlay=rw1063-pcf8574,addr=0x3e' </tmp/answer
	modes 'off 1-line lit'
}
check a_backpack_at_a_controllers_address

a_later_dtparam_would_override_the_cure() {
	wire rw1063-pcf8574
	config dtoverlay=rw1063-pcf8574,addr=0x27 dtparam=addr=0x3f,display_width=20
	load rw1063-pcf8574,addr=0x3f,display_width=20
	diagnoses --probe 'remove dtparam=addr=0x3f' 'dtoverlay=rw1063-pcf8574,addr=0x27,display_width=20'
}
check a_later_dtparam_would_override_the_cure

a_refused_second_display_is_a_fault() {
	wire rw1063-gpio
	booted rw1063-gpio,unit=0
	booted rw1063-pcf8574,unit=0
	diagnoses --probe 'second display, 1-0027' 'another unit'
	lacks "the diagnosis" "$OUTPUT" owns
}
check a_refused_second_display_is_a_fault

# the_wrong_chip_is_a_fault OVERLAY ACTUAL-OVERLAY
the_wrong_chip_is_a_fault() {
	wire "$2" address=0x20
	booted "$1,addr=0x20,display_height=4"
	diagnoses '' 'not the one' "dtoverlay=$2,addr=0x20,display_height=4"
	lacks "the diagnosis" "$OUTPUT" "dtoverlay=$1"
	[ "$2" != rw1063-pcf8574 ] || allow_violation rs_hold
}
check the_wrong_chip_is_a_fault rw1063-mcp23008 rw1063-pcf8574
check the_wrong_chip_is_a_fault rw1063-pcf8574 rw1063-mcp23008

a_bus_keeps_its_path() {
	wire rw1063-pcf8574 address=0x3f
	booted rw1063-pcf8574,i2c-path=/lcdsim-i2c22
	diagnoses --probe 'dtoverlay=rw1063-pcf8574,addr=0x3f,i2c-path=/lcdsim-i2c22'
	unload
	config
	diagnoses '--probe --bus 22' 'dtoverlay=rw1063-pcf8574,addr=0x3f,i2c-path=i2c22'
}
check a_bus_keeps_its_path

root_loads_i2c_dev() {
	wire us2066 answers_reads
	config
	rmmod i2c-dev
	diagnoses --probe 'dtoverlay=us2066,addr=0x3c'
}
check root_loads_i2c_dev

mistakes_in_config_txt() {
	wire mc22005a6w
	config
	diagnoses --probe 'has no overlay' 'dtoverlay=rw1063-i2c,addr=0x3c'
	config dtoverlay=mc22005a6w
	diagnoses '' Reboot
	config '[pi5]' dtoverlay=mc22005a6w
	diagnoses '' 'under [pi5], which this Pi does not read'
	config dtoverlay=rw1063-ic2
	diagnoses '' 'line 2 of' dtoverlay=rw1063-ic2 '    dtoverlay=rw1063-i2c'
	config dtoverlay=sound-card dtoverlay=wh1604,addr=0x3d
	diagnoses '' 'line 3 of' '    dtoverlay=wh1604a2,addr=0x3d'
	config dtoverly=st7032
	diagnoses '' 'line 2 of' dtoverly=st7032 '    dtoverlay=st7032'
	config dtoverlay=i2c-gpio,bus=12 dtoverlay=st7032,i2c12
	diagnoses '' '    dtoverlay=st7032,i2c-path=/i2c@c'
	lacks "the diagnosis" "$OUTPUT" 'mean i2c1'
	config dtoverlay=rw1063-gpio,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=7,pin_en=8,pin_rs=9,display_width=20,display_height=4
	diagnoses '' '98 characters' 'dtparam=display_height=4'
}
check mistakes_in_config_txt

a_line_that_has_changed_since_the_boot() {
	use rw1063-pcf8574
	config dtoverlay=rw1063-pcf8574,display_width=20,display_height=4
	diagnoses '' 'line 2 of' Reboot
}
check a_line_that_has_changed_since_the_boot

a_plain_file_is_named_before_there_is_a_display() {
	config
	echo Hello >/dev/lcd
	diagnoses '' 'plain file' 'lcdctl setup'
	rm /dev/lcd
}
check a_plain_file_is_named_before_there_is_a_display

# gives_no_advice_for_a_pi PART...: nor does setup.
gives_no_advice_for_a_pi() {
	for command in doctor 'doctor --probe' 'setup --dry-run'; do
		# shellcheck disable=SC2086 # several words
		exits 1 lcdctl $command
		contains "the advice" "$OUTPUT" "$@"
		lacks "the advice" "$OUTPUT" dtoverlay
		lacks "the advice" "$OUTPUT" 'lcdctl setup'
	done
}

a_machine_with_no_device_tree() {
	wire rw1063-pcf8574 address=0x3f
	rm -f /boot/firmware/config.txt
	mkdir -p /tmp/empty
	mount -o bind /tmp/empty /sys/firmware
	trap 'umount /sys/firmware' EXIT
	gives_no_advice_for_a_pi 'no device tree' new_device
	diagnoses --probe 'echo rw1063-pcf8574 0x3f | sudo tee /sys/bus/i2c/devices/i2c-1/new_device'
}
check a_machine_with_no_device_tree

another_board() {
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	rm -f /boot/firmware/config.txt
	printf 'ti,am335x-bone\0' >/tmp/compatible
	mount -o bind /tmp/compatible /sys/firmware/devicetree/base/compatible
	trap 'umount /sys/firmware/devicetree/base/compatible' EXIT
	gives_no_advice_for_a_pi rockworks,rw1063.yaml
	modprobe hd44780
	load mainline-gpio
	diagnoses '' "mainline's hd44780" compatible samsung,s6a0069 'Moving from'
	lacks "the diagnosis" "$OUTPUT" setup
}
check another_board

a_line_in_doubt_is_named() {
	config 'dtoverlay=rw1063-pcf8574, addr=0x26'
	diagnoses '' 'line 2 of' 'has a space' '    dtoverlay=rw1063-pcf8574,addr=0x26'
	config dtoverlay=ST7032
	diagnoses '' 'line 2 of' 'lower case'
	config '[ALL]' dtoverlay=st7032
	diagnoses '' 'Note     line 2 of'
}
check a_line_in_doubt_is_named

includes_and_prefixes_are_followed() {
	config '[gpio4=1]' 'include extra.txt' '[all]' os_prefix=current/
	printf 'include extra.txt\ndtoverlay=st7032\n' >/boot/firmware/extra.txt
	diagnoses '' 'dtoverlay=st7032, but' '[gpio4=1]'
	mkdir -p /boot/firmware/current/overlays
	: >/boot/firmware/current/overlays/README
	diagnoses '' 'current/overlays/ has no st7032.dtbo'
	rm -r /boot/firmware/current
}
check includes_and_prefixes_are_followed

a_32_bit_system_on_a_64_bit_kernel() {
	[ "$(uname -m)" = aarch64 ] || skip "this kernel has 32 bits"
	unload_driver
	list=/lib/modules/$(uname -r)/modules.dep
	cp "$list" /tmp/list
	grep -v rw1063 /tmp/list >"$list"
	mv /lib/ld-linux-aarch64.so.1 /lib/ld-linux-armhf.so.3
	config
	without=$(lcdctl doctor) || true
	touch /boot/firmware/kernel7l.img
	with=$(lcdctl doctor) || true
	rm /boot/firmware/kernel7l.img
	mv /lib/ld-linux-armhf.so.3 /lib/ld-linux-aarch64.so.1
	cp /tmp/list "$list"
	load_driver
	contains "the diagnosis" "$without" 32-bit 'Use the 64-bit'
	lacks "the diagnosis" "$without" arm_64bit
	contains "the diagnosis with a kernel7l.img" "$with" 'Use the 64-bit' arm_64bit=0
}
check a_32_bit_system_on_a_64_bit_kernel

mainline_holds_the_device() {
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	modprobe hd44780
	config dtoverlay=hd44780-lcd,display_width=16
	load mainline-gpio
	diagnoses '' "mainline's hd44780" 'dtoverlay=rw1063-gpio,display_width=16'
	config dtoverlay=rw1063-pcf8574
	diagnoses '' "mainline's hd44780" 'so reboot'
	lacks "the diagnosis" "$OUTPUT" rw1063-gpio
}
check mainline_holds_the_device

a_later_node_has_the_stock_name() {
	wire mc22005a6w
	booted mc22005a6w
	# The kernel's stack trace is expected, and is kept off the console. Newer kernels print
	# from a thread, which has to have passed it before the level is raised again.
	dmesg -n 1
	load stock-name 2>/dev/null || true
	sleep 1
	dmesg -n 5
	exits 0 lcdctl doctor
	dmesg -c >/dev/null
	contains "the report" "$OUTPUT" /auxdisplay hd44780-lcd
}
check a_later_node_has_the_stock_name

# the_test_pattern_suits_the_bus LINE RECOMMENDED
the_test_pattern_suits_the_bus() {
	wire "$1"
	booted "$1"
	exits 0 lcdctl test
	contains "the advice" "$OUTPUT" "dtoverlay=$2"
	lacks "the advice" "$OUTPUT" dtoverlay=ws0010
}
check the_test_pattern_suits_the_bus rw1063-pcf8574,i2c3 rw1063-pcf8574,controller=ws0010,i2c3
check the_test_pattern_suits_the_bus rw1063-mcp23008 rw1063-mcp23008,controller=ws0010
check the_test_pattern_suits_the_bus mc20805a12w,pin_bl=12 rw1063-gpio,controller=ws0010,pin_bl=12
check the_test_pattern_suits_the_bus rw1063-spi rw1063-spi,controller=st7032
check the_test_pattern_suits_the_bus st7032 aip31068,addr=0x3e

a_refusal_is_quoted() {
	wire rw1063-gpio
	config
	load rw1063-gpio,display_width=99
	diagnoses '' '99x2 is too much'
}
check a_refusal_is_quoted

trouble_with_a_bound_display() {
	wire mc22005a6w
	booted mc22005a6w
	exec 3>/dev/lcd
	diagnoses '' 'is holding /dev/lcd'
	exec 3>&-
	exits 1 lcdtest as 1000 1000 lcdctl doctor
	contains "the diagnosis" "$OUTPUT" 'udev rule'
	sim unplug
	refreshing 6
	diagnoses '' 'stopped answering'
	mv /dev/lcd /dev/lcd.real
	echo Hello >/dev/lcd
	OUTPUT=$(lcdctl doctor) || true
	mv /dev/lcd.real /dev/lcd
	contains "the diagnosis" "$OUTPUT" 'plain file'
}
check trouble_with_a_bound_display

missing_modules() {
	list=/lib/modules/$(uname -r)/modules.dep
	wire mc22005a6w
	unload_driver
	[ ! -d /sys/module/hd44780 ] || rmmod hd44780 hd44780_common
	rmmod charlcd
	booted mc22005a6w
	unloaded=$(lcdctl doctor) || true
	cp "$list" /tmp/list
	grep -v rw1063 /tmp/list >"$list"
	unbuilt=$(lcdctl doctor) || true
	cp /tmp/list "$list"
	load_driver
	contains "the diagnosis" "$unloaded" 'modprobe rw1063-i2c'
	contains "the diagnosis" "$unbuilt" 'headers' dkms
}
check missing_modules
