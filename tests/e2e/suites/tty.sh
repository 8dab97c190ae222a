# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# /dev/ttyLCD0. test_tty_differential.py covers each of its sequences.

TTY=/dev/ttyLCD0

set_up() {
	plug textlcd-amc1602b gpio osc=190000
	eventually test -c $TTY
}

# Takes printf's arguments.
term() {
	# shellcheck disable=SC2059
	printf "$@" >$TTY
}

# stty calls tcdrain() before it sets anything.
drain() {
	stty opost <&3
}

test_it_is_a_terminal_of_the_panels_size() {
	exec 3>$TTY
	[ -t 3 ] || fail "no terminal"
	same "$(stty size <&3)" '2 16'
	setting geometry 20x4
	same "$(stty size <&3)" '4 20'
	fails_with 'Invalid argument' sh -c 'stty rows 24 <&3 2>&1 | grep . >&2 && false'
	exec 3>&-
	setting geometry 16x2
	same "$(stty -F $TTY size)" '2 16'
}

test_each_display_has_its_own() {
	plug textlcd-i2c,display_width=20,display_height=4 pcf8574 size=20x4
	eventually test -c /dev/ttyLCD1
	same "$(stty -F /dev/ttyLCD1 size)" '4 20'
	printf second >/dev/ttyLCD1
	term first
	shows first
	use lcd1
	shows second
}

test_only_a_writer_ends_the_boot_message() {
	stty -F $TTY size >/dev/null
	usleep 100000
	shows "$(uname -r | cut -c -16)"
	term hi
	shows hi
}

test_the_screen_and_the_cursor_are_those_of_dev_lcd() {
	lcd 'one '
	term 'two '
	lcd three
	shows 'one two three'
	reads 'one two three'
}

test_controls_and_attributes_leave_no_junk() {
	term '\e[m\017done\a\000\na\t1\e[1;31m2\e(B\e[m'
	shows 'done' 'a       12'
	term '\ec\e]Rpalette\e]P1ff0000 \e]0;title\aset'
	shows 'palette set'
}

test_a_bell_lights_the_backlight() {
	replug textlcd-gpio,pin_bl=18 gpio bl=18
	eventually test -c $TTY
	setting backlight 0
	term '\a'
	glass_has 'backlight 100'
	sleep 5
	glass_has 'backlight 0'
}

test_the_settings_of_dev_lcd_do_not_apply() {
	setting encoding raw
	setting scroll 0
	for overflow in clip marquee; do
		setting overflow $overflow
		term '\ecfirst\n0123456789abcdefé'
		reads 0123456789abcdef é
	done
	term '\ecold\r\e[Lnew'
	shows new old
}

test_a_newline_scrolls_once_more_follows() {
	term 'one\ntwo\n\e[0m\a'
	shows one two
	term 'three\n'
	shows two three
	term '\n'
	shows three ''
}

test_modes_and_half_a_character_outlast_a_close() {
	term '\e[?7l\303'
	term '\251 is a letter, really'
	reads 'é is a letter, y'
	term '\ec\377\376a\000'
	reads '��a'
}

test_a_change_of_geometry_and_back_resets_the_modes() {
	term '\e(0\e[4h'
	setting geometry 8x2
	setting geometry 16x2
	term 'lqk\rx'
	shows xqk
}

test_a_marquee_outlasts_the_alternate_screen() {
	setting overflow marquee
	setting scroll_step_ms 100
	lcd 'abcdefghijklmnopqrstuvwxyz'
	printf '> \e[L{ABCDEFGHIJKLMNOPQRSTUVWXYZ\e[L}' >"$sysfs/row1"
	term '\e[?1049h\e[Hother'
	shows other
	term '\e[?1049l'
	eventually shows klmnopqrstuvwxyz '> KLMNOPQRSTUVWX'
}

test_inserting_ends_a_scrolling_part() {
	setting scroll_step_ms 100
	printf '> \e[L{ABCDEFGHIJKLMNOPQRSTUVWXYZ\e[L}!' >"$sysfs/row0"
	term '\e[H\e[@'
	sleep 1
	shows ' > ABCDEFGHIJKLM'
}

