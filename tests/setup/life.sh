# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A display's names, saved settings and removal. Cases for test_setup.py.
# shellcheck disable=SC2034,SC2086,SC2154

DISPLAYS=/etc/textlcd/displays

listed() {
	same "$(textlcd list 2>&1 | tr -s ' ')" "$(printf '%s\n' "$@")"
}

# For a machine with no overlays
restart() {
	power_cycle "$@"
	i2c_on
	run 0 setup --restore
}

two_backpacks() {
	i2c_on
	wire "$COMMON addr=0x3f"
	wire "$COMMON size=20x4"
	ADDRESS=0x3f run 0 setup
	said 'the display is /dev/lcd,'
	PANEL=lcd1 run 0 setup --label rear
	said 'the display is /dev/lcd1,'
	names_hold
}

names_hold() {
	writes_to lcd lcd
	writes_to lcd1 lcd1
	listed '/dev/lcd - 16x2 i2c-0 0x3f ok' '/dev/lcd1 rear 20x4 i2c-0 0x27 ok'
}

test_names_hold_across_a_boot() {
	two_backpacks
	writes_to lcd-rear lcd1
	saved textlcd-i2c,addr=0x3f \
		textlcd-i2c,addr=0x27,display_width=20,display_height=4,label=rear,number=1
	reboot "$COMMON addr=0x3f" "$COMMON size=20x4"
	names_hold
}

test_names_hold_with_no_overlays() {
	umount /boot
	two_backpacks
	sed -i -n '/0x3f/ { h; d }; p; $ { x; p }' $DISPLAYS
	restart "$COMMON addr=0x3f" "$COMMON size=20x4"
	names_hold
	writes_to lcd-rear lcd1
}

test_lines_written_by_hand_keep_the_names_that_they_have() {
	printf 'dtoverlay=textlcd-i2c,addr=0x27\ndtoverlay=textlcd-i2c,addr=0x3f\n' >$CONFIG
	reboot "$COMMON addr=0x3f" "$COMMON"
	run 0 setup --address 0x3f --yes
	saved textlcd-i2c,addr=0x27,number=1 textlcd-i2c,addr=0x3f
}

test_a_name_outlasts_the_other_display() {
	two_backpacks
	run 0 setup --remove -d /dev/lcd
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4,label=rear,number=1
	reboot "$COMMON addr=0x3f" "$COMMON size=20x4"
	writes_to lcd1 lcd1
	ADDRESS=0x3f run 0 setup
	names_hold

	run 0 setup --remove --address 0x3f --yes
	PANEL=lcd1 SIZE=20x4 run 0 setup
	said 'only display, but it is called /dev/lcd1'
	writes_to lcd lcd1
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4,label=rear
}

test_a_name_that_is_promised_is_not_given_again() {
	echo dtoverlay=textlcd-gpio >$CONFIG
	reboot_into "$COMMON" textlcd-i2c
	run 0 setup --address 0x27 --yes
	saved textlcd-gpio textlcd-i2c,addr=0x27,number=1
	writes_to lcd1 lcd
}

test_a_device_file_that_leads_to_another_display_is_replaced() {
	two_backpacks
	mknod /dev/lcd1.new c 10 156
	mv /dev/lcd1.new /dev/lcd1
	run 0 setup -d rear --size 20x4 --yes
	names_hold
	run 0 setup --remove --address 0x27 --yes
	[ ! -e /dev/lcd1 ] || fail "/dev/lcd1 is still there"
}

test_a_label_can_be_given_later_and_changed() {
	two_backpacks
	leaves_all_as_it_was 1 setup -d lcd --label rear --yes
	said "/dev/lcd1 has the label 'rear'"
	leaves_all_as_it_was 1 setup --label front --yes
	said 'name one with -d'
	leaves_all_as_it_was 2 setup --label ../x
	run 0 setup -d lcd-rear --label back --yes
	writes_to lcd-back lcd1
	[ ! -L /dev/lcd-rear ] || fail "the old label is still there"
	textlcd -d back show 'by label'
	rows_are $SIMULATOR/lcd1/text 'by label'
	run 0 setup --remove back --yes
	RELABEL=y run 0 setup --label front
	said '^answers 2 '
	run 0 setup --label none --yes
	saved textlcd-i2c,addr=0x3f
	same "$(find /dev -name 'lcd-*')" ''
}

test_a_dead_line_is_offered_for_removal() {
	echo dtoverlay=textlcd-i2c >$CONFIG
	reboot "$COMMON addr=0x3f"
	export ADDRESS=0x3f
	leaves_all_as_it_was 0 setup --address 0x3f --dry-run --yes
	said 'at 0x27, where nothing answers'
	run 0 setup
	said 'the display is /dev/lcd,'
	saved textlcd-i2c,addr=0x3f
	has_text

	# With no questions the line stays. Only one that setup may have written keeps its name.
	echo dtoverlay=textlcd-i2c >$CONFIG
	reboot "$COMMON addr=0x3f"
	run 0 setup --address 0x3f --yes
	said 'setup --remove -d /dev/lcd1$'
	saved textlcd-i2c,addr=0x27,number=1 textlcd-i2c,addr=0x3f
	has_text
	echo dtoverlay=textlcd-i2c,addr=0x27 >$CONFIG
	reboot "$COMMON addr=0x3f"
	run 0 setup --address 0x3f --yes
	writes_to lcd1 lcd
}

