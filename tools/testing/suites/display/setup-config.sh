# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What lcdctl setup does to config.txt.

# shellcheck source=tools/testing/helpers/dialogue.sh
. "$TESTS/helpers/dialogue.sh"

# edits 3|4|5 BEFORE AFTER [LINE]: on a Pi of that number. A second run changes nothing.
edits() {
	fresh_pi "$2"
	without_dtoverlay
	is_a_pi "$1"
	printf '[pi4]\n' >/boot/firmware/extra.txt
	echo mine | tee $CONFIG.bak >$CONFIG.new
	for _ in 1 2; do
		answers 0 '' --yes "${4:-rw1063-pcf8574}"
		config_is "$3"
		exits 0 cmp $CONFIG.lcdctl-1 /tmp/config.before
	done
	same "the user's own files" "$(cat $CONFIG.bak $CONFIG.new | xargs)" 'mine mine'
}
OLD='dtoverlay=st7032\n'
BOTH="$NEW\\n$END_SCOPE"
check edits 3 '# a\r\n[pi5]\r\nb=1' "# a\\r\\n[pi5]\\r\\nb=1\\r\\n[all]\\r\\n$NEW\\r\\ndtoverlay=\\r\\n"
check edits 3 'include extra.txt\n' "include extra.txt\\n[all]\\n$BOTH" $NEW
check edits 3 "a=\\377\\n $OLD"'dtparam=contrast=3,audio=on\ndtparam=addr=3 # why\n#dtoverlay=ws0010\n' \
	"a=\\377\\n$BOTH"'dtparam=contrast=3,audio=on\n# why\n#dtoverlay=ws0010\n'
for rest in '[pi5]\ndtparam=pciex1_gen=3\n' 'device_tree_overlay=w1-gpio\ndtparam=gpiopin=17,addr=1\n' \
	'dtoverlay=hd44780-i2c\ndtoverlay=st7032-spi\n' '[0xbbbb2222]\ndtoverlay=ws0010\n' \
	'dtparam=i2c0=on\n' '[none]\ndtoverlay=ws0010\n'; do
	check edits 4 "$OLD$rest" "$BOTH$rest"
done
check edits 5 "${OLD}dtparam=audio=on\\n" "${BOTH}dtparam=audio=on\\n"
check edits 4 "dtoverlay=a\\n[pi4]\\n${OLD}dtparam=audio=on\\n" "dtoverlay=a\\n[pi4]\\n${BOTH}dtparam=audio=on\\n"
check edits 5 "[pi4]\\n$OLD" "[pi4]\\n${OLD}[all]\\n[0xaaaa1111]\\n${BOTH}[all]\\n"
check edits 3 "[0xAAAA1111]\\ndevice_tree_overlay=st7032\\n" "[0xAAAA1111]\\n$BOTH"
check edits 3 "dtoverlay=ws0010\\ndtparam=i2c0=on\\ndtoverlay=rw1063-gpio\\n" "${BOTH}dtparam=i2c0=on\\n"
check edits 3 "dtoverlay=ws0010\\ndtoverlay=a\\ndtoverlay=hd44780-lcd\\ndtparam=b\\n" "${BOTH}dtoverlay=a\\n${END_SCOPE}dtparam=b\\n"
check edits 3 "$NEW\\ndtparam=rom=a02\\ndtparam=audio=on" "$NEW\\ndtparam=rom=a02\\n${END_SCOPE}dtparam=audio=on" \
	rw1063-pcf8574,rom=a02
check edits 3 "${OLD}dtoverlay=i2c-gpio,bus=3\\n" "dtoverlay=i2c-gpio,bus=3\\n$NEW,i2c-path=/i2c@3\\n$END_SCOPE" \
	rw1063-pcf8574,i2c-path=/i2c@3
LONG=display_width=16,display_height=2,on_shutdown=message,encoding=utf-8
check edits 3 '\n' "\\n$NEW,$LONG\\ndtparam=rom=japanese\\n$END_SCOPE" "$NEW,$LONG,rom=japanese"

# The MCP23008's overlay has the most parameters. A mistake after all of them is still found.
no_parameter_is_dropped() {
	fresh_pi
	all=$(printf '%s,' i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6 i2c_csi_dsi i2c-path addr addr2 addr3 addr4 \
		pin_d4 pin_d5 pin_d6 pin_d7 pin_en pin_en2 pin_rs pin_rw pin_bl bl_active_low controller \
		contrast supply_5v glyph_slots pin_pwm brightness display_width display_height split_row \
		rom osc_hz encoding on_shutdown screensaver light_timeout)
	# The first fault is the one that is reported, so the others have to be right.
	all=$(echo "$all" | sed 's/controller/&=hd44780/; s/rom/&=a02/; s/encoding/&=raw/; s/on_shutdown/&=keep/')
	answers 2 '' --yes "rw1063-mcp23008,${all}cols=8"
	contains "the message" "$OUTPUT" 'no parameter "cols"'
}
check no_parameter_is_dropped

