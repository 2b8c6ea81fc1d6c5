# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The backlight: its switch, its timeout, its colour and its level.

LEDS=/sys/class/leds/pca963x:lcd

# light RRGGBB: what the RGB light shows; nothing if it is dark.
light() {
	IFS= read -r light_modes <"$SIM/modes"
	case $light_modes in *'#'*) ;; *) light_modes= ;; esac
	same "the light" "${light_modes#*#}" "$1"
}

needs_pwm() {
	[ -d /sys/bus/platform/drivers/pwm-gpio ] || skip "this kernel has no pwm-gpio"
}

# use_lit LINE [WORD...]: with the light on, and past the boot message's flash.
use_lit() {
	use "$@"
	put '\033[L+text'
	sleep 5
}

# is_lit yes|no: on the display, in sysfs and in the status.
is_lit() {
	if [ "$1" = yes ]; then set -- ' lit' 1 on; else set -- '' 0 off; fi
	modes "on 2-line$1"
	file_is "$LCD/backlight" "$2"
	contains "the status" "$(lcdctl status)" "backlight $3"
}

# Each step is an escape from the holder or a word for lcdctl, and whether it leaves light.
the_last_command_wins() {
	use_lit "$1"
	exec 3>/dev/lcd
	sleep 1
	for step in off:no on:yes -:no on:yes off:no +:yes off:no -:no +:yes on:yes -:no off:no +:yes; do
		case $step in
		o*) lcdctl backlight "${step%:*}" ;;
		*) printf '\033[L%s' "${step%:*}" >&3 && flush ;;
		esac
		is_lit "${step#*:}"
	done

	# The core takes the light to be on here, and would not flash it.
	lcdctl backlight off
	printf '\033[L*' >&3
	after 3500 is_lit yes
	after 1000 is_lit no
	printf '\033[L-\033[L*' >&3
	lcdctl backlight off
	printf '\033[L-' >&3
	flush
	is_lit no
	exec 3>&-
}
check the_last_command_wins rw1063-pcf8574
check the_last_command_wins mc22005a6w,pin_bl=12

the_light_times_out_and_the_text_stays() {
	use rw1063-pcf8574,light_timeout=6
	file_is "$LCD/light_timeout" 6
	put '\033[L+one'
	for wake in "put \\ftwo" 'lcdctl backlight on' 'put \033[L+' 'put \033[L*' 'sysfs light_timeout 6'; do
		put '\fone'
		sleep 5
		put '\fone'
		modes 'on 2-line lit'
		after 1200 is_lit no
		glass 'one||'
		set -f
		$wake
		is_lit yes
	done
	lcdctl backlight off
	put '\fchanged'
	is_lit no
}
check the_light_times_out_and_the_text_stays

each_timeout_keeps_its_time() {
	use_lit rw1063-pcf8574
	sysfs light_timeout 2
	sysfs blank_timeout 5
	after 2200 modes 'on 2-line'
	after 3000 modes 'off 2-line'
	lcdctl backlight on
	is_lit yes
}
check each_timeout_keeps_its_time

any_call_for_light_ends_the_screen_saver() {
	use_lit "$1"
	sysfs blank_timeout 6
	for wake in 'put \033[L+' 'put \033[L*' 'lcdctl backlight flash' 'sysfs keep_lit 1' \
		'lcdctl backlight on'; do
		after 6200 modes 'off 2-line'
		set -f
		$wake
		after 100 glass 'text||'
	done
}
check any_call_for_light_ends_the_screen_saver rw1063-pcf8574
check any_call_for_light_ends_the_screen_saver mc22005a6w

a_light_without_a_switch_is_not_called_off() {
	use_lit "$1"
	exits 2 lcdctl backlight off
	contains "the message" "$OUTPUT" 'not switched' pin_bl
	exits 1 sysfs backlight 0
	exits 0 lcdctl backlight on
	put '\033[L-'
	contains "the status" "$(lcdctl status)" 'backlight not switched'
	contains "the status" "$(lcdctl status --json)" '"backlight": null'
	file_is "$LCD/backlight" 1
}
for line in mc22005a6w mc42005b6w rw1063-spi aip31068; do
	check a_light_without_a_switch_is_not_called_off $line
done

