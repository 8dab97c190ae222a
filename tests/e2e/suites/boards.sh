# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The boards of Documentation/boards.rst, and the settings' overlay parameters.

set_up() {
	modprobe -a leds-pca963x leds-gpio pinctrl-mcp23s08_i2c gpio_keys_polled evdev
}

# Glyphs, the tty, a marquee, suspend and repair.
does_everything() {
	# No ROM has this letter.
	lcd '\fę'
	glass_has 'dots 0 0 00 00 0e 11 1f 10 0e 03'

	eventually test -c /dev/ttyLCD0
	printf '\033[2J\033[Htty\n\033[2Cb' >/dev/ttyLCD0
	shows tty '  b'

	setting overflow marquee
	setting scroll_step_ms 50
	lcd '\fabcdefghijklmnopqrstuvwxyz'
	eventually grep -q xyz "$panel/text"
	setting overflow clip

	lcd '\fSleep\nę'
	remember_glass
	reset_counters_if_clean
	suspend_devices
	eventually is_healthy
	counts display_offs -ge 1

	inject scramble-ddram
	setting refresh_ms 100
	eventually is_healthy
}

reset_counters_if_clean() {
	no_violations
	reset_counters
}

# spells TEXT CODES
spells() {
	lcd '\f%s' "$1"
	glass_has "row 0 $2"
}

# sets_register PERCENT VALUE
sets_register() {
	setting contrast "$1"
	eventually glass_has "contrast $2"
}

# selects ROM: the chip changes its ROM, and the text keeps its meaning.
selects() {
	setting rom "$1"
	eventually glass_has "rom $1" "row 0 $2"
}

test_rw1063_on_i2c() {
	plug textlcd-rw1063-i2c i2c chip=rw1063 osc=slowest
	is 16x2 rw1063 i2c a00
	does_everything
}

test_orient_20x4_with_the_slower_chip() {
	plug textlcd-rw1063-i2c,amc2004ar i2c chip=ac780s size=20x4 osc=slowest
	lcd 'one\ntwo\nthree\nabcdefghijklmnopqrst'
	shows one two three abcdefghijklmnopqrst
}

test_grove_rgb() {
	plug textlcd-aip31068 i2c chip=aip31068 rgb=0x62 osc=slowest
	is 16x2 aip31068 i2c a00
	eventually glass_has 'color 255 255 255'
	holds backlight_color ffffff
	[ ! -e "$sysfs/contrast" ]
	does_everything
}

test_color_is_scaled_by_the_backlight() {
	plug textlcd-aip31068,waveshare_rgb,backlight_color=0x0a141e i2c chip=aip31068 rgb=0x60
	eventually glass_has 'color 10 20 30'
	setting backlight_color c86400
	eventually glass_has 'color 200 100 0'
	setting backlight 50
	eventually glass_has 'color 100 50 0'
	lcd '\e[L-'
	eventually glass_has 'color 0 0 0'
	fails_with 'Invalid argument' setting backlight_color red
	holds backlight_color c86400
}

# with_driver MODULE COMMAND...: no other driver is there to claim the backlight chip.
with_driver() {
	module=$1
	shift
	for other in e2e_pi_leds textlcd_leds leds_ktd202x leds_is31fl319x; do
		[ ! -d "/sys/module/$other" ] || rmmod "$other"
	done
	modprobe "$module"
	"$@"
	no_violations
	unplug
	rmmod "$module"
}

has_colors() {
	is 16x2 aip31068 i2c a00
	eventually glass_has 'color 255 255 255'
	setting backlight_color ff00ff
	glass_has 'color 255 0 255'
	setting backlight_color 00ff55
	glass_has 'color 0 255 85'
	setting backlight 0
	glass_has 'color 0 0 0'
	setting backlight 100
	glass_has 'color 0 255 85'
}

grove_v5_has_colors() {
	plug textlcd-aip31068,grove_v5 i2c chip=aip31068 rgb=0x30 rgb-chip=ktd2026
	has_colors
}

# The chip has lost its set-up, and the display has seen that it was away.
is_lit_after_a_loss_of_power() {
	inject unplug
	lcd x 2>/dev/null || true
	sleep 1
	holds status error
	inject plug
	eventually holds status ok
	reset_counters
	eventually glass_has "$1"
}

ours_lights_a_grove_v5() {
	grove_v5_has_colors
	is_lit_after_a_loss_of_power 'color 0 255 85'
}

test_grove_v5_on_a_pi() {
	with_driver e2e_pi_leds ours_lights_a_grove_v5
}

dfrobot_rgb_v2_has_colors() {
	plug textlcd-aip31068,dfrobot_rgb_v2 i2c chip=aip31068 rgb=0x2d rgb-chip=dfrobot
	has_colors
}

test_dfrobot_rgb_v2() {
	with_driver textlcd_leds dfrobot_rgb_v2_has_colors
}

