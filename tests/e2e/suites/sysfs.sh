# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The files in sysfs and debugfs, and the LED.

LED=/sys/class/leds/lcd::backlight

set_up() {
	plug textlcd-amc1602b,pin_bl_pwm=12,pin_contrast_pwm=13 gpio bl-pwm=0 v0-pwm=1
}

# accepts FILE VALUE...
accepts() {
	file=$1
	shift
	for word; do
		setting "$file" "$word"
		holds "$file" "$word"
	done
}

# refuses FILE VALUE...: each gets EINVAL, and neither the file nor the glass changes.
refuses() {
	file=$1
	shift
	lcd '\fkept'
	read -r before <"$sysfs/$file"
	glass=$(cat "$panel/glass")
	for word in "$@" '' '%s%n' "$(printf %0300d 0)x"; do
		fails_with 'Invalid argument' setting "$file" "$word"
		holds "$file" "$before"
	done
	same "$(cat "$panel/glass")" "$glass"
}

test_defaults() {
	all_hold backlight=100 contrast=60 geometry=16x2 encoding=utf8 rom=a00 overflow=clip \
		scroll=0 scroll_step_ms=400 refresh_ms=5000 clear_delay_ms=200 idle_timeout_ms=0 \
		on_shutdown=message clock_hz=190000 controller=s6a0069 bus=gpio status=ok
	glass_has 'backlight 100' 'v0 16'
}

test_read_only_files() {
	for file in controller bus status; do
		same "$(stat -c %a "$sysfs/$file")" 444
	done
}

test_files_exist_only_where_wired() {
	replug textlcd-amc1602b gpio
	for file in "$sysfs/backlight" "$sysfs/contrast" "$sysfs/label" $LED; do
		[ ! -e "$file" ] || fail "$file exists"
	done
	lcd '\e[L-\e[L*\e[L+ok'
	shows ok
}

test_label() {
	replug textlcd-amc1602b,label=front gpio
	holds label front
}

