# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The files message and row0 to row3, and wrapping at words.

# put FILE FORMAT [ARGUMENT...]: save the text, and cat it to a file in sysfs.
put() {
	target=$sysfs/$1
	shift
	# shellcheck disable=SC2059
	printf "$@" >/tmp/file
	cat /tmp/file >"$target"
}

# gives FILE FORMAT: exactly these bytes.
gives() {
	# shellcheck disable=SC2059
	same "$(cat "$sysfs/$1"; echo .)" "$(printf "$2.")"
}

test_message_replaces_the_screen() {
	lcd 'old text\nmore old text\e[LL'
	put message 'one\ntwo\nthree\n'
	shows one two
	put message 'Zoë'
	shows 'Zo?'
	gives message 'Zoë\n'
	gives row1 '\n'
}

test_a_row_touches_no_other() {
	lcd 'top\nbottom'
	for overflow in clip wrap words; do
		setting overflow $overflow
		put row0 'a long first line of text\nsecond'
		shows 'a long first lin' bottom
	done
	gives row0 'a long first lin\n'
}

test_the_first_write_ends_the_boot_message() {
	put row1 value
	shows '' value
}

test_a_row_that_the_geometry_lacks() {
	lcd kept
	fails_with 'Invalid argument' put row2 text
	fails_with 'Invalid argument' cat "$sysfs/row3"
	shows kept
}

test_the_cursor_and_its_modes_stay() {
	lcd '\n\e[6G\e[L<'
	put message 'one\ntwo\e[H\e[L>\e[Ld'
	lcd ba
	shows one 'two ab'
}

test_the_files_are_as_private_as_the_device() {
	for file in alert message row0 row1 row2 row3; do
		same "$(stat -c %a "$sysfs/$file")" "$(stat -c %a /dev/lcd)"
	done
}

test_a_value_in_a_loop_is_steady() {
	setting refresh_ms 0
	setting message 'Temp: 20'
	reset_counters
	for degrees in 21 22 23; do
		echo "Temp: $degrees"
		shows "Temp: $degrees" >&2
	done >"$sysfs/message"
	counts cell_changes -eq 3
}

count_in_row() {
	for count in 1 2 3 4 5 6 7 8 9; do
		setting "row$1" "script $1: $count"
	done
}

test_two_scripts_keep_a_row_each() {
	setting refresh_ms 0
	put message 'script 0: 0\nscript 1: 0'
	reset_counters
	count_in_row 0 &
	count_in_row 1
	wait $!
	shows 'script 0: 9' 'script 1: 9'
	counts cell_changes -eq 18
}

test_a_file_shows_the_same_however_it_was_saved() {
	for file in '21°C\nä b' '21°C\nä b\n\n\n\n' '21°C\r\nä b\r\n\r\n' '21°C\rä b\r' \
		'\xef\xbb\xbf21°C\r\r\nä b\x1a' '21°C   \na\xcc\x88\tb\0\0' \
		'\e[1;31m21°C\e[m\n\e]0;a title\aä b' \
		'\xff\xfe2\x001\0\xb0\0C\0\r\0\n\0\xe4\0 \0b\0' \
		'\xfe\xff\x002\x001\0\xb0\0C\0\n\0\xe4\0 \0b'; do
		put message 'something else\nin both rows'
		put message "$file"
		glass_has 'row 0 32 31 df 43 20 20' 'row 1 e1 20 62 20 20'
		gives message '21°C\nä b\n'
	done
}

test_a_file_of_several_pages() {
	seq 5000 >/tmp/file
	cat /tmp/file >"$sysfs/message"
	shows 1 2
	dd if=/tmp/file of="$sysfs/row1" bs=8192 2>/dev/null
	shows 1 1

	# The page ends in the middle of the ä.
	put message 'one%4091s\nä two' ''
	glass_has 'row 0 6f 6e 65 20' 'row 1 e1 20 74 77 6f'
}

# Each file stays open, and takes its second page after all have had their first.
test_long_writes_at_once() {
	{ echo zero; seq 2000; } >/tmp/zero
	{ echo one; seq 2000; } >/tmp/one
	exec 3>"$sysfs/row0" 4>"$sysfs/row0" 5>"$sysfs/row1"
	for page in 0 1 2; do
		dd if=/tmp/one bs=4096 count=1 skip=$page >&3
		dd if=/tmp/zero bs=4096 count=1 skip=$page >&4
		dd if=/tmp/one bs=4096 count=1 skip=$page >&5
	done 2>/dev/null
	shows zero one
	logged 0 'each write()'
}

test_the_log_says_once_why_text_in_pieces_is_lost() {
	setting row0 once
	setting row0 again
	logged 0 'each write()'
	{ printf 'Temp 21'; echo; } >"$sysfs/row0"
	shows ''
	{ echo a; echo b; } >"$sysfs/message"
	shows b
	logged 1 'each write() .* replaces the last.* textlcd command'
}

test_byte_8_is_glyph_0() {
	lcd '\e[LG0000a1f1f0e040000;'
	put row1 'I \010 Pi'
	glass_has 'dots 1 2 00 0a 1f 1f 0e 04 00 00'
	shows '' 'I ? Pi'
}

test_a_part_of_a_row_scrolls() {
	setting scroll_step_ms 100
	put message '▶ \e[L{abcdefghijklmnopqrstuvwxyz\e[L} 3:07\n\e[L{fits\e[L}right'
	shows '? abcdefghi 3:07' 'fits       right'
	gives message '▶ abcdefghijklmnopqrstuvwxyz 3:07\nfitsright\n'
	eventually shows '? rstuvwxyz 3:07' 'fits       right'

	put row0 '> \e[L{abcdefghijklmnopqrstuvwxyz\e[L} 3:08'
	grep -q '^> [r-u].* 3:08' "$panel/text"
	put row0 '> \e[L{abcdefghijklmnopqrstuvwxyZ\e[L} 0:00'
	shows '> abcdefghi 0:00' 'fits       right'
}

test_long_lines_follow_overflow() {
	put message 'Tomorrow: thunderstorms\nlater'
	shows 'Tomorrow: thunde' later
	setting overflow wrap
	put message 'Tomorrow: thunderstorms\nlater'
	shows 'Tomorrow: thunde' rstorms
	setting overflow words
	put message 'Tomorrow: thunderstorms and hail'
	shows Tomorrow: thunderstorms

	setting overflow marquee
	setting scroll_step_ms 50
	put row1 'abcdefghijklmnopqrstuvwxyz'
	eventually grep -q z "$panel/text"
	gives row1 'abcdefghijklmnopqrstuvwxyz\n'
}

test_words_on_the_device() {
	setting overflow words
	holds overflow words
	lcd 'Tomorrow: thunderstorms'
	shows Tomorrow: thunderstorms
}
