# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# An I2C bus that hangs, has no display on it, or does not declare its rate.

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
	within 5 wait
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

# The plate's three LEDs are on the expander that hangs, so each could add a timeout.
hang_the_plate() {
	modprobe -a leds-gpio pinctrl-mcp23s08_i2c
	plug textlcd-adafruit-plate mcp23017 osc=slowest
	eventually glass_has 'color 255 255 255'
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

# At 100 kHz a character needs four bytes; an adapter taken for 1 MHz would get ten.
test_i2c_gpio_is_driven_at_its_real_rate() {
	plug i2c-gpio pcf8574 osc=190000
	lcd '\f-'
	reset_counters
	lcd '\rsixteen letters.'
	shows 'sixteen letters.'
	counts bus_bytes -le $((4 * 17 + 4))
}

# Its delay of 2 us allows no more than this.
test_i2c_gpio_may_run_at_250_khz() {
	configure i2c hz=250000
	plug i2c-gpio pcf8574 osc=190000
	lcd 'sixteen letters.'
	sleep 6
	shows 'sixteen letters.'
}
