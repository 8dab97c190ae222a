# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# An I2C bus that hangs, has no display on it, does not declare its rate, or is crowded.

LED=/sys/class/leds/lcd::backlight

set_up() {
	:
}

# The text comes back unaided. A transfer that the hang cut short may have broken the timing.
recovers() {
	configure i2c
	eventually shows "$1"
	eventually holds status ok
	reset_counters
}

write_and_sync() {
	printf %s "$1" | dd of=/dev/lcd conv=fsync
}

test_hung_bus_fails_a_waiting_call() {
	hang_an_expander
	within 5 fails_with 'Input/output error' write_and_sync 'Is anybody there'
	holds status error
	logged 1 'bus error'
	recovers 'Is anybody there'
}

test_hung_bus_does_not_hold_up_a_killed_writer() {
	hang_an_expander
	(
		exec >/dev/lcd
		printf 'Is anybody there'
		exec sleep 1000
	) &
	usleep 200000
	kill -9 $!
	within 0.3 wait
	recovers 'Is anybody there'
}

test_hung_bus_does_not_hold_up_suspend() {
	hang_an_expander
	within 5 suspend_devices
	recovers before
}

test_hung_bus_does_not_hold_up_unbind() {
	hang_an_expander
	within 5 unbind
	[ ! -e /dev/lcd ]
	reset_counters
}

plug_the_plate() {
	modprobe -a leds-gpio pinctrl-mcp23s08_i2c
	plug textlcd-adafruit-plate mcp23017 osc=slowest
	eventually glass_has 'color 255 255 255'
}

# The plate's three LEDs are on the expander that hangs, so each could add a timeout.
hang_the_plate() {
	plug_the_plate
	configure i2c hang=1
}

test_hung_leds_do_not_hold_up_a_waiting_call() {
	hang_the_plate
	printf 'Dark\e[L-' >/tmp/text
	# Unlike printf, dd reports an error from close().
	within 5 fails_with 'Input/output error' dd if=/tmp/text of=/dev/lcd
	holds status error
	recovers Dark
	eventually glass_has 'color 0 0 0'
}

# Each call of a writer asks for a try of its own. Suspend comes at each stage of the first.
test_hung_leds_and_writers_do_not_hold_up_suspend() {
	plug_the_plate
	trap 'rm -f /tmp/writing' EXIT
	for tenths in 1 9 19 29; do
		configure i2c hang=1
		touch /tmp/writing
		for file in /dev/lcd /dev/ttyLCD0 "$sysfs/row1"; do
			while [ -e /tmp/writing ]; do echo text >"$file" || true; done 2>/dev/null &
		done
		usleep $((tenths * 100000))
		within 5 suspend_devices
		rm /tmp/writing
		configure i2c
		wait
		lcd '\fafter'
		shows after
		glass_has 'color 255 255 255'
	done
	reset_counters
}

# Resume switches the LEDs off in any case, but for less than a millisecond.
test_plate_goes_dark_in_suspend() {
	plug_the_plate
	reset_counters
	suspend_devices
	counts longest_dark_ns -ge 10000000
	glass_has 'color 255 255 255'
	counts backlight_ons -eq 1
}

# The longest update is one that lights them after a failure: each is switched off first.
test_hung_leds_do_not_hold_up_unbind() {
	hang_the_plate
	lcd 'Dark\e[L-' || true
	sleep 5
	exec 3>/dev/lcd
	printf '\e[L+' >&3
	usleep 1200000
	within 5 unbind
	[ ! -e /dev/lcd ]
	reset_counters
}

test_dac_is_written_once_after_an_outage() {
	plug backpack-with-dac pcf8574 v0-dac=0
	inject unplug
	lcd text || true
	reset_counters
	sleep 3
	counts dac_writes -eq 0
	shows_once_plugged_in text
	sleep 12
	counts dac_writes -eq 1
	glass_has 'v0 16'
}

test_slow_bus_is_no_error() {
	plug_an_expander
	configure i2c hz=4000
	write_and_sync "$(printf '%020d\n' 1 2 3 4)"
	shows 00000000000000000001 00000000000000000002 00000000000000000003 \
		00000000000000000004
	sleep 12
	holds status ok
	logged 0 'bus error'
}

test_one_slow_call_to_an_led_is_no_error() {
	plug_the_plate
	configure i2c stall-ms=1100
	write_and_sync "$(printf 'Dark\e[L-')"
	glass_has 'color 0 0 0'
	shows Dark
	logged 0 'bus error'
}

# The expander's driver reports success for the write that timed out, and no repair will come.
test_one_lost_call_to_an_expander_is_made_good() {
	hang_an_expander
	(
		usleep 500000
		configure i2c
	) &
	case $(uname -r) in
	6.?.* | 6.1[0-2].*) write_and_sync 'Lost and found' ;;
	# A later kernel may report it, and then the next call makes it good.
	*) write_and_sync 'Lost and found' || write_and_sync '' ;;
	esac
	shows 'Lost and found'
	reset_counters
}

test_one_slow_call_in_a_repair_is_no_error() {
	plug_an_expander
	setting refresh_ms 100
	reset_counters
	configure i2c stall-ms=5000
	sleep 6
	counts cell_changes -eq 0
	inject brown-out
	sleep 2
	shows before
	logged 0 'bus error'
	reset_counters
}

