# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# What the settings do to the glass over time, and setting them in the device tree.

LONG_ROW='a row that is much too long to fit'

set_up() {
	plug textlcd-amc1602b,pin_bl_pwm=12 gpio bl-pwm=0 osc=190000
}

# With idle_timeout_ms at 3000, and just after a change: idles_from LIT DARK
idles_from() {
	sleep 2
	glass_has "$1"
	sleep 2
	glass_has "$2"
}

# repeat COUNT COMMAND...: once a second
repeat() {
	for _ in $(seq "$1"); do
		(shift && "$@")
		sleep 1
	done
}

test_idle_timeout_darkens_until_the_next_change() {
	setting backlight 40
	setting idle_timeout_ms 3000
	lcd text
	idles_from 'backlight 40' 'backlight 0'
	shows text
	holds backlight 40
	lcd '!'
	idles_from 'backlight 40' 'backlight 0'
}

test_every_change_starts_the_idle_time_anew() {
	setting idle_timeout_ms 3000
	reset_counters
	repeat 6 lcd x
	glass_has 'backlight 100'
	counts backlight_ons -eq 0
}

test_the_same_text_again_is_no_change() {
	lcd '\fTemp 21'
	setting idle_timeout_ms 3000
	reset_counters
	repeat 3 lcd '\fTemp 21'
	repeat 3 lcd '\e[HTemp 21\e[K'
	glass_has 'backlight 0'
	counts backlight_ons -eq 0
}

test_marquee_and_repairs_leave_an_idle_backpack_dark() {
	replug textlcd-i2c pcf8574
	setting overflow marquee
	setting idle_timeout_ms 3000
	lcd "$LONG_ROW"
	idles_from 'backlight 100' 'backlight 0'
	reset_counters
	sleep 12
	counts cell_changes -gt 0
	counts backlight_ever_on -eq 0
}

test_flash_ends_the_idle_dark() {
	setting idle_timeout_ms 3000
	lcd text
	sleep 4
	glass_has 'backlight 0'
	lcd '\e[L*'
	glass_has 'backlight 100'
	sleep 8
	glass_has 'backlight 0'
}

test_a_change_does_not_light_a_backlight_that_is_off() {
	setting idle_timeout_ms 3000
	lcd '\e[L-'
	reset_counters
	sleep 4
	lcd text
	counts backlight_ever_on -eq 0
}

test_idle_timeout_0_is_never() {
	setting idle_timeout_ms 3000
	lcd text
	setting idle_timeout_ms 0
	sleep 20
	glass_has 'backlight 100'
}

oled_idles() {
	setting idle_timeout_ms 3000
	lcd text
	idles_from 'display 1' 'display 0'
	reads text
	lcd '!'
	shows 'text!'
	idles_from 'display 1' 'display 0'
	lcd '\e[L*'
	shows 'text!'
}

test_idle_us2066_goes_dark() {
	replug textlcd-us2066,display_width=16,display_height=2 i2c chip=us2066
	oled_idles
}

test_idle_ws0010_goes_dark() {
	replug textlcd-gpio,ws0010 gpio chip=ws0010
	oled_idles
}

test_clear_then_the_same_text_changes_no_cell() {
	lcd 'Temp 21\nFan off'
	reset_counters
	lcd '\f'
	usleep 100000
	lcd 'Temp 21\nFan off'
	sleep 1
	shows 'Temp 21' 'Fan off'
	counts cell_changes -eq 0
}

hold_a_clear() {
	setting clear_delay_ms 2000
	lcd 'old top\nold bottom'
	lcd '\f'
	shows 'old top' 'old bottom'
}

test_held_rows_are_released_one_by_one() {
	hold_a_clear
	lcd new
	shows new 'old bottom'
	lcd '\nlast'
	shows new last
}

test_clear_delay_ends() {
	hold_a_clear
	lcd '\e[Ly1;new'
	sleep 1
	shows 'old top' new
	usleep 1100000
	shows '' new
}

test_fsync_ends_the_clear_delay() {
	hold_a_clear
	dd of=/dev/lcd conv=fsync status=none </dev/null
	shows
}

