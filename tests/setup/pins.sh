# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Setup with the owner's own wiring. Cases for test_setup.py.
# shellcheck disable=SC2034,SC2086,SC2154

export ADDRESS=none BOARD=1

# wired WIRING OVERLAY ARGUMENT...: it shows text at once, and from OVERLAY after a reboot.
wired() {
	wiring=$1 overlay=$2
	shift 2
	unplug
	new_system
	with_firmware_tools
	wire "$wiring"
	run 0 setup "$@"
	saved "$overlay"
	has_text
	reboot "$wiring"
	has_text
}

spy_is_set_up() {
	wired "$SPY" textlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18 "$@"
	said ' 4 RS  *GPIO 7  *26'
	said '14 DB7  *GPIO 18  *12'
}

test_pins_by_option() {
	spy_is_set_up --pins 7,8,25,24,23,18 --yes
	spy_is_set_up --pins 'D7=18, RS=7, E=GPIO8, d4=25, d5=24, d6=23'
	spy_is_set_up --header-pins 26,24,22,18,16,12 --yes
}

test_pins_by_question() {
	PINS=1 spy_is_set_up
	said '^   1  LCD1602, LCD2004'
	said 'Is it wired already'
	PINS='7 8 25 24 23 18' spy_is_set_up
	PINS=26,24,22,18,16,12 COUNTED=h spy_is_set_up
	PINS=37,35,33,31,29,23 wired 'gpio rs=26 e=19 data=13,6,5,11' \
		textlcd-gpio,pin_rs=26,pin_en=19,pin_d4=13,pin_d5=6,pin_d6=5,pin_d7=11
	said 'can only be places on the header'
}

test_a_wire_or_two_amend_the_module_that_is_there() {
	run 0 setup --board amc0802br-spi --yes
	run 0 setup --pins bl=12 --yes
	saved textlcd-amc0802br-spi,pin_bl=12

	echo dtoverlay=textlcd-gpio,pin_d0=4,pin_d1=5,pin_d2=12,pin_d3=16,pin_bl=17 >$CONFIG
	run 0 setup --pins 7,8,25,24,23,18 --yes
	saved textlcd-gpio,pin_bl=17,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
	refused 1 'SPI needs GPIO 7 .* the display /dev/lcd holds' --board spi --pins rs=22
}

test_wrong_pins_can_be_removed_and_given_again_with_no_reboot() {
	with_firmware_tools
	wire "$SPY"
	# That is textlcd-gpio,pin_rs=20,pin_en=4 until it is removed.
	run 0 setup --pins rs=20,e=4 --yes
	run 0 setup --remove lcd --yes
	run 0 setup --pins 7,8,25,24,23,18
	has_text
}

test_each_model_keeps_its_own_line() {
	printf '[pi4]\ndtoverlay=textlcd-gpio,pin_rs=5\n[pi5]\ndtoverlay=textlcd-gpio,pin_rs=7\n' >$CONFIG
	refused 1 'several lines for this display' --label front
	reboot_into 'gpio rs=7' textlcd-gpio,pin_rs=7
	run 0 setup --label front --yes
	same "$(xargs <$CONFIG)" \
		'[pi4] dtoverlay=textlcd-gpio,pin_rs=5 [pi5] dtoverlay=textlcd-gpio,pin_rs=7,label=front'
}

test_a_misspelt_parameter_is_named() {
	echo 'dtoverlay=textlcd-gpio,display_widht=20' >$CONFIG
	run 0 setup --board gpio --yes
	said "no parameter 'display_widht'"
}

test_rw_and_a_backlight() {
	PINS='2 bl=18' wired 'gpio rs=22 rw=24 e=23 data=9,25,11,8 bl=18' \
		textlcd-gpio,pin_rs=22,pin_en=23,pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8,pin_rw=24,pin_bl=18
	said ' 5 R/W  *GPIO 24  *18'
	is_lit
}

test_eight_bits() {
	wired 'gpio data=4,5,12,16,6,13,19,26' textlcd-gpio,pin_d0=4,pin_d1=5,pin_d2=12,pin_d3=16 \
		--pins d0=4,d1=5,d2=12,d3=16 --yes
}

test_a_40x4() {
	SIZE=4004 wired 'gpio e2=16 size=40x4' \
		textlcd-gpio,display_width=40,display_height=4,pin_en2=16 --pins e2=16
	lcd '\f1\n2\n3\n4'
	shows 1 2 3 4
	said ' E2  *GPIO 16  *36'
}

