# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What setup must not lose, and must not get wrong. Cases for test_setup.py.
# ways-out.sh has every way to stop it.
# shellcheck disable=SC2034,SC2086,SC2154

SPY_PINS=pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18

# The kernel takes a bus away only when its last file has been closed.
test_giving_up_switches_i2c_off_again() {
	with_firmware_tools
	wire "$COMMON"
	wire 'pcf8574 addr=0x3e'
	for options in '--address 0x3e --yes' '--address 0x27 --board mjkdz --yes'; do
		before=$(state)
		textlcd setup $options </dev/null >/tmp/said 2>&1 &
		eventually test ! -e /proc/$!/fd/0
		! wait $! || fail "it did not give up"
		same "$(state)" "$before"
	done
	forgive
}

test_another_program_s_open_bus_does_not_hang_it() {
	with_firmware_tools
	wire "$COMMON"
	export AT='your display' SAY='\003' DO='sleep 20 </dev/i2c-0 2>/dev/null &'
	within 5 run 1 setup
	said 'I2C is still on'
	killall sleep
	eventually test ! -e /sys/bus/i2c/devices/i2c-0
	eventually sh -c '! pidof dtparam'
}

test_answers_that_make_no_sense() {
	with_firmware_tools
	wire "$COMMON"
	export SAY='%s%n 99x99\n'
	for AT in 'your display' 'its size' 'backlight on' 'Make this change'; do
		export AT
		leaves_all_as_it_was 1 setup
		said 'not understood, and nothing was changed'
	done
	SAY='n\n'
	leaves_all_as_it_was 1 setup
	unset AT
	leaves_all_as_it_was 0 setup --dry-run
	said '+ dtoverlay=textlcd-i2c,addr=0x27'
	fails_with 'not understood' textlcd setup </dev/zero >/dev/null
}

test_a_script_keeps_its_display_through_setup() {
	reboot_into "$COMMON"
	run 0 setup
	(while [ ! -e /tmp/stop ]; do
		echo tick >/dev/lcd || touch /tmp/lost
		usleep 20000
	done) &
	export AT='backlight on' SAY='y\n' DO='sleep 1'
	run 0 setup
	run 0 setup --dry-run --address 0x27 --yes
	touch /tmp/stop
	wait
	rm /tmp/stop
	[ ! -e /tmp/lost ] || fail "the script lost its display"
	writes_to lcd lcd
	forgive
}

test_an_ordinary_file_is_not_left_in_the_display_s_place() {
	reboot_into "$COMMON"
	echo 'too early' >/dev/lcd
	run 0 setup
	has_text

	reboot_into "$COMMON"
	(while [ ! -e /tmp/stop ]; do
		echo tick >/dev/lcd
		usleep 200
	done) &
	run 0 setup --address 0x27 --yes
	touch /tmp/stop
	wait
	rm /tmp/stop
	writes_to lcd lcd
	run 0 setup --remove --yes
	[ ! -e /dev/lcd ] || fail "the device file is still there"
}

test_glyphs_and_a_scrolling_row_outlast_setup() {
	reboot_into "$COMMON"
	run 0 setup
	keep_in_use
	AT='backlight on' SAY='\003' leaves_all_as_it_was 1 setup --size 20x2
	is_still_in_use
	leaves_all_as_it_was 0 setup --address 0x27 --yes
	is_still_in_use
}

test_the_user_s_pins_outlast_another_board_and_a_filter() {
	export BOARD=1 SIZE=16x2
	i2c_on
	for line in "dtoverlay=textlcd-amc1602b,$SPY_PINS,rom=a02" \
		"[pi4]\ndtoverlay=textlcd-gpio,$SPY_PINS\ndtparam=rom=a02\n[all]"; do
		printf "%b\n" "$line" >$CONFIG
		run 0 setup
		said ' 4 RS  *GPIO 7  *26'
		never_said 'GPIO 20'
		saved "textlcd-gpio,$SPY_PINS,rom=a02"
	done
}

test_the_first_backup_stays() {
	original=$(cat $CONFIG)
	run 0 setup --board gpio --yes
	run 0 setup --board gpio --size 20x4 --yes
	run 0 setup --remove --yes
	same "$(cat $CONFIG.before-textlcd)" "$original"
}

test_a_second_setup_waits_or_says_why_not() {
	reboot_into "$COMMON"
	export AT='Make this change' SAY='y\n' DO='textlcd setup --board gpio --yes 2>/tmp/error'
	run 0 setup
	grep -q 'another .* is still running' /tmp/error || fail "$(cat /tmp/error)"
	saved textlcd-i2c,addr=0x27
}

test_a_saved_alert_time_does_not_hold_setup_up() {
	reboot_into "$COMMON"
	run 0 setup
	export AT='set up again' SAY='y\n' DO='textlcd set --save alert_ms 5s >/dev/null & sleep 1'
	within 5 run 0 setup
	eventually holds alert_ms 5000
	eventually grep -q alert_ms=5000 $CONFIG
}