# A line for each of that many seeded ways to change the light.
light_commands() {
	awk -v seed="${seed:?}" -v count="$1" '
		function any(words, list, size) { size = split(words, list); return list[1 + int(rand() * size)] }
		BEGIN { for (srand(seed); count--; ) {
			led = "/sys/class/leds/lcd-" any("red green blue")
			kind = int(rand() * 10)
			if (kind < 3) print "lcdctl backlight " any("on on off")
			else if (kind < 4) print "printf \"\\033[L" any("+ -") "\" >/dev/lcd"
			else if (kind < 6) print "lcdctl backlight --color " any("000000 7f7f7f 000080 ffffff")
			else if (kind < 7) print "lcdctl backlight --level " any("0 100")
			else if (kind < 8) print "echo " any("none lcd-backlight") " | tee " led "/trigger"
			else if (kind < 9) print "echo " any("0 1") " | tee " led "/brightness"
			else print "echo " any("0 1") " >$LCD/light_timeout; sleep 1"
		} }'
}

# the_report_is_the_light LINE [WORD...]: a command that the hardware has no use for just fails.
the_report_is_the_light() {
	case $1 in *pin_pwm*) needs_pwm ;; esac
	use_lit "$@"
	light_commands "$(is_fast_kernel && echo 50 || echo 10)" >/tmp/commands
	while read -r command; do
		echo "$command"
		eval "$command" >/dev/null 2>&1 || true
		usleep 300000
		flush
		IFS= read -r shown <"$SIM/modes"
		case $shown in
		*' lit'* | *'#'*) file_is "$LCD/backlight_state" on ;;
		*) file_is "$LCD/backlight_state" off ;;
		esac
	done </tmp/commands
}
check the_report_is_the_light adafruit-lcd-plate
check the_report_is_the_light aip31068,rgb rgb=0x62
check the_report_is_the_light rw1063-pcf8574,pin_pwm=18 dimmer=18
check the_report_is_the_light rw1063-spi,pin_pwm=18 light=18
check the_report_is_the_light mc22005a6w,pin_bl=12

a_plate_is_reported_by_its_pins() {
	use_lit adafruit-lcd-plate
	lcdctl backlight --color 7f7f7f
	light ''
	contains "the status" "$(lcdctl status)" 'backlight off, unless the plate is a clone'
	lcdctl backlight off
	for led in red white; do
		echo none >/sys/class/leds/lcd-$led/trigger
		for step in 1:on 0:off; do
			echo "${step%:*}" >/sys/class/leds/lcd-$led/brightness
			usleep 100000
			same "the status" "$(lcdctl status | grep backlight)" "backlight ${step#*:}"
		done
	done
}
check a_plate_is_reported_by_its_pins

an_unplugged_backpacks_light_is_unknown() {
	use_lit rw1063-pcf8574
	sim unplug
	exits 6 lcdctl backlight off
	file_is "$LCD/backlight_state" unknown
	sim plug
	after 1000 is_lit no
}
check an_unplugged_backpacks_light_is_unknown

the_light_is_switched_where_sysfs_is_read_only() {
	use_lit rw1063-pcf8574
	mount -o remount,bind,ro /sys
	trap 'mount -o remount,bind,rw /sys' EXIT
	lcdctl backlight off
	soon modes 'on 2-line'
	mount -o remount,bind,rw /sys
}
check the_light_is_switched_where_sysfs_is_read_only

colour_and_level_outlast_a_switch() {
	use_lit "$@"
	light ffffff
	lcdctl backlight --color ff6401
	light ff6401
	lcdctl backlight off
	light ''
	lcdctl backlight --color '#00ff80' --level 40
	light ''
	lcdctl backlight on
	light 006634
	file_is "$LCD/backlight_color" 00ff80
	file_is "$LCD/backlight_level" 40

	sysfs blank_timeout 1
	sleep 2
	light ''
	sysfs blank_timeout 0
	light 006634

	suspend_and_resume
	counted dark_in_suspend 1
	after 500 light 006634
}
check colour_and_level_outlast_a_switch aip31068,rgb rgb=0x62
check colour_and_level_outlast_a_switch aip31068,rgb,rgb_addr=0x60 rgb=0x60 adapter=smbus-byte
check colour_and_level_outlast_a_switch grove-leds

