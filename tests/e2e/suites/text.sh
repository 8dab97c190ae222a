# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# From bytes to dots: UTF-8, ROMs, the built-in font and text files.

BARS=▁▂▃▄▅▆▇▀
LOWEST_BAR='00 00 00 00 00 00 00 1f'

# The glass, with the dots of each glyph in place of the slot that it is in.
picture() {
	sed -n '/^row/ s/ 0[0-9a-f]/ glyph/gp; /^dots/p' "$panel/glass"
}

# cat_shows_as REFERENCE FILE, both as printf formats.
cat_shows_as() {
	lcd "\ec$1"
	reference=$(picture)
	lcd '\ec'
	# shellcheck disable=SC2059
	printf "$2" >/tmp/file
	cat /tmp/file >/dev/lcd
	same "$(picture)" "$reference"
}

test_rom_characters_use_the_rom() {
	lcd '21°C äöüß Ä'
	glass_has 'row 0 32 31 df 43 20 e1 ef f5 e2 20' 'dots 0 10'
	reads '21°C äöüß Ä'
}

test_other_characters_are_drawn() {
	lcd 'ńć.'
	shows '??.'
	glass_has 'dots 0 1'
	field "$panel/glass" 'dots 0 0'
	glass_lacks "dots 0 1 $value"
}

test_backslash_and_tilde_are_drawn_on_a00() {
	lcd '\\~¥→'
	glass_has 'dots 0 0 00 10 08 04 02 01' 'dots 0 1'
	ddram_holds 2 '5c 7e'
}

test_block_elements() {
	lcd '▁▄▏█'
	glass_has "dots 0 0 $LOWEST_BAR" 'dots 0 1 00 00 00 00 1f 1f 1f 1f' \
		'dots 0 2 10 10 10 10 10 10 10 10'
	ddram_holds 3 ff
}

test_a_repeated_character_takes_one_slot() {
	lcd '▁▁▁▁▁▁▁▁▁▂'
	glass_has "dots 0 8 $LOWEST_BAR" 'dots 0 9 00 00 00 00 00 00 1f 1f'
}

test_stand_ins_when_the_slots_run_out() {
	lcd '%s\né“中😀' $BARS
	glass_has 'row 1 65 22 3f 3f 20'
}

test_real_character_returns_when_a_slot_is_free() {
	lcd '%s\né' $BARS
	glass_lacks 'dots 1 0'
	lcd '\e[H '
	glass_has 'dots 1 0'
}

test_glyph_on_screen_keeps_its_slot() {
	setting refresh_ms 0
	lcd 'ń▁'
	reset_counters
	lcd '\f▂▁'
	glass_has "dots 0 1 $LOWEST_BAR"
	counts cell_changes -le 2
}

test_program_glyph_survives_lending_its_slot() {
	lcd '\e[LG20102030405060708;%s' $BARS
	glass_has "dots 0 0 $LOWEST_BAR" 'dots 0 7'
	lcd '\n\002'
	glass_has 'row 1 02' 'dots 1 0 01 02 03 04 05 06 07 08'
}

# drawn ROW COLUMN...: each of those cells is a glyph, and no two look alike.
drawn() {
	row=$1
	shift
	for column; do
		field "$panel/glass" "dots $row $column" || fail "$row $column is not drawn"
		echo "$value"
	done >/tmp/dots
	same "$(sort -u /tmp/dots | wc -l)" $#
}

test_characters_that_unicode_spells_as_several() {
	lcd '21℃\nﬁre ™ Ⅱ'
	glass_has 'row 0 32 31 df 43 20'
	shows '21?C' 'fire TM II'
}

test_the_worst_stand_in_gets_a_slot_first() {
	lcd 'éèêëàâîï Cœur'
	drawn 0 0 1 2 3 4 5 6 10
	shows '???????i C?ur'
}

test_no_honest_stand_in() {
	lcd '\0\1\2\3\4\5\6\7\n¼ 10² ~5 ≤'
	glass_has 'row 1 3f 20 31 30 3f 20 3f 35 20 3f 20'
}

