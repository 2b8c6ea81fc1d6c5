# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Removal, other drivers, suspend and failed probes.

is_gone() {
	if [ -e /dev/lcd ] || [ -e "$LCD" ] || [ -e /sys/class/misc/lcd ]; then
		fail "the device is still there"
	fi
}

remove_driver() {
	rmmod "$(basename "$DRIVER")" || fail "cannot remove the bus's module"
	! rmmod rw1063 2>/dev/null || fail "the shared module went while it was in use"
}

remove_adapter() {
	echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/unbind
}

restore() {
	unload
	[ -e /sys/bus/platform/drivers/lcdsim-i2c/lcdsim-i2c1 ] ||
		echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/bind
	load_driver
}

# an_led_gets_the_trigger_while_it_goes LED LINE [WORD...]
an_led_gets_the_trigger_while_it_goes() {
	trigger=/sys/class/leds/$1/trigger
	shift
	use "$@"
	find_binding
	while :; do
		echo lcd-backlight >"$trigger" || usleep 1000
	done 2>/dev/null &
	for _ in $(seq 12); do
		usleep 50000
		unbind
		bind
		settle
	done
	end_programs
	lcdctl backlight on --color ff00ff
	modes 'on 2-line #ff00ff'
}
check an_led_gets_the_trigger_while_it_goes lcd-red adafruit-lcd-plate
check an_led_gets_the_trigger_while_it_goes pca963x:lcd-red aip31068,rgb rgb=0x62

# survives HOW LINE: the display goes while a program is writing to it.
survives() {
	use "$2"
	find_binding
	exec 3>/dev/lcd
	while printf 'busy é\033[L*\n' >&3; do usleep 2000; done &
	usleep 10000
	$1
	[ ! -e "$LCD" ] || fail "the sysfs files are still there"
	usleep 10000
	kill $! || fail "a write failed"
	wait $! 2>/dev/null || true
	sleep 1
	printf 'idle\033[LI\033[L*' >&3 || fail "a write failed"
	grep -q lcd /proc/misc || fail "the device went while it was open"
	exec 3>&-
	is_gone

	restore
	# A flash of the backlight that outlived the device would fire in this time.
	sleep 5
	use "$2"
	put 'again'
	glass 'again||'
}
for line in mc22005a6w rw1063-gpio rw1063-spi rw1063-pcf8574; do
	for how in unbind unload remove_driver; do
		check survives $how $line
	done
done
check survives remove_adapter mc22005a6w
check survives remove_adapter rw1063-pcf8574
# The plate's LEDs and keys hold its module, as any user of a GPIO does.
for how in unbind unload remove_adapter; do
	check survives $how adafruit-lcd-plate
done
check survives remove_adapter mcp23008-gpio

comes_back_with_its_adapter() {
	use "$1"
	remove_adapter
	is_gone
	echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/bind
	after 1000 test -e "$LCD/sync"
	settle
	put 'again'
	glass 'again||'
}
for line in mc22005a6w expander mcp23008-gpio adafruit-lcd-plate plate-gpio; do
	check comes_back_with_its_adapter $line
done

comes_back_with_its_expanders_driver() {
	use expander
	echo 1-0027 >/sys/bus/i2c/drivers/pcf857x/unbind
	is_gone
	echo 1-0027 >/sys/bus/i2c/drivers/pcf857x/bind
	after 1000 test -e "$LCD/sync"
	settle
	put 'again'
	glass 'again||'
}
check comes_back_with_its_expanders_driver

comes_back_later_than_its_adapter() {
	use "$1"
	remove_adapter
	is_gone
	sim unplug
	echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/bind
	after 1000 test -e "$LCD/sync"
	settle
	send '\fagain'
	sim plug
	after 2000 glass 'again||'
}
check comes_back_later_than_its_adapter expander
check comes_back_later_than_its_adapter mcp23008-gpio

a_bind_takes_an_open_device_over() {
	use mc22005a6w
	find_binding
	exec 3>/dev/lcd
	printf 'before é' >&3
	unbind
	printf '\nbetween' >&3
	sim brownout
	bind
	printf ' after' >&3
	flush
	glass "before $(dots é)|between after|"
	exec 3>&-
	sleep 1
	put '!'
	glass "before $(dots é)|between after!|"
	unbind
	is_gone
}
check a_bind_takes_an_open_device_over

the_new_display_may_have_another_bus_and_rom() {
	use rw1063-i2c
	exec 3>/dev/lcd
	printf 'ä é' >&3
	unload
	use st7032
	glass 'ä é||'
	printf 'äé' >&3
	flush
	glass 'ä éäé||'
	exec 3>&-
}
check the_new_display_may_have_another_bus_and_rom

the_new_display_may_have_another_encoding() {
	use rw1063-i2c
	exec 3>/dev/lcd
	printf 'ä' >&3
	unload
	use rw1063-i2c,encoding=raw
	file_is "$LCD/encoding" raw
	printf 'é' >&3
	flush
	glass 'äﾃｩ||'
	exec 3>&-
}
check the_new_display_may_have_another_encoding

another_size_waits_for_the_last_close() {
	use mc22005a6w
	exec 3>/dev/lcd
	unload
	wire mc21605c6w
	complains mc21605c6w 'still open' 'another size'
	exec 3>&-
	unload
	attach mc21605c6w
	put 'again'
	glass 'again||'
}
check another_size_waits_for_the_last_close

needs_no_device_node() {
	use mc22005a6w
	exec 3>/dev/lcd
	rm /dev/lcd
	unload
	echo text >&3
	exec 3>&-
	is_gone
}
check needs_no_device_node