test_a_repeat_stops_at_the_end_of_the_row() {
	term 'end\r\e[4h-\e[3b\e[4l\e[2;1Hx℉\e[99b'
	shows ----end 'x?F?F?F?F?F?F?F'
}

test_termios_applies() {
	stty -F $TTY -onlcr
	term 'a\nb'
	shows a ' b'
}

test_every_close_and_tcdrain_wait_for_the_glass() {
	exec 3>$TTY
	term 'closed '
	shows closed
	printf drained >&3
	drain
	shows 'closed drained'
}

test_a_clear_before_a_close_does_not_blink() {
	setting clear_delay_ms 2000
	for clear in '\e[H\e[J\e[3J' '\e[H\e[2J' '\ec'; do
		term '\ecsame\ntext\n'
		term "$clear"
		reads '' ''
		usleep 100000
		shows same text
		term 'other\nwords'
		shows other words
	done
	term '\ec'
	eventually shows '' ''
}

test_tcdrain_shows_a_clear() {
	setting clear_delay_ms 2000
	term text
	term '\ec'
	exec 3>$TTY
	usleep 100000
	shows text
	drain
	shows '' ''
}

test_text_shows_without_a_close() {
	exec 3>$TTY
	printf open >&3
	eventually shows open
}

# Each line moves the cursor to the right and back, so one lost byte would show.
test_nothing_is_lost_in_a_flood() {
	awk 'BEGIN { for (i = 0; i < 20000; i++) printf "\033[12C\033[12D" }' >/tmp/flood
	for mode in opost -opost; do
		stty -F $TTY $mode
		term '\ecab'
		cat /tmp/flood >$TTY
		term c
		shows abc
	done
}

test_a_dead_bus_holds_up_no_close() {
	replug textlcd-i2c pcf8574
	eventually test -c $TTY
	inject fail 100000
	seq 2000 | timeout 5 sh -c "cat >$TTY; stty -F $TTY opost"
	holds status error
	inject fail 0
	eventually shows 1999 2000
	reset_counters
}

# writer COMMAND...: it has the tty open until it ends.
writer() {
	exec 3>$TTY
	printf x >&3
	exec "$@"
}

# start_closers COUNT: they have all just begun to wait in close(). $! has yet to close.
start_closers() {
	unplug
	hang_an_expander
	for _ in $(seq "$1"); do
		writer usleep 300000 &
	done
	writer sleep 3 &
	usleep 400000
}

test_a_hung_bus_holds_up_many_closers_no_longer_than_one() {
	start_closers 16
	kill -9 $!
	within 4.9 wait
	reset_counters
}

test_closers_on_a_hung_bus_hold_up_no_killed_one() {
	start_closers 16
	kill -9 $!
	within 0.3 eval "wait $! || true"
	wait
	reset_counters
}

test_closers_on_a_hung_bus_do_not_hold_up_unbind() {
	start_closers 16
	within 5 unbind
	wait
	reset_counters
}

test_closers_on_a_hung_bus_do_not_hold_up_suspend() {
	start_closers 24
	within 5 suspend_devices
	wait
	reset_counters
}

test_unbind_hangs_it_up() {
	exec 3>$TTY
	yes >&3 2>/dev/null &
	usleep 20000
	unbind
	! wait $! || fail "the writer saw no error"
	[ ! -e $TTY ] || fail "$TTY is still there"
	fails_with 'Input/output error' sh -c 'echo x | cat >&3'
	shows 'Driver unloaded'

	bind_again
	term again
	shows again
	fails_with 'Input/output error' sh -c 'echo x | cat >&3'
}

test_the_module_stays_until_the_last_close() {
	exec 3>$TTY
	rmmod textlcd_gpio textlcd_spi textlcd_i2c
	! rmmod textlcd 2>/dev/null || fail "unloaded under an open tty"
	exec 3>&-
	eventually rmmod textlcd
	load_textlcd
	eventually test -c $TTY
	term back
	shows back
}