test_spi() {
	wired 'spi size=20x4 rs=24 cs=1' textlcd-amc2004ar-spi,pin_rs=24,cs=1 \
		--board amc2004ar-spi --header-pins rs=18,cs=26 --yes
	said ' 8 /CSB  *GPIO 7  *26'
	PINS='22 8' wired 'spi rs=22' textlcd-spi,pin_rs=22,cs=0 --board spi
}

# refused STATUS MESSAGE ARGUMENT...
refused() {
	expected=$1 message=$2
	shift 2
	leaves_all_as_it_was "$expected" setup --yes "$@"
	said "$message"
}

test_a_wrong_pin_is_named() {
	with_firmware_tools
	refused 2 'GPIO 8 (header pin 24) is given twice, for e and for d5' --pins 7,8,25,8,23,18
	refused 2 'header pin 25, for d4, is ground; .*--pins' --header-pins 7,8,25,24,23,18
	refused 2 'header pin 2, for rs, is 5 V' --header-pins rs=2
	refused 2 'that is 5 pins; give six' --pins 7,8,25,24,23
	refused 2 "'d9=4' names no pin" --pins d9=4
	refused 1 'no GPIO 37 for rs; .*--header-pins' --pins 37,35,33,31,29,23
	refused 1 'GPIO 21 (header pin 40) would be both e and bl; give e another' --pins bl=21
	refused 1 '8 bits need all of d0 to d3; give d1' --pins d0=4
	refused 1 'GPIO 5 .* is no chip select' --pins cs=5
	refused 1 "the board 'spi' has no pin e;" --board spi --pins 7,8,25,24,23,18
	refused 1 'a 40x4 has a second E pin' --board gpio --size 40x4
	refused 2 'I2C has no pins' --address 27 --pins rs=7
}

test_what_holds_a_pin_is_named() {
	refused 1 'GPIO 14 (header pin 8), for rs, is held by the serial console' --pins rs=14
	refused 1 'GPIO 9 .* is held by SPI' --board spi --pins rs=9
	printf '[all]\ndtparam=spi=on\n' >>$CONFIG
	refused 1 'GPIO 7 (header pin 26), for rs, is held by SPI.*dtparam=spi=on' --pins 7,8,25,24,23,18
	new_system
	/firmware-tool spi-on
	i2c_on
	refused 1 'GPIO 11 .*, for d7, is held by SPI' --pins 26,19,13,6,5,11
	refused 1 'GPIO 3 .* is held by I2C' --pins bl=3

	unplug
	modprobe i2c-gpio
	/firmware-tool other-bus
	refused 1 "GPIO 2 .* is held by '[a-z-]*'" --pins bl=2
}

test_a_wrong_answer_can_be_corrected() {
	export AT='Which are yours' SAY='' \
		DO='if [ -e /tmp/tried ]; then SAY="1\n"; else SAY="7,7,25,24,23,18\n"; fi; touch /tmp/tried'
	PINS=1 spy_is_set_up
	said 'given twice'
}

test_wrong_pins_show_nothing_and_are_not_saved() {
	with_firmware_tools
	wire "$SPY"
	# The trial is textlcd-gpio,pin_rs=26,pin_en=19,pin_d4=13,pin_d5=6,pin_d6=5,pin_d7=11 here.
	PINS=3 leaves_all_as_it_was 1 setup
	said 'check each wire'
}

test_other_pins_correct_a_line_or_add_a_display() {
	with_firmware_tools
	wire gpio
	wire "$SPY"
	run 0 setup --board gpio --yes
	refused 1 'is held by the display /dev/lcd;' --board spi --pins rs=20
	REPLACES=n PANEL=lcd1 run 0 setup --pins 7,8,25,24,23,18
	said 'the display is /dev/lcd1,'
	# Its trial is textlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,node_name=display1 too.
	saved textlcd-gpio \
		textlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,node_name=display1,number=1
	reboot gpio "$SPY"
	writes_to lcd lcd
	writes_to lcd1 lcd1

	run 0 setup --remove -d lcd1 --yes
	for again in first second; do
		run 0 setup --pins 7,8,25,24,23,18 --yes
		said Reboot
		saved textlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
	done
	textlcd list | grep -q 'until a reboot' || fail "$(textlcd list)"
}