# With "dtparam=i2c-path=/", 80 more characters fill a line.
no_parameter_is_cut_short() {
	edits 3 '\n' "\\n$NEW\\ndtparam=i2c-path=/$(printf %080d 0)\\n$END_SCOPE" \
		"$NEW,i2c-path=/$(printf %080d 0)"
	for length in 81 200; do
		fresh_pi
		answers 2 '' --yes "$NEW,i2c-path=/$(printf "%0${length}d" 0)"
		contains "the message" "$OUTPUT" 'i2c-path is too long'
		exits 0 cmp $CONFIG /tmp/config.before
	done
}
check no_parameter_is_cut_short

shows_a_diff_before_it_asks() {
	fresh_pi "a\\nb\\nc\\n${OLD}dtparam=contrast=3\\nd\\ne\\nf\\n"
	without_dtoverlay
	answers 1 n rw1063-pcf8574
	contains "the dialogue" "$(echo "$OUTPUT" | tr '\n' '|')" \
		"|@@ -1,8 +1,8 @@| a| b| c|-dtoverlay=st7032|-dtparam=contrast=3|+$NEW|+dtoverlay=| d| e| f||Make"
	exits 0 cmp $CONFIG /tmp/config.before
}
check shows_a_diff_before_it_asks

asks_whose_a_line_is() {
	fresh_pi "[gpio4=1]\\n$OLD"
	without_dtoverlay
	answers 2 '' --yes rw1063-pcf8574
	lacks "the message" "$OUTPUT" 'Give the line'
	answers 0 'n y' rw1063-pcf8574
	config_is "[gpio4=1]\\n${OLD}[all]\\n$BOTH"
	cp /tmp/config.before $CONFIG
	answers 0 'y y' rw1063-pcf8574
	config_is "[gpio4=1]\\n$BOTH"
}
check asks_whose_a_line_is

asks_before_it_cuts_another_pis_parameter_off() {
	fresh_pi "${OLD}[pi5]\\ndtparam=contrast=3\\n"
	without_dtoverlay
	answers 2 '' --yes rw1063-pcf8574
	contains "the dialogue" "$OUTPUT" dtparam=contrast=3 'another Pi'
	answers 0 '' --yes st7032
	exits 0 cmp $CONFIG /tmp/config.before
}
check asks_before_it_cuts_another_pis_parameter_off

another_installers_bus_is_given_back() {
	fresh_pi "$NEW\\ndtparam=i2c0=on\\n"
	without_dtoverlay
	answers 2 '' --yes
	answers 0 'n 1 y'
	config_is "${BOTH}dtparam=i2c0=on\\n"
}
check another_installers_bus_is_given_back

a_generated_file_is_left_alone() {
	fresh_pi '### DO NOT EDIT THIS FILE ###\n### APPLY CUSTOM PARAMETERS TO userconfig.txt ###
include volumioconfig.txt\ninclude userconfig.txt\n'
	without_dtoverlay
	echo dtparam=audio=on >/boot/firmware/volumioconfig.txt
	answers 0 '2 y' st7032
	contains "the dialogue" "$OUTPUT" 'not meant to be edited' '+++ /boot/firmware/userconfig.txt'
	config_is "$OLD$END_SCOPE" /boot/firmware/userconfig.txt
	answers 0 '' --yes rw1063-pcf8574
	config_is "$BOTH" /boot/firmware/userconfig.txt
	rm /boot/firmware/userconfig.txt
	answers 0 '' --yes rw1063-pcf8574
	config_is "$BOTH" /boot/firmware/userconfig.txt
	exits 0 cmp $CONFIG /tmp/config.before

	echo '# Please DO NOT modify this file' >$CONFIG
	answers 2 '' --yes rw1063-pcf8574
}
check a_generated_file_is_left_alone

# refuses CONFIG-FORMAT PART...
refuses() {
	fresh_pi "$1"
	without_dtoverlay
	is_a_pi 4
	shift
	answers 1 '' --yes rw1063-pcf8574
	contains "the dialogue" "$OUTPUT" "$@"
	exits 0 cmp $CONFIG /tmp/config.before
}
check refuses 'a\0=\0001\0\n\0' 'not plain text'
check refuses "[pi4]\\n${OLD}dtparam=b\\n[all]\\n$OLD" 'Remove it yourself' "    $NEW"
check refuses 'a\ndtoverlay=st7032\rdtparam=audio=on\n' 'line 2 of' 'carriage return' "    $NEW"
check refuses '\357\273\277[pi5]\n' 'line 1 of' 'byte-order mark'
check refuses "$NEW, addr=0x26\\n" 'has a space' "$NEW, addr=0x26"
check refuses 'include config.txt\n' 'too deep'