test_read_gives_the_blank_screen_during_the_clear_delay() {
	hold_a_clear
	reads
	shows 'old top' 'old bottom'
}

test_a_clear_with_text_is_not_held() {
	setting clear_delay_ms 2000
	lcd 'old top\nold bottom'
	lcd '\fnew'
	shows new
}

test_a_clear_is_held_while_its_file_is_open() {
	lcd 'same\nrows'
	reset_counters
	{
		printf '\f'
		usleep 40000
		/bin/echo same
		usleep 40000
		/bin/echo rows
	} >/dev/lcd
	shows same rows
	counts cell_changes -eq 0
}

test_close_shows_a_clear_that_text_has_followed() {
	setting clear_delay_ms 2000
	lcd 'old top\nold bottom'
	{
		printf '\f'
		printf new
	} >/dev/lcd
	shows new
}

test_clear_delay_0_clears_at_once() {
	setting clear_delay_ms 0
	lcd text
	lcd '\f'
	shows
}

test_scroll_step_0_stops_the_marquee() {
	setting overflow marquee
	lcd "$LONG_ROW"
	sleep 3
	setting scroll_step_ms 0
	reset_counters
	sleep 10
	counts cell_changes -eq 0
	setting scroll_step_ms 400
	sleep 3
	counts cell_changes -gt 0
}

test_in_tree_node_has_the_in_tree_defaults() {
	replug in-tree gpio
	all_hold encoding=raw overflow=clip scroll=0 scroll_step_ms=400 refresh_ms=0 \
		clear_delay_ms=0 idle_timeout_ms=0 on_shutdown=message
	lcd text
	lcd '\f'
	shows
}

test_in_tree_node_is_left_alone_until_refresh_ms_is_set() {
	replug in-tree,pin_bl=18 gpio bl=18
	lcd text
	inject scramble-ddram
	reset_counters
	sleep 60
	counts strobes -eq 0
	setting refresh_ms 5000
	sleep 6
	shows text
}

test_text_settings_from_the_device_tree() {
	replug textlcd-ac082a,encoding=cp1251,overflow=words,scroll gpio size=8x2
	all_hold encoding=cp1251 overflow=words scroll=1
	lcd 'first second \317\360\350\342\345\362'
	glass_has 'row 0 73 65 63 6f 6e 64 20' 'row 1 a8 70 b8 b3 65 bf 20'
}

test_marquee_from_the_device_tree() {
	replug textlcd-gpio,overflow=marquee,scroll_step_ms=0 gpio
	all_hold overflow=marquee scroll_step_ms=0
	lcd "$LONG_ROW"
	sleep 5
	shows 'a row that is mu'
}

test_times_from_the_device_tree() {
	replug in-tree,refresh_ms=100,clear_delay_ms=2000,idle_timeout_ms=3000,pin_bl=18 gpio bl=18
	all_hold refresh_ms=100 clear_delay_ms=2000 idle_timeout_ms=3000
	sleep 5
	lcd 'text\e[L+'
	inject scramble-ddram
	idles_from 'backlight 100' 'backlight 0'
	lcd '\f'
	shows text
}

# The probe of the last overlay has failed, with one line that names the property.
is_refused() {
	[ ! -e /dev/lcd ] || fail "it has bound with a bad $1"
	logged 1 "textlcd.*$1"
	remove_overlays
}

test_bad_values_in_the_device_tree_are_refused() {
	remove_overlays
	dtoverlay textlcd-gpio,encoding=klingon
	is_refused hit,encoding
	dtoverlay textlcd-gpio,overflow=scroll
	is_refused hit,overflow
	dtoverlay textlcd-gpio,scroll_step_ms=19
	is_refused hit,scroll-step-ms
	dtoverlay textlcd-gpio,refresh_ms=99
	is_refused hit,refresh-ms
	dtoverlay textlcd-gpio,clear_delay_ms=2001
	is_refused hit,clear-delay-ms
	dtoverlay textlcd-gpio,idle_timeout_ms=86400001
	is_refused hit,idle-timeout-ms
	dtoverlay textlcd-gpio,on_shutdown=blank
	is_refused hit,on-shutdown
}