test_led_trigger_backs_off_while_the_bus_is_down() {
	plug textlcd-i2c pcf8574
	lcd text
	echo timer >$LED/trigger
	echo 20 >$LED/delay_on
	echo 20 >$LED/delay_off
	inject unplug
	sleep 2
	reset_counters
	sleep 5
	# Two retries a second, each for the panel and the backlight.
	counts bus_messages -le 22
	inject plug
	sleep 1
	shows text
	reset_counters
	sleep 1
	counts backlight_ons -ge 10
}

shows_once_plugged_in() {
	inject plug
	sleep 1
	shows "$1"
	holds status ok
}

test_hotplug_gives_an_absent_display_its_device() {
	plug textlcd-i2c,hotplug pcf8574 plugged=0
	holds status error
	lcd early || true
	sleep 20
	shows_once_plugged_in early
}

test_hotplug_on_a_chip_with_i2c_built_in() {
	plug textlcd-aip31068,no_leds,hotplug i2c chip=aip31068 plugged=0
	holds status error
	lcd early || true
	shows_once_plugged_in early
}

# Nothing is written meanwhile, so the driver has to notice by itself.
test_hotplug_sees_a_replug_at_any_time() {
	plug textlcd-i2c,hotplug,refresh_ms=0 pcf8574
	lcd text
	for tenths in 7 8 9 10 11; do
		inject unplug
		usleep $((tenths * 100000))
		shows_once_plugged_in text
	done
}

# Its delay allows for 250 kHz, at five bytes a character. An unknown adapter would get ten.
test_i2c_gpio_is_paced_by_its_delay() {
	plug i2c-gpio pcf8574 osc=190000
	lcd '\f-'
	reset_counters
	lcd '\rsixteen letters.'
	shows 'sixteen letters.'
	counts bus_bytes -le $((5 * 17 + 4))
}

# Its delay of 2 us allows no more than this.
test_i2c_gpio_may_run_at_250_khz() {
	configure i2c hz=250000
	plug i2c-gpio pcf8574 osc=190000
	lcd 'sixteen letters.'
	sleep 6
	shows 'sixteen letters.'
}

# by_name NAME ADDRESS BUS [KEY=VALUE...]: as on a machine with no device tree.
by_name() {
	device_name=$1
	address=$2
	shift 2
	if [ ! -e /tmp/named ]; then
		dtoverlay i2c-on
	fi
	add_panel "$@" "addr=$address"
	echo "$device_name $address" >"$(echo /sys/bus/i2c/devices/i2c-*/new_device)"
	echo "$address" >>/tmp/named
	use "$name"
}

delete_named() {
	while read -r address; do
		echo "$address" >"$(echo /sys/bus/i2c/devices/i2c-*/delete_device)"
	done </tmp/named
	rm /tmp/named
}

test_each_backpack_has_a_name() {
	trap delete_named EXIT
	by_name hd44780-pcf8574 0x20 pcf8574
	by_name hd44780-pcf8574-n 0x21 pcf8574 bl-low=1
	by_name hd44780-mjkdz 0x22 pcf8574 rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3
	by_name hd44780-lcdproc 0x23 pcf8574 rs=4 rw=5 e=6 bl=7 bl-low=1 data=0,1,2,3
	by_name hd44780-mcp23008 0x24 mcp23008
	for each in $panels; do
		use "$each"
		lcd 'Named\n%s' "$each"
		shows Named "$each"
		glass_has 'backlight 100'
	done
	inject brown-out
	sleep 6
	glass_has 'backlight 100'
	shows Named lcd4
	reset_counters

	by_name hd44780-joyit 0x25 pcf8574 rs=4 rw=5 e=7 bl=none data=0,1,2,3
	lcd Named
	shows Named
}

test_display_with_no_node_gets_its_usual_size() {
	trap delete_named EXIT
	by_name st7032 0x3e i2c chip=st7032 size=8x2
	holds geometry 8x2
	by_name st7036 0x3c i2c chip=st7036 size=16x3
	holds geometry 16x3
	by_name hd44780-pcf8574 0x27 pcf8574 size=20x4
	holds geometry 16x2
	setting geometry 20x4
	shows "$(uname -r | cut -c -20)"
	lcd 'a\nb\nc\nd'
	shows a b c d
}

plug_eight_backpacks() {
	trap delete_named EXIT
	for last_digit in 0 1 2 3 4 5 6 7; do
		by_name hd44780-pcf8574 0x2$last_digit pcf8574
	done
	exec 3>/dev/lcd
}

test_eight_backpacks_get_over_one_timeout() {
	plug_eight_backpacks
	configure i2c hang=1
	printf 'Back' >&3
	usleep 500000
	configure i2c
	sleep 3
	use lcd
	shows Back
	holds status ok
}

# Each has failed by then, with new text waiting. Nobody asks again.
test_eight_backpacks_get_over_a_long_hang() {
	plug_eight_backpacks
	for tenths in 300 305 310 315; do
		configure i2c hang=1
		for each in $panels; do
			echo "After $tenths" >"/sys/class/misc/$each/row0" 2>/dev/null &
		done
		usleep $((tenths * 100000))
		configure i2c
		sleep 3
		for each in $panels; do
			use "$each"
			shows "After $tenths"
			holds status ok
			reset_counters
		done
	done
}

# The first to meet the hang spares the others.
test_eight_backpacks_on_a_hung_bus_unbind_as_one() {
	plug_eight_backpacks
	trap - EXIT
	configure i2c hang=1
	within 5 delete_named
}

# The kernel suspends I2C devices all at once.
test_eight_backpacks_on_a_hung_bus_suspend_as_one() {
	plug_eight_backpacks
	lcd before
	configure i2c hang=1
	within 5 suspend_devices
	recovers before
}