ours_dims_one_color() {
	plug textlcd-aip31068,waveshare_mono i2c chip=aip31068 rgb=0x6b rgb-chip=sn3193
	eventually glass_has 'backlight 100' 'backlight_ua 42000'
	replug textlcd-aip31068,dfrobot_mono i2c chip=aip31068 rgb=0x6b rgb-chip=sn3193
	is 16x2 aip31068 i2c a00
	eventually glass_has 'backlight 100' 'backlight_ua 10000'
	[ ! -e "$sysfs/backlight_color" ]
	setting backlight 0
	glass_has 'backlight 0'
	setting backlight 40
	is_lit_after_a_loss_of_power 'backlight 40'
	glass_has 'backlight_ua 10000'
}

test_one_color_boards_on_a_pi() {
	with_driver e2e_pi_leds ours_dims_one_color
}

# Linux 6.12 lets no display find this LED, and the test kernels lack its trigger.
the_kernels_driver_dims_one_color() {
	plug textlcd-aip31068,dfrobot_mono i2c chip=aip31068 rgb=0x6b rgb-chip=sn3193
	is 16x2 aip31068 i2c a00
	echo 102 >/sys/class/leds/sn3193::backlight/brightness
	eventually glass_has 'backlight 40' 'backlight_ua 10000'
	echo 0 >/sys/class/leds/sn3193::backlight/brightness
	eventually glass_has 'backlight 0'
}

