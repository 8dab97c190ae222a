# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Loading and unloading, suspend, and faults of the panel and the bus.

GLYPH='\e[LG1040e1f0e04000a11;'

set_up() {
	:
}

paint() {
	lcd "\f$GLYPH\001 Boiler\nńć\e[LR"
	remember_glass
	reset_counters
}

# What a fault does to the timing is not the driver's doing.
mends() {
	[ "$(cat "$panel/glass")" != "$healthy" ] || fail "the fault did no harm"
	sleep 6
	is_healthy
	counts clears -eq 0
	counts display_offs -eq 0
	reset_counters
}

test_displays_keep_their_numbers_in_any_order() {
	numbers=/sys/module/textlcd/parameters/numbers
	add_panel pcf8574 addr=0x27
	add_panel pcf8574 addr=0x3f
	dtoverlay textlcd-i2c,addr=0x3f,number=1
	dtoverlay textlcd-i2c,addr=0x27
	for name in lcd lcd1; do
		use $name
		lcd $name
		shows $name
	done

	# A name counts only whole, and the module's parameter beats the node.
	unbind
	echo "${device}0=5,nonsense,,${device%?}=6,$device=7" >$numbers
	bind_again
	printf seven >/dev/lcd7
	shows seven
	use lcd7
	unbind
	echo >$numbers
	add_panel pcf8574 addr=0x26
	dtoverlay textlcd-i2c,addr=0x26,number=256
	logged 1 'hit,display-number must be 0 to 255'
}

# simulated bind|unbind CONTROLLER
simulated() {
	echo "sim-$2" >"/sys/bus/platform/drivers/textlcd-sim-$2/$1"
}

binds_with() {
	[ ! -e /dev/lcd ] || fail "bound without its $1 controller"
	simulated bind "$1"
	eventually test -c /dev/lcd
	lcd Hi
	shows Hi
}

# Leaves an open file on descriptor 3, with marquee, flash and repair all running.
keep_busy() {
	setting overflow marquee
	setting scroll_step_ms 20
	setting refresh_ms 100
	exec 3<>/dev/lcd
	printf '\e[L*a row that is too long to fit\n\e[Lx' >&3
	usleep 300000
}

is_gone() {
	[ ! -e /dev/lcd ]
	shows 'Driver unloaded'
	glass_has 'backlight 0'
	fails_with 'No such device' echo text >&3
	fails_with 'No such device' cat <&3
	no_violations
	reset_counters
	exec 3>&-
	sleep 5
	counts strobes -eq 0
	counts backlight_ons -eq 0
}

suspend_blanks_and_resume_restores() {
	paint
	suspend_devices
	eventually is_healthy
	counts display_offs -ge 1
	counts backlight_ons -eq 1
}

test_probe_from_any_state() {
	plug textlcd-gpio gpio osc=190000
	unbind
	for state in 'instruction 0x30' 'instruction 0x18' 'instruction 0x07' \
		0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; do
		case $state in
		instruction*) inject "$state" ;;
		*) inject pulse "$state" ;;
		esac
		bind_again
		lcd Hi
		shows Hi
		echo "$device" >"$driver/unbind"
	done
}

test_probe_waits_for_the_gpio_controller() {
	add_panel gpio
	simulated unbind gpio
	dtoverlay textlcd-gpio
	binds_with gpio
}

test_probe_waits_for_the_i2c_controller() {
	plug textlcd-i2c pcf8574
	simulated unbind i2c
	binds_with i2c
}

test_supply_comes_on_before_v0_and_off_at_unbind() {
	plug wired,supply,pin_contrast_pwm=13 gpio vdd=1 v0-pwm=1 osc=190000
	lcd Hi
	shows Hi
	glass_has 'v0 16'
	unbind
	glass_has 'power 0'
}

test_unbind_under_an_open_file() {
	plug textlcd-gpio,pin_bl=18 gpio bl=18
	keep_busy
	unbind
	is_gone
}

test_overlay_removal_under_an_open_file() {
	plug textlcd-spi,pin_bl=18 spi bl=18
	keep_busy
	remove_overlays
	is_gone
}

test_rmmod_under_an_open_file() {
	plug textlcd-i2c pcf8574
	keep_busy
	trap load_textlcd EXIT
	rmmod textlcd_gpio textlcd_spi textlcd_i2c
	fails_with 'unload' rmmod textlcd
	is_gone
	rmmod textlcd
}

test_unbind_message_fits_a_narrow_panel() {
	plug textlcd-amc0802br gpio size=8x2
	lcd 'text\e[LC\e[LL\e[L<'
	unbind
	shows Unloaded
	glass_lacks cursor
}

test_code_page_works_after_its_module_has_gone() {
	plug textlcd-ac082a gpio size=8x2
	setting encoding cp1251
	rmmod nls_cp1251
	lcd '\317\360\350\342\345\362'
	glass_has 'row 0 a8 70 b8 b3 65 bf 20'
}

test_suspend_on_gpio() {
	plug textlcd-gpio,pin_bl_pwm=12 gpio bl-pwm=0
	suspend_blanks_and_resume_restores
}

test_suspend_on_spi() {
	plug textlcd-spi,pin_bl=18 spi bl=18
	suspend_blanks_and_resume_restores
}

test_suspend_on_i2c() {
	plug textlcd-i2c pcf8574
	suspend_blanks_and_resume_restores
}

test_suspend_with_a_supply() {
	plug wired,supply,dac gpio vdd=1 v0-dac=0
	paint
	suspend_devices
	eventually is_healthy
}

test_repair_of_a_healthy_panel_cannot_be_seen() {
	plug textlcd-gpio gpio osc=190000
	paint
	sleep 12
	is_healthy
	counts data_writes -gt 0
	counts clears -eq 0
	counts display_offs -eq 0
	counts glyph_changes -eq 0
}

test_relay_noise_is_mended() {
	plug textlcd-gpio gpio
	paint
	inject pulse 4
	inject scramble-cgram
	mends
}

test_power_loss_is_mended() {
	plug textlcd-gpio gpio
	paint
	inject power-cycle
	mends
}

test_read_back_repaints_only_what_is_wrong() {
	plug textlcd-gpio,pin_rw=5,busy_flag gpio rw=5
	paint
	sleep 6
	counts data_reads -gt 0
	counts data_writes -eq 0
	inject scramble-ddram
	mends
}

test_stuck_busy_flag_falls_back_to_waits() {
	plug textlcd-gpio,pin_rw=5,busy_flag gpio rw=5
	inject stuck-busy 1
	lcd one
	lcd ' two'
	sleep 12
	shows 'one two'
	logged 1 'busy flag'
}

test_unplugged_backpack_logs_once_and_gets_the_newest_text() {
	plug textlcd-i2c pcf8574
	inject power-off
	for n in $(seq 20); do
		lcd "\ftext $n" || true
	done
	reset_counters
	sleep 60
	holds status error
	# Two retries a second, each for the panel and the backlight.
	counts bus_messages -le 240
	logged 1 'bus error'
	inject power-on
	sleep 6
	shows 'text 20'
	holds status ok
	reset_counters
}

test_spi_errors_are_reported() {
	plug textlcd-spi spi
	inject fail 1000
	lcd text || true
	holds status error
	inject fail 0
	eventually shows text
	eventually holds status ok
}