# None of these bears on a line that is only added.
for odd in '\357\273\277# a\n' '\357\273\277dtparam=audio=on\n' 'dtoverlay = w1-gpio\n' \
	'dtoverlay=w1-gpio, gpiopin=4\n' '[EDID=DEL-U2422H] # mine\n[all]\n'; do
	check edits 3 "$odd" "$odd$BOTH"
done

a_mark_does_not_hide_a_heading() {
	fresh_pi '\357\273\277# DO NOT EDIT\ninclude user.txt\n'
	without_dtoverlay
	answers 0 '1 y' rw1063-pcf8574
	contains "the dialogue" "$OUTPUT" 'not meant to be edited'
	config_is "$BOTH" /boot/firmware/user.txt
}
check a_mark_does_not_hide_a_heading

a_user_still_learns_the_line_to_add() {
	fresh_pi '[ALL]\n'
	wire rw1063-pcf8574 address=0x3f
	answers 1 '1 1 16x2 y 1'
	contains "the dialogue" "$OUTPUT" 'not in lower case' "    $NEW,addr=0x3f" 'Nothing has been saved'
	nothing_has_changed
	allow_the_restoring
}
check a_user_still_learns_the_line_to_add

# Each size of the partition lets another of the four writes be the one that fails.
a_full_partition_changes_no_file() {
	grep -q tmpfs /proc/filesystems || skip "this kernel has no tmpfs"
	fresh_pi
	without_dtoverlay
	trap 'umount /boot/firmware; rm /etc/group' EXIT
	mount -t tmpfs tmpfs /boot/firmware
	ln -s /tests/overlays /boot/firmware/overlays
	printf 'dtoverlay=st7032\ninclude extra.txt\n' >$CONFIG
	printf 'a=1\ndtoverlay=aip31068\n' >/boot/firmware/extra.txt
	before=$(head /boot/firmware/*.txt*)
	for pages in 2 3 4 5; do
		mount -o "remount,nr_blocks=$pages" /boot/firmware
		answers 1 '' --yes rw1063-pcf8574
		contains "the dialogue" "$OUTPUT" 'No space'
		same "the files" "$(head /boot/firmware/*.txt*)" "$before"
	done
	mount -o remount,nr_blocks=6 /boot/firmware
	answers 0 '' --yes rw1063-pcf8574
	config_is 'a=1\n' /boot/firmware/extra.txt
}
check a_full_partition_changes_no_file

# Print config.txt with the files that it includes in their places.
flattened() {
	while IFS= read -r text; do
		case $text in
		'include '*) flattened <"/boot/firmware/$(echo "${text#* }" | tr -d '\r')" ;;
		*) printf '%s\n' "$text" ;;
		esac
	done
}

# The diff that setup has shown, applied to the old files in that folder, gives the new ones.
the_diff_is_true() {
	sed -n '/^--- /,/^$/p' /tmp/dialogue | /usr/bin/patch -s --binary -d "$1" -p 3
	for file in /boot/firmware/*.txt; do
		exits 0 cmp "$file" "$1/${file##*/}"
	done
}

# Setup may refuse a file, and must then leave it alone. It has to if the case names a line.
every_other_line_keeps_its_meaning() {
	fresh_pi
	without_dtoverlay
	is_a_pi "$1"
	rm -rf /tmp/cases
	# shellcheck disable=SC2046 # a word for each folder
	mkdir -p $(seq 90 | sed 's|^|/tmp/cases/|')
	awk -v seed="${seed:?}$1" -v cases=90 -f "$TESTS/helpers/firmware/mixtures.awk"
	seq 30 | sed 's/.*/y/' >/tmp/answers
	saved=0
	for old in /tmp/cases/*/; do
		echo "$old"
		old=${old%/}
		rm /boot/firmware/*.txt*
		cp "$old"/* /boot/firmware
		flattened <$CONFIG >"$old.before"
		if lcdctl setup rw1063-pcf8574,rom=a02 </tmp/answers >/tmp/dialogue 2>&1; then
			[ ! -e "$old.doubt" ] || fail "it has not refused $(cat "$old.doubt" "$old.before")"
			saved=$((saved + 1))
			flattened <$CONFIG >"$old.after"
			the_diff_is_true "$old"
		else
			contains "the dialogue" "$(cat /tmp/dialogue)" "    $NEW,rom=a02" \
				"$(cat "$old.doubt" 2>/dev/null || echo 'PROBLEM  line ')"
			same "the files" "$(cd /boot/firmware && md5sum ./*.txt*)" "$(cd "$old" && md5sum ./*)"
		fi
	done
	within "the files that were saved" $saved 50 80
	for lenient in 0 1; do
		exits 0 awk -v this_model="pi$1" -v lenient=$lenient \
			-f "$TESTS/helpers/firmware/judge.awk" /tmp/cases/*.after
	done
}
for model in 3 4 5; do
	check every_other_line_keeps_its_meaning $model
done