# A container has a node of its own, which is there before the display is.
an_open_during_the_bind_is_safe() {
	use mc22005a6w
	find_binding
	rm -f /dev/own-node
	mknod -m 666 /dev/own-node c 10 156
	for round in 1 2 3; do
		unbind
		lcdtest early /dev/own-node "$(printf '\f\033[1mearly %s' $round)" | {
			read -r _
			bind
		}
		flush
		glass "early $round||"
	done
	rm /dev/own-node
}
check an_open_during_the_bind_is_safe

# The probe runs in the background, so the deletion finds it at any of its steps.
a_device_can_be_deleted_at_once() {
	wire "$1"
	dmesg -c >/dev/null
	adapter=/sys/bus/i2c/devices/i2c-1
	for _ in $(seq 40); do
		echo "$1 $2" >$adapter/new_device
		echo "$2" >$adapter/delete_device
	done
	settle
	same "our errors" "$(dmesg | sed -n "/rw1063.*1-00${2#0x}: error/p")" ''
}
check a_device_can_be_deleted_at_once mc22005a6w 0x3c
check a_device_can_be_deleted_at_once rw1063-pcf8574 0x27

unloads_at_once_and_reloads() {
	use mc22005a6w
	put 'a'
	unload_driver
	is_gone
	coldplug
	put 'by alias'
	glass 'by alias||'
	load_driver
}
check unloads_at_once_and_reloads

mainline_keeps_its_device() {
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	modprobe hd44780
	load mainline-gpio
	complains rw1063-spi,pin_rs=25,unit=0 '/dev/lcd is taken by another driver'
	same "the entries for lcd" "$(head -n 100 /proc/misc | grep -c lcd)" 1
	on 1 wire mc22005a6w
	load mc22005a6w
	send 'theirs'
	on 1 put 'ours'
	glass 'theirs||'
	on 1 glass 'ours||'
}
check mainline_keeps_its_device

the_core_gets_its_file_operations_back() {
	use mc22005a6w
	unload
	modprobe hd44780
	unload_driver
	wire rw1063-gpio part=s6a0069 osc_hz=270000
	sim warm
	load mainline-gpio
	send 'theirs\033[0m lost'
	load_driver
	glass 'theirs||'
}
check the_core_gets_its_file_operations_back

suspends() {
	use "$@"
	put '\033[L+é\033[LC\033[LR'
	sim cut_in_suspend
	suspend_and_resume
	counted dark_in_suspend 1
	after 500 modes 'on 2-line cursor@0,2 lit'
	glass " $(dots é)||"
}
check suspends mc22005a6w,pin_bl=12
check suspends rw1063-gpio,pin_bl=12
check suspends rw1063-spi,pin_bl=12
check suspends rw1063-pcf8574
check suspends rw1063-mcp23008
check suspends mcp23008-gpio
check suspends supplied bus=i2c power=4

an_expander_may_turn_up_just_before_a_suspend() {
	wire mcp23008-gpio
	sim unplug
	load mcp23008-gpio
	sysfs refresh_interval 0
	send 'text'
	sim plug
	suspend_and_resume
	after 1000 glass 'text||'
	file_is "$LCD/state" ok
	suspend_and_resume
	after 1000 glass 'text||'
}
check an_expander_may_turn_up_just_before_a_suspend

switches_its_supply() {
	sim new bus=i2c power=4
	attach supplied
	put 'powered'
	glass 'powered||'
	find_binding
	unbind
	modes 'off 2-line'
}
check switches_its_supply

# The start-up takes over 50 ms, so a probe that did it could not return before it began.
the_probe_leaves_the_start_up_to_the_worker() {
	is_timed || skip "it judges timing, and this guest runs in the host's time"
	use mc22005a6w
	find_binding
	unbind
	sim zero
	bind
	glass 'LCD driver unloaded.||'
	sleep 1
	glass_has Linux
}
check the_probe_leaves_the_start_up_to_the_worker

# every_failure_in_probe_is_clean MOST LINE: fail the first allocation of a bind, then
# the second, until there is none left. Only the first few differ between the buses.
every_failure_in_probe_is_clean() {
	[ -d /sys/kernel/debug/failslab ] || skip "this kernel cannot make allocations fail"
	most=$1
	shift
	use "$@"
	find_binding
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	echo 0 >/sys/kernel/debug/failslab/verbose
	read -r self _ </proc/self/stat
	nth=0 failed=0 left=0
	unbind
	while [ "$left" = 0 ] && [ $nth -lt "$most" ]; do
		nth=$((nth + 1))
		# Opening a file allocates too, so that is done before anything is to fail.
		exec 4>"$DRIVER/bind" 5>"/proc/$self/fail-nth"
		exec 6<"/proc/$self/fail-nth"
		echo $nth >&5
		if echo "$DEVICE" >&4 2>&-; then bound=1; else bound=0; fi
		read -r left <&6
		echo 0 >&5
		if [ $bound = 1 ]; then unbind; else failed=$((failed + 1)); fi
		is_gone
	done
	within "the number of failed probes" $failed 5 1000
	bind
	put 'whole'
	glass 'whole||'
}
check every_failure_in_probe_is_clean 1000 mc22005a6w,pin_bl=12
check every_failure_in_probe_is_clean 40 rw1063-gpio
check every_failure_in_probe_is_clean 30 rw1063-spi
check every_failure_in_probe_is_clean 25 rw1063-pcf8574