test_words_match_in_any_case_with_or_without_a_newline() {
	for pair in overflow=MarQuee rom=A02 encoding=RAW encoding=UTF8 encoding=CP1251 \
		geometry=8X2 geometry=16X1-Split; do
		printf %s "${pair#*=}" >"$sysfs/${pair%=*}"
		holds "${pair%=*}" "$(echo "${pair#*=}" | tr '[:upper:]' '[:lower:]')"
	done
}

test_backlight_on_pwm() {
	for level in 0 100 37; do
		accepts backlight $level
		glass_has "backlight $level"
	done
	refuses backlight 101 -1 half 1.5
}

test_backlight_on_a_gpio() {
	replug textlcd-amc1602b,pin_bl=18 gpio bl=18
	accepts backlight 0
	glass_has 'backlight 0'
	setting backlight 1
	holds backlight 100
	glass_has 'backlight 100'
}

test_backlight_sequences_keep_the_level() {
	setting backlight 30
	lcd '\e[L-'
	holds backlight 0
	glass_has 'backlight 0'
	lcd '\e[L+'
	holds backlight 30
	glass_has 'backlight 30'
}

test_backlight_flash_lasts_4_seconds() {
	lcd '\e[L-\e[L*'
	sleep 3
	glass_has 'backlight 100'
	sleep 2
	glass_has 'backlight 0'
}

test_backlight_switched_on_during_a_flash_stays_on() {
	lcd '\e[L-\e[L*\e[L+'
	sleep 5
	glass_has 'backlight 100'
}

test_led_shares_the_backlight_state() {
	same "$(cat $LED/max_brightness)" 100
	echo 25 >$LED/brightness
	eventually glass_has 'backlight 25'
	holds backlight 25
	setting backlight 70
	same "$(cat $LED/brightness)" 70
	lcd '\e[L-'
	same "$(cat $LED/brightness)" 0
}

test_contrast_on_pwm() {
	accepts contrast 0
	glass_has 'v0 40'
	accepts contrast 100
	glass_has 'v0 0'
	refuses contrast 101 -1 dark
}

test_contrast_range() {
	replug textlcd-gpio,pin_contrast_pwm=13,contrast_faintest=10,contrast_darkest=90 \
		gpio v0-pwm=1
	setting contrast 25
	glass_has 'v0 30'
}

test_contrast_from_a_dac() {
	replug wired,dac gpio v0-dac=0
	glass_has 'v0 16'
	setting contrast 25
	glass_has 'v0 30'
}

test_geometry() {
	accepts geometry 8x1 8x2 16x1 16x1-split 16x4 20x2 20x4 24x2 40x2 16x2
	refuses geometry 16 16x 0x2 16x0 41x2 30x4 40x4 16x5 16x2-split 15x1-split 16x2x -16x2
}

test_geometry_clears_and_lays_the_rows_out_anew() {
	replug textlcd-gpio gpio size=20x4
	lcd old
	setting geometry 20x4
	shows
	lcd 'A\nB\nC\nD'
	shows A B C D
}

test_encoding() {
	accepts encoding raw iso8859-1 cp1251 koi8-r utf8
	refuses encoding klingon utf16 cp932
}

test_rom() {
	accepts rom a02 cyrillic a00
	refuses rom a01 a0
}

test_overflow() {
	accepts overflow wrap marquee clip
	refuses overflow scroll wra 1
}

test_scroll() {
	accepts scroll 1 0
	refuses scroll 2 -1 maybe
}

test_scroll_step_ms() {
	accepts scroll_step_ms 0 20 60000
	refuses scroll_step_ms 1 19 60001 fast
}

test_refresh_ms() {
	accepts refresh_ms 100 3600000 0
	refuses refresh_ms 99 3600001 -1 never
}

test_refresh_ms_0_never_repairs() {
	lcd text
	setting refresh_ms 0
	reset_counters
	sleep 20
	counts strobes -eq 0
	setting refresh_ms 100
	usleep 300000
	counts data_writes -gt 0
}

test_clear_delay_ms() {
	accepts clear_delay_ms 0 2000 200
	refuses clear_delay_ms 2001 -1 short
}

test_idle_timeout_ms() {
	accepts idle_timeout_ms 1 86400000 0
	refuses idle_timeout_ms 86400001 -1 1s
}

test_on_shutdown() {
	accepts on_shutdown message off keep
	refuses on_shutdown blank kee 1
	unbind
	shows kept
}

test_clock_hz() {
	accepts clock_hz 20000 190000
	refuses clock_hz 0 19999 1000001 4295157296 slow
}

test_clock_hz_suits_a_slow_clone() {
	replug textlcd-amc1602b gpio osc=40000
	lcd '\fmuch too fast'
	counts violations -gt 0
	setting clock_hz 40000
	sleep 6
	reset_counters
	lcd '\fslow enough'
	shows 'slow enough'
}

statistic() {
	cat "/sys/kernel/debug/textlcd/lcd/$1"
}

test_debugfs_counts_updates_and_bytes() {
	setting refresh_ms 0
	lcd '\f'
	updates=$(statistic updates)
	bytes=$(statistic bytes)
	reset_counters
	lcd Hello
	same $(($(statistic updates) - updates)) 1
	counts strobes -eq $((2 * ($(statistic bytes) - bytes)))
}

test_debugfs_counts_repairs() {
	repairs=$(statistic repairs)
	sleep 12
	same $(($(statistic repairs) - repairs)) 2
}

test_debugfs_counts_bus_errors() {
	replug textlcd-i2c pcf8574
	lcd '\f'
	same "$(statistic bus_errors)" 0
	for n in 1 2; do
		inject fail 1
		lcd "\ftext $n" || true
		eventually shows "text $n"
		same "$(statistic bus_errors)" $n
	done
}
