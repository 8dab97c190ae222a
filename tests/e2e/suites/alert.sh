# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The file alert.

set_up() {
	plug textlcd-gpio,pin_bl=18 gpio bl=18 osc=190000
}

# Takes printf's arguments.
alert() {
	# shellcheck disable=SC2059
	printf "$@" >/tmp/file
	cat /tmp/file >"$sysfs/alert"
}

test_it_covers_the_screen_for_three_seconds() {
	lcd '\e[LG11f11111111111f00;\1 page\nof text\e[LC\e[LB\e[LL\e[L-'
	remember_glass
	alert 'Door\n'
	shows Door ''
	glass_has 'backlight 100'
	glass_lacks cursor blink
	usleep 2900000
	shows Door ''
	usleep 200000
	is_healthy
}

test_writers_go_on_beneath() {
	setting alert_ms 0
	lcd 'page 1\e[Ld'
	alert 'Door'
	lcd '\fpage 2\e[LD\e[LG1010204;\1\e[LC\e[L-'
	setting row1 row
	sleep 10
	shows Door ''
	glass_has 'backlight 100'
	reads 'page 2�' row
	holds row1 row
	holds message 'page 2�'
	holds alert Door

	alert '\r\n'
	shows 'page 2?' row
	glass_has 'backlight 0' 'cursor 0 7' 'dots 0 6 01 02 04 00'
	same "$(wc -c <"$sysfs/alert")" 0
}

test_a_new_one_replaces_the_last_and_has_its_own_time() {
	lcd page
	alert 'first\nalert'
	sleep 2
	alert '\nsecond'
	sleep 2
	shows '' second
	eventually shows page
}

test_an_empty_line_with_no_alert_changes_nothing() {
	setting refresh_ms 0
	lcd 'page\e[L-'
	remember_glass
	reset_counters
	alert '\n'
	is_healthy
	counts cell_changes -eq 0
}

test_it_has_glyphs_the_font_and_a_scrolling_part() {
	setting alert_ms 0
	setting scroll_step_ms 100
	lcd '\e[LG0000a1f1f0e040000;àáâãèéêë'
	remember_glass
	alert '\10ę\e[L{abcdefghijklmnopqrstuvwxyz\e[L}!'
	glass_has 'dots 0 0 00 0a 1f 1f 0e 04 00 00' 'dots 0 1 00 00 0e 11 1f 10 0e 03'
	eventually shows '??nopqrstuvwxyz!'
	alert '\n'
	same "$(grep ^dots "$panel/glass")" "$(echo "$healthy" | grep ^dots)"
}

test_a_file_of_several_pages() {
	lcd page
	alert 'one%4092s\ntwo' ''
	shows one two

	# The rest of a file whose alert has run out starts no other.
	seq 2000 >/tmp/file
	{
		dd if=/tmp/file bs=4096 count=1
		sleep 4
		dd if=/tmp/file bs=4096 skip=1
	} >"$sysfs/alert" 2>/dev/null
	shows page
}

test_it_ends_with_the_geometry_and_the_driver() {
	setting alert_ms 0
	alert Door
	setting geometry 8x2
	lcd page
	shows page
	alert Door
	unbind
	shows Unloaded
}

# fills ROW...: an alert has every row, and gives the glass back.
fills() {
	lcd 'page\e[LC'
	remember_glass
	alert 'one\ntwo\nthree\nfour\nfive'
	shows "$@"
	glass_lacks cursor
	eventually is_healthy
	no_violations
}

test_every_chip_and_size() {
	replug textlcd-gpio,display_height=1,split_row gpio size=16x1-split
	fills one
	replug textlcd-gpio,display_width=40,display_height=4,pin_en2=16 gpio size=40x4 e2=16
	fills one two three four
	replug textlcd-gpio,ws0010 gpio chip=ws0010
	fills one two
	replug textlcd-i2c pcf8574
	fills one two
	replug textlcd-amc2004ar-spi spi size=20x4
	fills one two three four
	replug textlcd-rw1063-i2c i2c chip=rw1063
	fills one two
	replug textlcd-aip31068,no_leds i2c chip=aip31068
	fills one two
	replug textlcd-st7032 i2c chip=st7032 size=8x2
	fills one two
	replug textlcd-st7036,dogm081 spi chip=st7036 size=8x1
	fills one
	replug textlcd-st7036 spi chip=st7036 size=16x3
	fills one two three
	replug textlcd-us2066,display_width=20,display_height=4 i2c chip=us2066 size=20x4
	fills one two three four
}