test_cyrillic_that_does_not_fit_is_in_capitals() {
	cat_shows_as 'ЛЮБЭ - ПОЗОВИ\nМЕНЯ ТИХО' 'Любэ - Позови\nменя тихо'
	shows '???? - ?O?OB?' 'MEH? T?XO'
	drawn 0 0 1 2 3 7 9 12
	reads 'Любэ - Позови' 'меня тихо'
}

test_greek_that_does_not_fit_is_in_capitals() {
	cat_shows_as 'ΚΑΛΗΜΕΡΑ ΚΟΣΜΕ\nΤΟ ΤΡΑΓΟΥΔΙ ΤΗΣ' 'Καλημέρα κόσμε\nΤο τραγούδι της'
	shows 'KA?HMEPA KO?ME' 'TO TPA?OY?I TH?'
	drawn 1 6 9
}

test_capitals_that_do_not_fit_are_transliterated() {
	cat_shows_as 'Èh, čužd ŝit ûly' 'Эх, чужд щит юлы'
	shows '?h, ?u?d ?it ?ly'
	reads 'Эх, чужд щит юлы'
}

test_two_controllers_write_one_script() {
	replug textlcd-gpio,display_width=40,display_height=4,pin_en2=16 gpio size=40x4 e2=16
	lcd 'Эх, чужд щит юлы\n\nМир'
	shows '?h, ?u?d ?it ?ly' '' Mir
}

test_symbols_are_drawn() {
	lcd '♠♣♦⏸⏹⏭⏮♯'
	drawn 0 0 1 2 3 4 5 6 7
	lcd '\f☀☁☂❄🌡年月日'
	drawn 0 0 1 2 3 4 5 6 7
	lcd '\f♭┌─┐│└┘┼'
	drawn 0 0 1 2 3 4 5 6 7
}

test_a_joined_emoji_or_a_flag_is_one_cell() {
	lcd 'a👨\xe2\x80\x8d👩\xe2\x80\x8d👧\xe2\x80\x8d👦b🇫🇷c'
	shows 'a?b?c'
}

# The title pauses for three steps at its start, which is longer than a tick.
test_a_marquee_with_a_ticking_time_keeps_scrolling() {
	setting overflow marquee
	setting scroll_step_ms 200
	for second in $(seq 10 99); do
		lcd "\e[HA rather long song title 0:$second\e[K"
		read -r row <"$panel/text"
		case $row in *title*) return ;; esac
		usleep 100000
	done
	fail "it still shows $row"
}

test_a_shift_does_not_reveal_what_one_line_mode_hides() {
	lcd 'top\nHIDDEN\e[Ln'
	for shifts in $(seq 16); do
		lcd '\e[LR'
		shifted=$(printf "%${shifts}stop" '' | cut -c 1-16 | sed 's/ *$//')
		shows "$shifted"
		reads "$shifted"
	done
	lcd '\e[LN'
	for _ in $(seq 16); do
		lcd '\e[LL'
	done
	shows top HIDDEN
}

test_voiced_kana_take_two_cells() {
	lcd 'ガスパ.'
	glass_has 'row 0 b6 de bd ca df 2e'
}

test_accent_in_a_later_open() {
	lcd a
	lcd '\xcc\x88.'
	glass_has 'row 0 e1 2e'
}

test_zero_width_characters_take_no_cell() {
	lcd 'a\xe2\x80\x8bb\xe2\x80\x8dc\xef\xbb\xbfd\xef\xb8\x8fe'
	shows abcde
}

test_invalid_bytes_are_rom_codes_and_hint_once() {
	lcd '21\xdfC \xff\xc0\x80\xed\xa0\x80.'
	glass_has 'row 0 32 31 df 43 20 ff c0 80 ed a0 80 2e'
	lcd '\xdf!'
	logged 1 'not UTF-8.*encoding'
}

test_last_close_settles_a_cut_character() {
	lcd 'a\xe2\x82'
	glass_has 'row 0 61 e2 82 20'
}

