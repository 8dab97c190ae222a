# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the setup of release 1.2 has saved. Cases for slow_setup.py.
# shellcheck disable=SC2034,SC2086,SC2154

released() {
	TEXTLCD=textlcd-1.2 run 0 setup "$@" --yes
}

# each_board CHECK: gives it a wiring, an address, the geometry, and the options for setup.
each_board() {
	$1 "$COMMON size=20x4" 0x27 20x4 --size 20x4
	$1 "$COMMON size=16x1-split addr=0x3f" 0x3f 16x1-split --size 16x1-split
	$1 "$OLED" 0x27 16x2 --oled
	$1 "$MJKDZ addr=0x20" 0x20 16x2
	$1 "$COMMON bl-low=1" 0x27 16x2 --board backpack-low
	$1 'mcp23008 addr=0x21' 0x21 16x2
	$1 "$GROVE" 0x3e 16x2 --board grove
	$1 'i2c chip=st7032 bl=none' 0x3e 16x2 --board st7032 --size 16x2
}

# It is listed and needs no change, and then takes a label and is removed.
is_understood() {
	holds geometry $size
	has_text
	textlcd list | grep -q "^/dev/lcd  *-  *$size  *i2c-0 $address  *ok$" || fail "$(textlcd list)"
	leaves_all_as_it_was 0 setup --address $address --yes
	said 'saved already'
	run 0 setup --label front --yes
	writes_to lcd-front lcd
	run 0 setup --remove --yes
	textlcd list 2>&1 | grep -q 'no display' || fail "$(textlcd list)"
}

from_config_txt() {
	wiring=$1 address=$2 size=$3
	shift 3
	new_system
	reboot_into "$wiring"
	released --address $address "$@"
	reboot "$wiring"
	eventually test -c /dev/lcd
	is_understood
}

from_displays() {
	wiring=$1 address=$2 size=$3
	shift 3
	new_system
	umount /boot
	reboot_into "$wiring"
	released --address $address "$@"
	reboot_into "$wiring"
	run 0 setup --restore
	is_understood
}

# The release writes these:
# textlcd-i2c,addr=0x27,display_width=20,display_height=4 textlcd-i2c,addr=0x27,ws0010
# textlcd-i2c,addr=0x3f,display_width=16,display_height=1,split_row textlcd-i2c,mjkdz,addr=0x20
# textlcd-i2c,bl_active_low,addr=0x27 textlcd-adafruit-backpack,addr=0x21
# textlcd-aip31068,addr=0x3e textlcd-st7032,addr=0x3e,display_width=16,display_height=2
test_config_txt() {
	modprobe pinctrl-mcp23s08_i2c
	each_board from_config_txt
}

test_displays() {
	each_board from_displays
}

test_modules_on_gpio_and_spi() {
	released --board gpio --size 20x4
	released --board amc0802br-spi
	saved textlcd-gpio,display_width=20,display_height=4 textlcd-amc0802br-spi
	reboot 'spi size=8x2' 'gpio size=20x4'
	same "$(textlcd list | tr -s ' ')" '/dev/lcd - 8x2 spi rs=25,cs=8 ok
/dev/lcd1 - 20x4 gpio rs=20,e=21,d4=6,d5=13,d6=19,d7=26 ok'
	run 0 setup --board amc0802br-spi --yes
	saved textlcd-gpio,display_width=20,display_height=4,number=1 textlcd-amc0802br-spi
}