# claims MODULE COMPATIBLE
claims() {
	grep -q "C$2" /lib/modules/*/"$1.ko"
}

test_the_kernels_own_drivers_light_the_same_chips() {
	with_driver leds_is31fl319x the_kernels_driver_dims_one_color
	if claims textlcd_leds si-en,sn3193; then fail 'two drivers claim the SN3193'; fi

	# Linux 6.1 has no driver for the KTD2026.
	if claims textlcd_leds kinetic,ktd2026; then
		[ ! -e "/lib/modules/$(uname -r)/leds_ktd202x.ko" ]
		with_driver textlcd_leds grove_v5_has_colors
	else
		with_driver leds_ktd202x grove_v5_has_colors
	fi
}

test_text_shows_when_the_backlight_chip_is_absent() {
	if kernel_waits_for_leds; then
		plug textlcd-aip31068,no_leds i2c chip=aip31068
	else
		plug textlcd-aip31068 i2c chip=aip31068
	fi
	is 16x2 aip31068 i2c a00
}

test_text_shows_when_the_backlight_chip_has_no_driver() {
	add_panel i2c chip=aip31068
	dtoverlay textlcd-aip31068,grove_v5
	# It gives up on a driver ten seconds after the last one was loaded.
	! kernel_waits_for_leds || sleep 11
	eventually test -c /dev/lcd
	is 16x2 aip31068 i2c a00
}

test_backlight_lights_when_its_driver_comes_late() {
	rmmod leds_pca963x
	add_panel i2c chip=aip31068 rgb=0x62
	dtoverlay textlcd-aip31068
	kernel_waits_for_leds || eventually test -c /dev/lcd
	glass_has 'color 0 0 0'
	modprobe leds-pca963x
	eventually test -c /dev/lcd
	eventually glass_has 'color 255 255 255'
	is 16x2 aip31068 i2c a00
}

test_aqm0802() {
	plug textlcd-st7032 i2c chip=st7032 size=8x2 osc=slowest
	is 8x2 st7032 i2c st7032
	holds contrast 51
	glass_has 'contrast 32'
	spells 'é°Ωアñ≤' '82 f2 1e b1 9b f9'
	sets_register 100 63
	sets_register 40 25
	does_everything
}

test_st7032_on_spi() {
	plug textlcd-st7032-spi spi chip=st7032 osc=slowest
	is 16x2 st7032 spi st7032
	glass_has 'contrast 32' 'drive_mv 5610'
}

# Without the booster, the drive cannot pass the supply, and contrast would do nothing.
test_the_default_contrast_suits_5_volts() {
	plug textlcd-st7032,supply_mv=5000 i2c chip=st7032 size=8x2 supply=5000
	glass_has 'display 1' 'contrast 9' 'drive_mv 4500'
	replug textlcd-st7032-spi,supply_mv=5000 spi chip=st7032 supply=5000
	glass_has 'display 1' 'drive_mv 4500'
	replug textlcd-st7036,supply_mv=5000 spi chip=st7036 size=16x3 supply=5000
	glass_has 'display 1' 'drive_mv 4500'
}

test_st7032_with_six_glyphs() {
	plug textlcd-st7032,glyph_slots=6 i2c chip=st7032 size=8x2 glyph-codes=6
	lcd '▁▂▃▄▅▆▇█'
	field "$panel/glass" 'row 0'
	case $value in *06* | *07*) fail "a slot that the glass lacks: $value" ;; esac
	[ "$(grep -c '^dots' "$panel/glass")" -ge 6 ]
}

test_st7036_has_three_rows() {
	plug textlcd-st7036 spi chip=st7036 size=16x3 osc=slowest
	is 16x3 st7036 spi st7032
	glass_has 'contrast 40'
	lcd '\fabcdefghijklmnop\nsecond\n0123456789ABCDEF'
	shows abcdefghijklmnop second 0123456789ABCDEF
	does_everything
}

test_st7036_on_i2c() {
	plug textlcd-st7036-i2c i2c chip=st7036 size=20x2 osc=slowest
	is 20x2 st7036 i2c st7032
	glass_has 'contrast 32' 'drive_mv 5610'
}

# The glass is legible, at the contrast of the module's datasheet.
dogm_has_contrast() {
	lcd DOG-M
	shows DOG-M
	glass_has "contrast $1"
	no_violations
}

test_each_dogm_at_each_supply() {
	plug textlcd-st7036,dogm081 spi chip=st7036 size=8x1
	dogm_has_contrast 28
	replug textlcd-st7036,dogm081_5v spi chip=st7036 size=8x1 supply=5000
	dogm_has_contrast 20
	replug textlcd-st7036,dogm162 spi chip=st7036
	dogm_has_contrast 24
	replug textlcd-st7036,dogm162_5v spi chip=st7036 supply=5000
	dogm_has_contrast 36
	replug textlcd-st7036,dogm163 spi chip=st7036 size=16x3
	dogm_has_contrast 18
	replug textlcd-st7036,dogm163_5v spi chip=st7036 size=16x3 supply=5000
	dogm_has_contrast 12
}

test_display_o_tron_hat_is_let_out_of_reset() {
	plug textlcd-st7036,dothat spi chip=st7036 size=16x3 reset=12
	is 16x3 st7036 spi st7032
}

test_us2066() {
	plug textlcd-us2066 i2c chip=us2066 osc=slowest
	is 16x2 us2066 i2c us2066-b
	holds refresh_ms 0
	[ ! -e "$sysfs/backlight" ]
	sets_register 100 255
	sets_register 20 51
	does_everything
}

test_us2066_selects_its_rom() {
	plug textlcd-us2066 i2c chip=us2066
	spells '$[Äñ' '24 5b c4 f1'
	selects us2066-a 'a2 fa 5b 7d'
	selects us2066-c '24 5b 8e 9b'
	fails_with 'Invalid argument' setting rom a00
}

test_us2066_has_four_rows_and_a_reset_pin() {
	plug textlcd-us2066,display_width=20,display_height=4,pin_reset=17 \
		i2c chip=us2066 size=20x4 reset=17
	lcd 'abcdefghijklmnopqrst\ntwo\nthree\nABCDEFGHIJKLMNOPQRST'
	shows abcdefghijklmnopqrst two three ABCDEFGHIJKLMNOPQRST
	suspend_devices
	eventually shows abcdefghijklmnopqrst two three ABCDEFGHIJKLMNOPQRST
}

test_us2066_on_unusual_modules() {
	plug textlcd-us2066,supply_mv=5000,gpio_high,sequential_segments,rotate_180 \
		i2c chip=us2066 supply=5000 gpio-converter=1 segment-pins=0 scan=1
	is 16x2 us2066 i2c us2066-b
}

test_ws0010_on_gpio() {
	plug textlcd-gpio,ws0010 gpio chip=ws0010 osc=slowest
	is 16x2 ws0010 gpio a00
	holds refresh_ms 0
	spells 'äö' 'e1 ef'
	selects 0b '84 94'
	lcd '\fЯ'
	selects cyrillic b1
	does_everything
}

test_ws0010_on_a_backpack() {
	plug textlcd-i2c,ws0010 pcf8574 chip=ws0010 osc=slowest
	is 16x2 ws0010 i2c a00
	[ ! -e "$sysfs/backlight" ]
	does_everything
}

test_the_named_backpacks() {
	plug textlcd-i2c,lcdproc pcf8574 rs=4 rw=5 e=6 bl=7 bl-low=1 data=0,1,2,3
	is 16x2 hd44780 i2c a00
	glass_has 'backlight 100'
	no_violations
	replug textlcd-i2c,joyit pcf8574 rs=4 rw=5 e=7 bl=none data=0,1,2,3
	is 16x2 hd44780 i2c a00
}

test_adafruit_backpack() {
	plug textlcd-adafruit-backpack mcp23008 osc=slowest
	is 16x2 hd44780u gpio a00
	glass_has 'backlight 100'
	does_everything
}

test_adafruit_plate() {
	plug textlcd-adafruit-plate mcp23017 osc=slowest
	is 16x2 hd44780u gpio a00
	eventually glass_has 'color 255 255 255'
	setting backlight_color ff0000
	eventually glass_has 'color 255 0 0'
	setting backlight_color 0000ff
	eventually glass_has 'color 0 0 255'
	does_everything
}

test_a_clone_of_the_plate_is_lit_by_line_5() {
	plug textlcd-adafruit-plate,bl_line5 mcp23017 leds=none bl=5 bl-low=1
	is 16x2 hd44780u gpio a00
	glass_has 'backlight 100'
	setting backlight 0
	glass_has 'backlight 0'
}

# A key reads as pressed until its pull-up is on. Register 0x12 has the pins.
test_the_plates_keys_can_be_read_without_their_driver() {
	rmmod gpio_keys_polled
	modprobe i2c-dev
	plug textlcd-adafruit-plate mcp23017
	inject press 3
	same $(($(i2cget -f -y 0 0x20 0x12) & 0x1f)) $((0x17))
}

test_the_plates_keys_are_input_events() {
	plug textlcd-adafruit-plate mcp23017
	eventually test -c /dev/input/event0
	same "$(cat /sys/class/input/event0/device/name)" plate-keys
	exec 3</dev/input/event0
	echo 0 >"$SIMULATOR/i2c-counters"
	for key in 0 1 2 3 4; do
		inject press $key
		usleep 120000
		inject release $key
		usleep 120000
	done
	field "$SIMULATOR/i2c-counters" elapsed_ns
	elapsed=$value
	field "$SIMULATOR/i2c-counters" busy_ns
	[ $((value * 100 / elapsed)) -le 8 ] || fail "polling took $value of $elapsed ns"
	# After its time, an event has a type, a code and a value. Type 1 is a key.
	events=$(timeout 1 dd bs=4096 count=1 <&3 2>/dev/null | od -An -v -tu2 -w24 |
		awk '$9 == 1 { printf "%s:%s ", $10, $11 }')
	exec 3<&-
	same "$events" '353:1 353:0 106:1 106:0 108:1 108:0 103:1 103:0 105:1 105:0 '
}

# absent ADDRESS: the overlay that was just applied has found nothing.
absent() {
	[ ! -e /dev/lcd ] || fail "it has bound"
	logged 1 "textlcd.*no display answers at address $1"
	remove_overlays
	mark_log
}

test_an_absent_chip_is_named_by_its_address() {
	dtoverlay textlcd-rw1063-i2c
	absent 0x3c
	dtoverlay textlcd-aip31068,no_leds
	absent 0x3e
	dtoverlay textlcd-st7032
	absent 0x3e
	dtoverlay textlcd-us2066,addr=0x3d
	absent 0x3d
}

test_parameter_hotplug() {
	plug textlcd-st7032,hotplug,boot_message=Late i2c chip=st7032 size=8x2 plugged=0
	eventually holds status error
	inject plug
	eventually shows Late
	reset_counters
}

test_parameters_encoding_and_scroll() {
	plug textlcd-gpio,encoding=iso8859-1,scroll gpio
	lcd 'one\ntwo\n\344'
	glass_has 'row 0 74 77 6f' 'row 1 e1'
}

test_parameter_overflow() {
	plug textlcd-gpio,overflow=words gpio
	lcd 'Tomorrow: thunderstorms'
	shows Tomorrow: thunderstorms
}

test_parameter_scroll_step_ms() {
	plug textlcd-gpio,overflow=marquee,scroll_step_ms=0 gpio
	lcd abcdefghijklmnopqrstuvwxyz
	sleep 4
	shows abcdefghijklmnop
}

test_parameter_refresh_ms() {
	plug textlcd-gpio,refresh_ms=200 gpio
	lcd Boiler
	inject scramble-ddram
	sleep 1
	shows Boiler
}

test_parameter_clear_delay_ms() {
	plug textlcd-gpio,clear_delay_ms=2000 gpio
	lcd Old
	lcd '\f'
	sleep 1
	shows Old
	eventually shows
}

test_parameter_idle_timeout_ms() {
	plug textlcd-i2c,idle_timeout_ms=1000 pcf8574
	lcd Night
	glass_has 'backlight 100'
	eventually glass_has 'backlight 0'
	shows Night
}

test_an_idle_oled_goes_dark() {
	plug textlcd-us2066,idle_timeout_ms=1000 i2c chip=us2066
	lcd Night
	eventually glass_has 'display 0'
	lcd '\fDay'
	shows Day
}

test_parameter_alert_ms() {
	plug textlcd-gpio,alert_ms=500 gpio
	lcd Page
	setting alert Bell
	eventually shows Bell
	sleep 1
	shows Page
}

test_parameter_on_shutdown() {
	plug textlcd-gpio,on_shutdown=keep gpio
	lcd Kept
	unbind
	shows Kept
}