test_rom_a02() {
	setting rom a02
	lcd '\\~é°Ж♥'
	glass_has 'row 0 5c 7e e9 b0 82 9d'
}

test_writing_rom_redraws_the_text() {
	lcd 'ä°'
	setting rom a02
	glass_has 'row 0 e4 b0'
}

test_raw_encoding() {
	setting encoding raw
	lcd '\\~ä\xff\xfea\0'
	glass_has 'row 0 5c 7e c3 a4 ff fe 61 00'
	logged 0 UTF
}

test_file_with_a_byte_order_mark() {
	cat_shows_as 'Café 21°C\nŁódź\n' '\xef\xbb\xbfCafé 21°C\nŁódź\n'
}

test_file_with_windows_line_ends() {
	cat_shows_as 'Café 21°C\nŁódź\n' 'Café 21°C\r\nŁódź\r\n'
}

test_file_with_decomposed_accents() {
	cat_shows_as 'Café für\nŁódź й\n' \
		'Cafe\xcc\x81 fu\xcc\x88r\nŁo\xcc\x81dz\xcc\x81 и\xcc\x86\n'
}

test_file_in_a_legacy_code_page() {
	lcd 'Café 21°C\nМир'
	reference=$(picture)
	setting encoding iso8859-1
	lcd '\ecCaf\xe9 21\xb0C\n'
	setting encoding cp1251
	lcd '\xcc\xe8\xf0'
	same "$(picture)" "$reference"
	reads 'Café 21°C' Мир
}

# Each takes a slot of its own, so no two have the same dots.
test_everyday_symbols_are_drawn() {
	for symbols in ⚠🔋📶🔒🔓⏰⌛✉ 🔇🔉🔀🔁🔥⛈🌤🌨 🏠₹₿₺₩₴時分; do
		lcd '\f%s' $symbols
		same "$(grep ^dots "$panel/glass" | cut -d' ' -f4- | sort -u | wc -l)" 8
	done
	lcd '\f🔒'
	glass_has 'dots 0 0 0e 11 11 1f 1b 1b 1f 00'
}

test_a_glyph_from_an_editor() {
	lcd '\e[LG10x0E, 0x1B, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F;\1'
	glass_has 'dots 0 0 0e 1b 11 11 11 11 11 1f'
}

test_a_bar_of_rom_codes_is_not_utf16() {
	lcd '\377\376\0\377'
	printf '\377\376\377' >"$sysfs/row1"
	glass_has 'row 0 ff fe 00 ff 20' 'row 1 ff fe ff 20'
}

test_return_home_undoes_a_shift() {
	lcd 'one\ntwo\e[LL\e[LL\e[LHO'
	shows One two
}

test_file_in_utf16_is_refused() {
	lcd kept
	printf '\xff\xfeH\0i\0' >/tmp/little
	printf '\xfe\xff\0H\0i' >/tmp/big
	for file in /tmp/little /tmp/big; do
		fails_with 'Invalid or incomplete multibyte' cat $file >/dev/lcd
		shows kept
	done
	new_log | grep -q UTF-16
}

test_rom_codes_that_look_like_a_utf16_mark() {
	lcd '\xff\xfeab'
	glass_has 'row 0 ff fe 61 62'
}

test_read_pads_every_row() {
	lcd 'Zoë\n1'
	same "$(cat /dev/lcd; echo .)" "$(printf 'Zoë%13s\n1%15s\n.' '' '')"
}

test_read_of_rom_codes_and_glyphs() {
	lcd '\xf4\001\x90.'
	reads 'Ω��.'
}

test_read_follows_the_shift() {
	lcd 'abc\e[LL'
	reads bc
}

test_binary_input_neither_sticks_nor_floods_the_log() {
	mark_log
	head -c 200000 /bin/busybox >/dev/lcd
	for _ in $(seq 50); do
		lcd '\xff\xfea\0' 2>/dev/null || true
	done
	lcd '\ecstill here'
	shows 'still here'
	[ "$(new_log | wc -l)" -le 12 ] || fail "$(new_log)"
}
