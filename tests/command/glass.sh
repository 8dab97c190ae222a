# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The textlcd command on the simulator. What is saved is judged by test_command_glass.py.

mkdir -p /etc
echo 'video:x:44:' >/etc/group
echo 'user:x:1000:44::/tmp:/bin/sh' >/etc/passwd

# As udev does
open_to_the_group() {
	for file in /dev/lcd "$sysfs"/*; do
		case $file in
		/dev/* | */message | */row? | */alert | */alert_ms | */backlight)
			chgrp video "$file"
			chmod g=u "$file"
			;;
		esac
	done
}

# Repairs would only cost the host's time.
set_up() {
	plug textlcd-amc1602b,refresh_ms=0 gpio
}

save() {
	cat "$panel/glass" >"/out/$1"
}

# refuses STATUS MESSAGE ARGUMENT...
refuses() {
	expected=$1 message=$2
	shift 2
	textlcd "$@" 2>/tmp/error && fail "succeeded: $*"
	same "$?" "$expected"
	same "$(wc -l </tmp/error)" 1
	grep -q -e "$message" /tmp/error || fail "$*: $(cat /tmp/error), expected $message"
}

draw_all() {
	textlcd show one two three four five
	save "show-$1"
	textlcd row 0 --left '<' --right '>' é
	save "row-$1"
	textlcd bar 43
	save "bar-$1"
	textlcd big 23:58
	save "big-$1"
	textlcd alert Ding dong
	save "alert-$1"
	textlcd alert ''
	save "after-$1"
	date -s '2030-03-04 12:59:00' >/dev/null
	textlcd status --once
	save "status-$1"
	no_violations
}

test_every_geometry() {
	hostname shed
	draw_all 16x2
	replug textlcd-gpio,display_width=8,display_height=1 gpio size=8x1
	draw_all 8x1
	replug textlcd-gpio,display_width=8 gpio size=8x2
	draw_all 8x2
	replug textlcd-gpio,display_height=1,split_row gpio size=16x1-split
	draw_all 16x1
	replug textlcd-st7036 spi chip=st7036 size=16x3
	draw_all 16x3
	replug textlcd-i2c,display_width=20,display_height=4 pcf8574 size=20x4
	draw_all 20x4
	replug textlcd-gpio,display_width=40,display_height=4,pin_en2=16 gpio size=40x4 e2=16
	draw_all 40x4
}

test_the_displays_settings_do_not_matter_and_stay() {
	for pair in encoding=utf8 encoding=raw encoding=koi8-r overflow=wrap overflow=words \
		overflow=marquee; do
		textlcd set "${pair%=*}" "${pair#*=}"
		textlcd big 23:58
		save "big-$pair"
		printf '21\260C, and a line that is too long\r\nCaf\351\r\n\r\n' | textlcd show
		save "show-$pair"
		all_hold "$pair"
	done
}

test_big_digits_with_few_glyph_slots() {
	replug textlcd-st7036,glyph_slots=6 spi chip=st7036 size=16x3
	textlcd big 23:58
	save big-6-slots
	replug textlcd-st7036,glyph_slots=0 spi chip=st7036 size=16x3
	textlcd big 23:58
	shows '' '     23:58'
}

test_a_title_scrolls_between_its_ends_and_the_next_starts_over() {
	textlcd show '' other
	textlcd row 0 --left '> ' --right ' 3:07' 'Radio One: the first title'
	shows '> Radio One 3:07' other
	sleep 3
	eventually shows '> the first 3:07' other
	textlcd row 0 --left '> ' --right ' 3:08' 'Radio One: the first title'
	shows '> the first 3:08' other
	textlcd row 0 --left '> ' --right ' 0:00' 'Radio One: the other title'
	shows '> Radio One 0:00' other
	holds overflow clip
}

test_two_commands_in_one_pipe() {
	{
		echo first
		sleep 1
		echo second
		seq 100000
		echo whole >/tmp/writer
	} | textlcd show
	shows first second
	same "$(cat /tmp/writer)" whole
}

test_follow_outlasts_a_loose_wire() {
	replug textlcd-i2c pcf8574
	{
		echo one
		eventually shows one >&2
		inject unplug
		echo two
		sleep 1
		echo three
		sleep 1
		refuses 1 'does not answer' row 1 three >&2
		inject plug
	} | textlcd show --follow 2>/tmp/said
	eventually shows two three
	same "$(grep -c 'does not answer' /tmp/said)" 1
	reset_counters
}

test_an_alerts_time_is_its_own() {
	textlcd show page
	textlcd alert --for 10 Door bell
	holds alert_ms 3000
	textlcd show 'next page'
	sleep 9
	shows Door bell
	sleep 2
	shows 'next page'
	for seconds in 1 2 4 5 6 7; do
		textlcd alert --for $seconds again &
	done
	wait
	holds alert_ms 3000
	textlcd alert --for 0 stays
	sleep 10
	shows stays
	echo | textlcd alert
	shows 'next page'
}

test_a_signal_cannot_leave_the_alerts_time_changed() {
	replug textlcd-i2c pcf8574
	textlcd alert --for 10 'a long first row' 'and a second row' &
	until holds_now alert_ms 10000; do usleep 500; done
	kill $!
	wait $! 2>/dev/null || true
	holds alert_ms 3000
	shows 'a long first row' 'and a second row'
}

