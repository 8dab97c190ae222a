# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# A Grove's backlight chip, whose driver comes and goes as it likes.

PCA=/sys/bus/i2c/drivers/leds-pca963x

set_up() {
	modprobe leds-pca963x
}

# led_driver bind|unbind
led_driver() {
	chip=$(echo /sys/bus/i2c/devices/*-0062)
	echo "${chip##*/}" >"$PCA/$1"
}

is_lit() {
	eventually test -c /dev/lcd
	eventually glass_has 'color 255 255 255'
}

plug_a_grove() {
	plug textlcd-aip31068 i2c chip=aip31068 rgb=0x62
	is_lit
}

test_driver_that_loads_after_70_s() {
	rmmod leds_pca963x
	add_panel i2c chip=aip31068 rgb=0x62
	dtoverlay textlcd-aip31068
	sleep 70
	glass_has 'color 0 0 0'
	modprobe leds-pca963x
	is_lit
}

test_driver_that_is_bound_again() {
	plug_a_grove
	lcd text
	led_driver unbind
	if ! kernel_waits_for_leds; then
		setting backlight 100
		shows text
	fi
	led_driver bind
	is_lit
}

test_display_that_unbinds_after_its_leds_came_late() {
	plug_a_grove
	led_driver unbind
	led_driver bind
	is_lit
	unbind
	glass_has 'color 0 0 0'
	shows 'Driver unloaded'
}

# The worker is held in a retry until suspend has begun. It then finds the board and asks
# for the chip's driver, which the kernel binds only after the display has resumed.
test_driver_that_binds_around_a_suspend() {
	! kernel_waits_for_leds || return 0
	plug textlcd-aip31068,hotplug,refresh_ms=0 i2c chip=aip31068 rgb=0x62 plugged=0
	configure i2c stall-ms=3000
	sleep 1
	inject plug
	holds status error
	if (within 1 suspend_devices) >/dev/null; then fail 'suspend did not meet the retry'; fi
	is_lit
}

# The worker is held in its call for red. The driver must stay until green is set too.
test_driver_that_unbinds_while_an_led_is_set() {
	plug_a_grove
	setting backlight_color ff0000
	reset_counters
	configure i2c stall-ms=800
	setting backlight_color 00ff00 2>/dev/null &
	usleep 300000
	glass_has 'color 255 0 0'
	led_driver unbind
	wait
	counts backlight_ons -eq 1
	glass_has 'color 0 0 0'
}

test_chip_that_never_appears_is_logged_once() {
	add_panel i2c chip=aip31068
	dtoverlay textlcd-aip31068
	# There, the kernel never lets the display probe.
	! kernel_waits_for_leds || return 0
	sleep 70
	lcd 'text\e[L-\e[L+'
	shows text
	logged 1 'no backlight yet.*led@2'
}

test_chip_that_is_there_is_not_logged() {
	plug_a_grove
	unbind
	mark_log
	bind_again
	is_lit
	logged 0 'no backlight'
}

# The bus is younger than the display, so left alone the kernel would suspend it first.
test_leds_on_another_bus_go_dark_before_it_suspends() {
	add_panel gpio
	add_panel i2c chip=aip31068 rgb=0x62
	dtoverlay leds-apart
	use lcd1
	is_lit
	reset_counters
	suspend_devices
	glass_has 'color 255 255 255'
	counts backlight_ons -eq 1
	logged 0 'bus error'
}

test_board_that_is_plugged_in_late() {
	add_panel i2c chip=aip31068 rgb=0x62 plugged=0
	dtoverlay textlcd-aip31068,hotplug
	sleep 70
	inject plug
	# There, the display waits for the chip, and nothing asks for the chip again.
	! kernel_waits_for_leds || led_driver bind
	is_lit
}

test_board_that_is_back_before_the_first_retry() {
	plug_a_grove
	exec 3>/dev/lcd
	inject unplug
	printf text >&3
	usleep 5000
	inject plug
	eventually shows text
	is_lit
}
