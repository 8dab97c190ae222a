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

test_driver_that_binds_around_a_suspend() {
	plug_a_grove
	led_driver unbind
	suspend_devices &
	# The kernel puts the probe off until it has resumed, and says so with an error.
	led_driver bind 2>/dev/null || true
	wait
	is_lit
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
