# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd selftest. Cases for test_setup.py.
# shellcheck disable=SC2034,SC2154

start() {
	reboot_into "$1" "${2-textlcd-i2c,addr=0x27}"
	eventually test -c /dev/lcd
}

# took NAME LEAST MOST: the report's milliseconds
took() {
	ms=$(sed -n "s/.* $1 .*takes \([0-9.]*\) ms.*/\1/p" /tmp/said)
	awk "BEGIN { exit !($ms + 0 >= $2 && $ms + 0 <= $3) }" || fail "$(cat /tmp/said)"
}

owner_s_screen() {
	setting refresh_ms 7000
	setting backlight 0
	lcd '\f\033[LG00e11111f1b1b1f00;\000 private\033[LC'
	remember_glass
}

test_a_healthy_panel_passes() {
	hostname private
	start "$COMMON osc=slowest"
	owner_s_screen
	run 0 selftest
	said '^10 passed, 0 failed, 0 skipped'
	took home 2.17 2.3
	took clear 2.17 2.3
	never_said private
	is_healthy
	all_hold refresh_ms=7000 backlight=0 alert_ms=3000
	cp /tmp/said /out/report
}

test_an_oled_passes() {
	start "$OLED size=8x2" textlcd-i2c,addr=0x27,ws0010,display_width=8
	run 0 selftest --no-questions
	said '^6 passed, 0 failed, 0 skipped'
	took clear 6.2 6.4
}

test_a_slow_home_and_damaged_glyphs_are_named() {
	start "$COMMON size=20x4 home-us=2400 resync-loses-cgram=1" \
		textlcd-i2c,addr=0x27,display_width=20,display_height=4
	run 1 selftest --no-questions
	said 'FAIL home  *slow home'
	took home 2.4 2.55
	said 'FAIL glyphs  *damaged glyphs'
	said '^4 passed, 2 failed'
}

test_each_stuck_line_is_named() {
	for bit in 4 5 6 7; do
		for level in low high; do
			start "$COMMON"
			inject "stuck-$level $bit"
			run 1 selftest --no-questions
			said "data line DB$bit is stuck $level"
			said "module's pin $((bit + 7))"
			said '^0 passed, 1 failed'
		done
	done
}

test_a_wrong_pin_map_is_named() {
	for board in "mjkdz:$MJKDZ" "lcdproc:$LCDPROC" "joyit:$JOYIT"; do
		start "${board#*:}"
		run 1 selftest --no-questions
		said 'wrong pin map'
		said "dtoverlay=textlcd-i2c,${board%%:*},addr=0x27"
	done
	start 'mcp23008 addr=0x27'
	run 1 selftest --no-questions
	said 'dtoverlay=textlcd-adafruit-backpack,addr=0x27'
	start "$COMMON" textlcd-i2c,mjkdz,addr=0x27
	run 1 selftest --no-questions
	said 'dtoverlay=textlcd-i2c,addr=0x27'
}

test_an_oled_that_is_driven_as_an_lcd_fails() {
	start "$OLED"
	run 1 selftest
	said 'FAIL seen text'
}

test_a_display_that_cannot_be_read() {
	start "$COMMON rw=none"
	run 1 selftest --no-questions
	said 'R/W is grounded'
	said 'nothing could be tested'

	start gpio textlcd-amc1602b
	run 0 selftest
	said 'ok   flicker  *seen in 0 of 4'
	export FLICKERS=1
	run 1 selftest
	said 'FAIL flicker  *repairs show: seen in 4 of 4'

	# To see it always is no evidence.
	export AT=flicker SAY='y\n'
	run 0 selftest

	start "$JOYIT rw=none" textlcd-i2c,joyit,addr=0x27
	export AT='Did it blink' SAY='s\n' FLICKERS=
	run 0 selftest
	said 'skip backlight'
}

test_an_interrupted_test_puts_everything_back() {
	start "$COMMON"
	owner_s_screen
	for seconds in 1 2 5; do
		fails_with 'settings are back' timeout -s TERM $seconds textlcd selftest >/dev/null
		is_healthy
		all_hold refresh_ms=7000 alert_ms=3000
	done
	reset_counters
}