holds_now() {
	read -r value <"$sysfs/$1"
	[ "$value" = "$2" ]
}

test_what_does_not_fit_the_status_takes_turns() {
	hostname a-long-host-name
	date -s '2030-03-04 12:59:54' >/dev/null
	textlcd status &
	eventually shows a-long-host-name 'offline    12:59'
	sleep 8
	shows a-long-host-name 'offline    13:00'
	setting geometry 16x2
	eventually shows a-long-host-name 'offline    13:00'
	setting geometry 8x2
	eventually grep -q '^offline *$' "$panel/text"
	kill $!
	replug textlcd-gpio,display_width=8,display_height=1 gpio size=8x1
	textlcd status &
	for text in offline a-long-h ost-name; do
		eventually shows $text
	done
	eventually grep -q '^13:0' "$panel/text"
	kill $!
}

test_no_root_is_needed() {
	replug textlcd-i2c pcf8574
	su user -c 'textlcd show x' 2>/tmp/error && fail 'anybody may write'
	grep -q 'usermod -aG video' /tmp/error
	open_to_the_group
	su user -c 'set -e; textlcd big 1; textlcd bar 5; textlcd status --once
		textlcd set backlight 0; textlcd show a b; textlcd row 1 c; textlcd alert --for 1 d'
	shows d
	eventually shows a c
	glass_has 'backlight 0'
}

test_another_display() {
	plug textlcd-i2c pcf8574
	ln -sf lcd1 /dev/lcd-front
	textlcd show first
	textlcd -d lcd1 show second
	LCD=/dev/lcd-front textlcd row 1 link
	shows first
	use lcd1
	shows second link
	refuses 1 'textlcd setup' -d /dev/lcd7 show x
	refuses 1 'not a textlcd display' -d /dev/null show x
	refuses 1 'not a textlcd display' -d /etc/passwd show x
}

test_get_lists_every_setting() {
	expected=$(for file in "$sysfs"/*; do
		case ${file##*/} in
		dev | uevent | message | row? | alert) ;;
		*) [ ! -f "$file" ] || echo "${file##*/} $(cat "$file")" ;;
		esac
	done)
	same "$(textlcd get | tr -s ' ')" "$expected"
	same "$(textlcd get geometry)" 16x2
	refuses 1 'has no backlight_color' get backlight_color
	refuses 1 'has no backlight_color' set backlight_color ff0000
}

# The command has its own words for the limits, so they are held against the driver.
test_a_refused_value_gets_the_allowed_ones() {
	replug textlcd-st7036,dothat spi chip=st7036 size=16x3 reset=12
	for name in alert_ms clear_delay_ms clock_hz contrast idle_timeout_ms refresh_ms \
		scroll_step_ms; do
		refuses 1 "$name cannot be ''; give [0-9]* to" set $name ''
		read -r least _ most _ <<-END
			$(sed 's/.*give //; s/,//' /tmp/error)
		END
		refuses 1 cannot set $name $((most + 1))
		refuses 1 cannot set $name $((least - 1))
		usual=$(textlcd get $name)
		for value in "$least" "$most" "$usual"; do
			textlcd set $name "$value"
		done
	done
	for name in on_shutdown overflow rom scroll; do
		refuses 1 "$name cannot be 'x'" set $name x
		words=$(sed 's/.*give //; s/,//g; s/ or / /' /tmp/error)
		for word in $words; do
			textlcd set $name "$word"
			holds $name "$word"
		done
	done
	reset_counters
}

printed() {
	same "$(tr '\n' ' ' </tmp/keys)" "$* "
}

tap() {
	inject press "$1"
	usleep 120000
	inject release "$1"
	usleep 120000
}

plug_the_plate() {
	modprobe -a pinctrl-mcp23s08_i2c leds-gpio
	replug textlcd-adafruit-plate mcp23017
}

check_keys() {
	textlcd show menu
	setting idle_timeout_ms 1000
	textlcd keys >/tmp/keys &
	sleep 2
	glass_has 'color 0 0 0'
	tap 0
	glass_lacks 'color 0 0 0'
	for key in 1 2 3 4; do
		tap $key
	done
	printed select right down up left
	inject press 3
	usleep 400000
	printed select right down up left up
	usleep 1100000
	inject release 3
	sleep 1
	count=$(grep -c up /tmp/keys)
	[ "$count" -ge 7 ] || fail "$count presses"
	[ "$count" -le 10 ] || fail "$count presses"
	sleep 1
	same "$(grep -c up /tmp/keys)" "$count"
	shows menu
}

test_keys_with_no_driver_for_them() {
	refuses 1 'has no keys' keys
	plug_the_plate
	check_keys
	refuses 1 'another program' keys
	kill $!
	wait $! 2>/dev/null || true
	{
		sleep 1
		tap 2
	} &
	same "$(textlcd keys | head -1)" down
	wait
}

test_keys_that_the_kernel_holds() {
	modprobe -a gpio-keys-polled evdev
	plug_the_plate
	eventually test -c /dev/input/event0
	check_keys
	rmmod gpio_keys_polled
	wait $! && fail 'it did not notice'
	same $? 1
}