test_a_line_after_an_include_that_ends_in_a_filter() {
	reboot_into "$COMMON"
	printf '[pi5]\n' >/boot/firmware/user.txt
	printf 'include user.txt\ndtoverlay=textlcd-i2c,addr=0x27\n' >$CONFIG
	run 0 setup --address 0x27 --yes
	same "$(tail -n 3 $CONFIG | xargs)" \
		'#dtoverlay=textlcd-i2c,addr=0x27 [all] dtoverlay=textlcd-i2c,addr=0x27'
}

# The firmware has cut the line, so the display runs as a 16x2.
test_a_size_past_column_98() {
	message=boot_message=$(printf %060d 0)
	echo "dtoverlay=textlcd-i2c,$message,display_width=20,display_height=4" >$CONFIG
	reboot_into "$COMMON size=20x4" textlcd-i2c
	run 0 setup --address 0x27 --yes
	never_said 'saved already'
	same "$(cat $CONFIG)" "dtoverlay=textlcd-i2c,addr=0x27,display_width=20,display_height=4
dtparam=$message"
	holds geometry 20x4
}

test_the_stock_overlay_s_display_gets_no_second_line() {
	echo dtoverlay=hd44780-lcd,pin_bl=12 >$CONFIG
	run 0 setup --board gpio --yes
	saved textlcd-gpio,pin_bl=12

	# Its PCF8574 belongs to a GPIO driver.
	echo dtoverlay=hd44780-i2c-lcd,display_width=20,display_height=4 >$CONFIG
	reboot_into "$COMMON size=20x4"
	modprobe gpio-pcf857x
	echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
	run 0 setup --address 0x27 --yes
	said Reboot
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4
}

test_the_backlight_stays_on_while_the_owner_turns_the_screw() {
	for wiring in "$COMMON" "$COMMON bl-low=1" "$COMMON rw=none"; do
		new_system
		reboot_into "$wiring size=20x4"
		touch /tmp/contrast-down
		run 0 setup
		said 'on a 20x4'
		said 'contrast screw'
		never_said 'Now trying'
		holds geometry 20x4
		is_lit
	done

	# With nothing seen even then, the backlight is left as it was.
	new_system
	reboot_into "$COMMON"
	AT=numbers SAY='n\n' leaves_all_as_it_was 1 setup
	said 'no text was seen'
	is_lit
}

test_a_size_as_it_is_on_the_box() {
	reboot_into "$COMMON size=20x4"
	SIZE=2004 run 0 setup
	saved textlcd-i2c,addr=0x27,display_width=20,display_height=4
}

test_an_address_that_is_set_up_already_is_named_as_such() {
	reboot_into "$COMMON"
	run 0 setup
	leaves_all_as_it_was 0 setup
	said '0x27 is set up already, as /dev/lcd\.'
	never_said relays
}

test_the_plate_s_clone_is_lit() {
	modprobe -a pinctrl-mcp23s08_i2c leds-gpio
	with_firmware_tools
	export ADDRESS=0x20
	wire 'mcp23017 bl=5 bl-low=1 leds=none'
	# The first trial is textlcd-adafruit-plate,addr=0x20 and leaves it dark.
	run 0 setup
	saved textlcd-adafruit-plate,bl_line5,addr=0x20
	has_text
	is_lit
	leaves_all_as_it_was 0 setup
}

test_another_backlight_chip_is_driven_or_a_reboot_is_asked_for() {
	with_firmware_tools
	wire 'i2c chip=aip31068 rgb=0x30 rgb-chip=ktd2026'
	# This loads textlcd-aip31068,addr=0x3e at once.
	run 0 setup --address 0x3e --board grove --yes
	for again in first second; do
		run 0 setup --address 0x3e --board grove-v5 --yes
		said Reboot
		saved textlcd-aip31068,grove_v5,addr=0x3e
	done

	# With no node, the display can be made anew.
	new_system
	reboot_into 'i2c chip=aip31068 rgb=0x30 rgb-chip=ktd2026'
	run 0 setup --address 0x3e --board grove --yes
	run 0 setup --address 0x3e --board grove-v5 --yes
	never_said Reboot
	is_lit
}

test_another_bus_is_saved_by_its_alias() {
	reboot_into "$COMMON"
	/firmware-tool aliased-bus
	symbols=/sys/firmware/devicetree/base/__symbols__
	mount -t tmpfs none $symbols
	trap 'umount $symbols' EXIT
	echo dtoverlay=textlcd-i2c,i2c-path=/sim-i2c,rom=a02 >$CONFIG
	run 0 setup --bus i2c-0 --address 0x27 --yes
	same "$(cat $CONFIG)" dtoverlay=textlcd-i2c,addr=0x27,rom=a02,i2c-path=i2c3
	leaves_all_as_it_was 0 setup --bus 0 --address 0x27 --yes
}