# A Grove's backlight chip takes whatever it is sent.
test_a_line_for_a_backlight_s_address_gives_up_dev_lcd() {
	for more in '' 'dtoverlay=textlcd-i2c,addr=0x27'; do
		new_system
		printf '%s\ndtoverlay=textlcd-i2c,addr=0x60\n' "$more" >$CONFIG
		reboot "$COMMON" 'i2c chip=aip31068 rgb=0x60'
		same "$(readlink $sysfs/device)" ../../../0-0060
		run 0 setup
		said 'at 0x60, where no display can be'
		saved textlcd-i2c,addr=0x27
		writes_to lcd lcd
	done
}

test_removing_gives_the_address_back() {
	for boot in : "reboot $COMMON"; do
		new_system
		reboot_into "$COMMON"
		run 0 setup --label front
		# That line is textlcd-i2c,addr=0x27,label=front at the next boot.
		$boot
		leaves_all_as_it_was 0 setup --remove --dry-run
		run 0 setup --remove
		saved
		same "$(find /dev -name 'lcd*')" ''
		i2cget -y 0 0x27 >/dev/null
		listed "textlcd: no display is set up; run 'sudo textlcd setup'"
		leaves_all_as_it_was 1 setup --remove
		run 0 setup
		has_text
	done
}

test_removing_gives_pins_and_an_expander_back() {
	modprobe -a pinctrl-mcp23s08_i2c leds-gpio gpio-keys-polled
	printf 'dtoverlay=textlcd-adafruit-plate\n' >$CONFIG
	reboot mcp23017
	eventually test -c /dev/lcd
	listed '/dev/lcd - 16x2 i2c-0 0x20 ok'
	run 0 setup --remove --address 20 --yes
	i2cget -y 0 0x20 0 >/dev/null

	printf 'dtoverlay=textlcd-amc1602b\n' >$CONFIG
	reboot gpio
	listed '/dev/lcd - 16x2 gpio rs=20,e=21,d4=6,d5=13,d6=19,d7=26 ok'
	grep -q 'gpio-.*|rs' /sys/kernel/debug/gpio
	run 0 setup --remove --yes
	! grep 'gpio-.*|rs' /sys/kernel/debug/gpio || fail "RS is still held"
	run 0 setup --board amc1602b --yes
	has_text
}

save_some_settings() {
	reboot_into "$COMMON size=20x4"
	fails_with 'no display' textlcd set --save rom a02
	run 0 setup --address 0x27 --yes
	for pair in rom=A02 backlight=off scroll=on idle_timeout_ms=2m geometry=2004; do
		run 0 set --save "${pair%=*}" "${pair#*=}"
	done
	leaves_all_as_it_was 1 set --save rom x
	leaves_all_as_it_was 1 set --save contrast 50
	settings_hold
}

settings_hold() {
	all_hold rom=a02 backlight=0 scroll=1 idle_timeout_ms=120000 geometry=20x4
	glass_has 'backlight 0'
}

test_settings_are_saved_in_config_txt() {
	save_some_settings
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4,rom=a02,default_backlight=0,scroll=1,idle_timeout_ms=120000
	reboot "$COMMON size=20x4"
	settings_hold
	leaves_all_as_it_was 0 setup --address 0x27 --yes
}

test_settings_are_saved_with_no_overlays() {
	umount /boot
	save_some_settings
	grep -qx 'format 2' $DISPLAYS
	restart "$COMMON size=20x4"
	settings_hold
}

test_only_what_is_set_overrides_a_model_s_parameters() {
	printf 'dtoverlay=textlcd-i2c\n[pi4]\ndtparam=display_width=20,rom=a00\n' >$CONFIG
	reboot_into "$COMMON" textlcd-i2c
	run 0 set --save rom a02
	same "$(xargs <$CONFIG)" 'dtoverlay=textlcd-i2c,addr=0x27,rom=a02 [pi4] dtparam=display_width=20'
	run 0 setup --size 16x2 --yes
	saved textlcd-i2c,addr=0x27,rom=a02
}

test_a_size_that_waits_for_a_reboot_is_kept() {
	echo dtoverlay=textlcd-i2c,display_width=20,display_height=4 >$CONFIG
	reboot_into "$COMMON size=20x4" textlcd-i2c
	run 0 setup --label front --yes
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4,label=front
	holds geometry 20x4
}

test_a_setting_for_a_display_that_is_not_saved() {
	reboot_into "$COMMON" textlcd-i2c
	listed '/dev/lcd - 16x2 i2c-0 0x27 ok, but not saved'
	leaves_all_as_it_was 1 set --save rom a02
	said 'not saved anywhere'
	holds rom a00
}

test_the_saved_file_as_people_edit_it() {
	umount /boot
	reboot_into "$COMMON size=20x4"
	run 0 setup
	bus=$(awk '/^display/ { print toupper($6) }' $DISPLAYS)
	for text in "format 1\rdisplay 0x27 backpack 20x4 plain $bus\r" \
		'Format 1 # mine\r\nDisplay 27 Backpack 2004 Plain i2c-0 # front, left'; do
		printf %b "$text" >$DISPLAYS
		restart "$COMMON size=20x4"
		holds geometry 20x4
		has_text
	done
	run 0 set --save rom a02
	grep -q 'i2c-0 rom=a02 # front, left' $DISPLAYS || fail "$(cat $DISPLAYS)"

	reboot_into "$COMMON"
	printf 'format 1\ndisplay 0x27 bakpack 20x4 plain i2c-0\n' >$DISPLAYS
	for command in 'setup --restore' list; do
		run 1 $command
		said "line 2 of $DISPLAYS: 'bakpack' is not a board"
	done
	printf 'format 1\ndisplay 0x27 backpack 20x4 plain i2c-7\n' >$DISPLAYS
	run 1 setup --restore
	said "no bus 'i2c-7'"
	listed '/dev/lcd - 20x4 i2c 0x27 not running: its bus is not there'
}