the_leds_own_files_set_the_colour() {
	use_lit "$@"
	echo 100 >$LEDS-green/brightness
	echo 1 >$LEDS-blue/brightness
	after 100 light ff6401
	put '\033[L-'
	light ''
	put '\033[L+'
	light ff6401
	file_is $LEDS-green/brightness 100
}
check the_leds_own_files_set_the_colour aip31068,rgb rgb=0x62
check the_leds_own_files_set_the_colour grove-leds

a_channel_at_zero_goes_on_following() {
	use_lit aip31068,rgb rgb=0x62
	echo lcd-backlight >$LEDS-red/trigger
	echo 0 >$LEDS-green/brightness
	after 100 light ff00ff
	echo 200 >$LEDS-green/brightness
	after 100 light ffc8ff
	put '\033[L-'
	light ''
	echo 7 >$LEDS-green/brightness
	after 100 light ''
}
check a_channel_at_zero_goes_on_following

the_colour_heals() {
	use_lit aip31068,rgb rgb=0x62
	for byte in $(seq 18); do
		sim "nak_at=$byte"
		exits 6 lcdctl backlight --color "ff64$((byte + 10))"
		after 300 light "ff64$((byte + 10))"
	done
	lcdctl backlight --color ff6401

	sim nak_at=2
	send '!'
	sleep 1
	light ff6401
	sim brownout
	light ''
	refreshing 5
	light ff6401
	sim unplug
	send '?'
	sleep 1
	sim plug
	sleep 1
	light ff6401
}
check the_colour_heals

# Each of its LEDs is either on or off.
the_plate_has_eight_colours() {
	use_lit "$1"
	light ffffff
	lcdctl backlight --color ff8010
	light ffff00
	lcdctl backlight off
	light ''
	lcdctl backlight on --color 0000ff
	sim brownout
	refreshing 5
	light 0000ff
	exits 2 lcdctl backlight --level 40
	suspend_and_resume
	counted dark_in_suspend 1
	after 1000 light 0000ff
}
check the_plate_has_eight_colours adafruit-lcd-plate
check the_plate_has_eight_colours plate-gpio

a_light_at_another_address_is_named() {
	dmesg -c >/dev/null
	use aip31068,rgb rgb=0x60
	contains "the log" "$(dmesg)" 'no RGB light answers at 0x62' rgb_addr=0x60
	exits 6 lcdctl backlight --color ff0000
	contains "the message" "$OUTPUT" 'does not answer'
	contains "the status" "$(lcdctl status)" 'backlight unknown'
	file_is "$LCD/backlight" 0
	put 'text'
	glass 'text||'
}
check a_light_at_another_address_is_named

# A backpack keeps its own switch, and the pin takes the place of its jumper.
a_pin_dims_the_light() {
	needs_pwm
	use_lit "$1,pin_pwm=18" dimmer=18
	lcdctl backlight --level 40%
	file_is /sys/class/backlight/lcd-backlight/brightness 40
	lcdctl backlight off
	modes 'on 2-line'
	lcdctl backlight on
	sim zero
	sleep 1
	counted light_ns 390000000 420000000
	echo 75 >/sys/class/backlight/lcd-backlight/brightness
	file_is "$LCD/backlight_level" 75

	lcdctl backlight --level 100
	for relight in 'lcdctl backlight on' 'refreshing 5'; do
		echo 4 >/sys/class/backlight/lcd-backlight/bl_power
		after 20 modes 'on 2-line'
		$relight
		after 20 modes 'on 2-line lit'
	done
}
for line in rw1063-pcf8574 rw1063-mcp23008; do
	check a_pin_dims_the_light $line
done

what_the_light_cannot_do_is_said() {
	use_lit rw1063-pcf8574
	exits 2 lcdctl backlight off --color ff8000
	contains "the message" "$OUTPUT" 'one colour'
	exits 2 lcdctl backlight --level 40
	contains "the message" "$OUTPUT" 'only on or off' pin_pwm
	modes 'on 2-line lit'
	unload

	use_lit aip31068,rgb rgb=0x62
	for bad in '' '--color red' '--color ff80' '--color ff80000' '--level 101' '--level x' \
		'--level %' '--level 40%%'; do
		# shellcheck disable=SC2086 # several words
		exits 2 lcdctl backlight $bad
	done
	exits 5 lcdtest as 1000 1000 lcdctl backlight --color ff8000
	for bad in '' ff80 ff80001 gg0000; do
		exits 1 sysfs backlight_color "$bad"
	done
	light ffffff
}
check what_the_light_cannot_do_is_said
