# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd setup and detect. Cases for test_setup.py.
# shellcheck disable=SC2034,SC2086,SC2154

# ends_in_text WIRING OVERLAY [--OPTION...]: at once, and from OVERLAY after a reboot
ends_in_text() {
	wiring=$1 overlay=$2
	shift 2
	new_system
	reboot_into "$wiring"
	run 0 setup "$@"
	saved "$overlay"
	has_text
	case $wiring in *bl=none*) ;; *) is_lit ;; esac
	reboot_into "$wiring" "$overlay"
	has_text
	case $wiring in *bl=none*) ;; *) is_lit ;; esac
}

# What was sent to ADDRESS: "writes N reads N bytes_written N"
traffic() {
	sed -n "s/^$1 //p" $SIMULATOR/i2c-addresses
}

no_data_was_sent() {
	! grep -v 'reads 0 bytes_written 0' $SIMULATOR/i2c-addresses || fail "data was sent"
}

test_the_common_backpack_from_a_new_system() {
	with_firmware_tools
	wire "$COMMON"
	run 0 setup
	said 'I2C was off'
	has_text
	is_lit
	same "$(cat $CONFIG)" 'dtparam=audio=on
[cm4]
otg_mode=1
[all]
dtoverlay=textlcd-i2c,addr=0x27'
	same "$(cat $CONFIG.before-textlcd)" "$(head -n 3 $CONFIG)"
	# shellcheck disable=SC2046
	set -- $(tail -n 1 /tmp/said)
	if [ "$2" -gt 4 ] || [ "$4" -gt 2000 ]; then fail "$*"; fi
	cp /tmp/said /out/transcript
}

test_each_backpack() {
	ends_in_text "$COMMON bl-low=1" textlcd-i2c,bl_active_low,addr=0x27
	ends_in_text "$COMMON bl-hidden=1" textlcd-i2c,addr=0x27
	ends_in_text "$MJKDZ" textlcd-i2c,mjkdz,addr=0x27
	ends_in_text "$LCDPROC" textlcd-i2c,lcdproc,addr=0x27
	ends_in_text "$JOYIT" textlcd-i2c,joyit,addr=0x27
	modprobe pinctrl-mcp23s08_i2c
	ends_in_text 'mcp23008 addr=0x27' textlcd-adafruit-backpack,addr=0x27
}

test_each_backpack_with_rw_grounded() {
	ends_in_text "$COMMON rw=none" textlcd-i2c,addr=0x27
	said '^answers 4 '
	ends_in_text "$COMMON rw=none bl-low=1" textlcd-i2c,bl_active_low,addr=0x27
	ends_in_text "$MJKDZ rw=none" textlcd-i2c,mjkdz,addr=0x27
	ends_in_text "$LCDPROC rw=none" textlcd-i2c,lcdproc,addr=0x27
	ends_in_text "$JOYIT rw=none" textlcd-i2c,joyit,addr=0x27
}

test_an_oled_on_a_backpack() {
	for wiring in "$OLED" "$OLED rw=none" 'pcf8574 chip=ws0010 bl=none'; do
		ends_in_text "$wiring" textlcd-i2c,addr=0x27,ws0010
	done
	ends_in_text "$OLED" textlcd-i2c,addr=0x27,ws0010 --address 27 --oled --yes
	said '^answers 0 '
}

test_sizes() {
	ends_in_text "$COMMON size=20x4" textlcd-i2c,addr=0x27,display_width=20,display_height=4
	ends_in_text "$COMMON size=16x1-split" \
		textlcd-i2c,addr=0x27,display_width=16,display_height=1,split_row
	for size in 8x2 16x1 16x4 40x2; do
		reboot_into "$COMMON size=$size"
		run 0 setup
		holds geometry $size
		has_text
	done
}

# Each board comes with the number of answers that it takes.
test_whatever_the_panel_held() {
	for board in "4:$COMMON" "4:$MJKDZ" "4:$LCDPROC" "4:$JOYIT" "4:$OLED" \
		"4:$COMMON rw=none" "4:$OLED rw=none" "[5-7]:$LCDPROC rw=none"; do
		for faults in 'instruction 0x20 0x07 0x18 0x08:pulse 0' 'instruction 0x28:pulse 0xf 1' \
			'instruction 0x28 0x7f:scramble-cgram' 'instruction 0x38 0xff:scramble-ddram' \
			'instruction 0x28 0x80:data 0xff:instruction 0x80:pulse 3'; do
			new_system
			reboot_into "${board#*:}"
			echo "$faults" | tr : '\n' | while read -r fault; do inject "$fault"; done
			run 0 setup
			said "^answers ${board%%:*} "
			case $board in *rw=none) ;; *) said 'Found: ' ;; esac
			has_text
		done
	done
}

test_a_grove_is_lit_and_never_read() {
	export ADDRESS=0x3e
	echo 0 >$SIMULATOR/i2c-counters
	ends_in_text "$GROVE" textlcd-aip31068,addr=0x3e
	traffic 0x3e | grep -q ' reads 0 ' || fail "0x3e: $(traffic 0x3e)"
}

test_a_grove_that_is_taken_for_a_backpack_is_not_read() {
	export ADDRESS=0x3e BOARD=backpack
	reboot_into "$GROVE"
	echo 0 >$SIMULATOR/i2c-counters
	leaves_all_as_it_was 1 setup
	leaves_all_as_it_was 1 setup --board backpack
	said 'no text was seen'
	traffic 0x3e | grep -q ' reads 0 ' || fail "0x3e: $(traffic 0x3e)"
}

test_a_backpack_at_a_grove_s_address() {
	export ADDRESS=0x3e BOARD=backpack
	ends_in_text "$COMMON addr=0x3e" textlcd-i2c,addr=0x3e
}

test_the_other_backlight_chips() {
	export ADDRESS=0x3e
	for board in 0x60:pca9633:waveshare_rgb 0x30:ktd2026:grove_v5 0x6b:sn3193:dfrobot_mono \
		0x2d:dfrobot:dfrobot_rgb_v2; do
		chip=${board#*:}
		new_system
		reboot_into "i2c chip=aip31068 rgb=${board%%:*} rgb-chip=${chip%:*}"
		run 0 setup
		saved "textlcd-aip31068,${board##*:},addr=0x3e"
		has_text
		is_lit
	done
}

test_the_firmware_s_tools_give_a_grove_its_leds() {
	export ADDRESS=0x3e
	with_firmware_tools
	wire "$GROVE"
	run 0 setup
	has_text
	eventually setting backlight_color ff0000
	eventually glass_has 'color 255 0 0'
}

test_displays_with_i2c_of_their_own() {
	export ADDRESS=0x3c BOARD=us2066
	ends_in_text 'i2c chip=us2066 bl=none' textlcd-us2066,addr=0x3c
	export ADDRESS=0x3e BOARD=st7032
	ends_in_text 'i2c chip=st7032 bl=none' \
		textlcd-st7032,addr=0x3e,display_width=16,display_height=2
}

test_modules_on_gpio_and_spi() {
	export BOARD=2
	with_firmware_tools
	wire gpio
	run 0 setup
	same "$(grep -A 4 '^   2 .*, ' /tmp/said | grep -cE 'AMC1602B|AMC0802BR|AC-082A|AMC2004AR')" 5
	said ' 6 E  *GPIO 21  *40'
	saved textlcd-amc1602b
	has_text
	[ ! -e /sys/bus/i2c/devices/i2c-0 ] || fail "I2C was left on"
	leaves_all_as_it_was 0 setup --board amc1602b --yes

	unplug
	new_system
	run 0 setup --board amc2004ar-spi
	said ' 8 /CSB  *GPIO 8  *24'
	said Reboot
	reboot_into 'spi size=20x4' textlcd-amc2004ar-spi
	saved textlcd-amc2004ar-spi
	has_text

	unplug
	new_system
	with_firmware_tools
	wire 'spi size=20x4'
	# The pattern comes through textlcd-spi with no parameters.
	PINS=1 run 0 setup --board spi
	saved textlcd-spi,display_width=20,display_height=4
	has_text
}

test_i2c_is_switched_on_at_boot_without_the_firmware_s_tools() {
	run 0 setup
	said 'Reboot, and run'
	same "$(tail -n 2 $CONFIG)" '[all]
dtparam=i2c_arm=on'
	leaves_all_as_it_was 1 setup
}

test_no_data_before_consent() {
	i2c_on
	wire "$COMMON"
	wire "$GROVE"
	echo 0 >$SIMULATOR/i2c-counters
	run 0 detect
	said '^0x27 answers'
	said '^0x3e answers'
	export ADDRESS=none BOARD=0
	leaves_all_as_it_was 1 setup
	leaves_all_as_it_was 1 setup --yes
	fails_with 'give --address' textlcd setup --yes </dev/null >/dev/null
	no_data_was_sent
	same "$(wc -l <$SIMULATOR/i2c-addresses)" 16
}

test_another_driver_s_address_is_left_alone() {
	i2c_on
	wire "$COMMON"
	modprobe gpio-pcf857x
	echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
	echo 0 >$SIMULATOR/i2c-counters
	export BOARD=0
	for command in setup 'setup --address 0x27 --yes' 'detect --address 0x27'; do
		leaves_all_as_it_was 1 $command
		said 'in use by pcf857x'
	done
	same "$(traffic 0x27)" ''
}

test_a_running_display_with_no_device_file_gets_one() {
	reboot_into "$COMMON" textlcd-i2c,addr=0x27
	eventually test -e /dev/lcd
	mv /dev/lcd /dev/elsewhere
	run 0 setup
	has_text
	mv /dev/elsewhere /dev/lcd
}

test_a_boot_partition_that_is_not_mounted() {
	reboot_into "$COMMON"
	rm $CONFIG
	printf 'DO NOT EDIT THIS FILE\n\nIt has moved to %s\n' $CONFIG >/boot/config.txt
	leaves_all_as_it_was 1 setup
	said 'mount /boot/firmware'
}

test_a_boot_partition_that_cannot_be_written() {
	i2c_on
	wire "$COMMON"
	mount -o remount,ro /boot
	leaves_all_as_it_was 1 setup
	said 'Read-only.*nothing was changed; mount it writable'
	mount -o remount,rw /boot

	# There is room for the backup, but not for the new file.
	echo >/boot/spare
	cat /dev/zero >/boot/filler 2>/dev/null || rm /boot/spare
	leaves_all_as_it_was 1 setup
	said 'nothing was changed; that partition is full'

	rm /boot/filler
	export AT='Make this change' SAY='y\n' DO="echo '# meanwhile' >>$CONFIG"
	run 1 setup
	said 'edited meanwhile'
	same "$(tail -n 1 $CONFIG)" '# meanwhile'
}

test_a_second_run_changes_nothing() {
	i2c_on
	wire "$COMMON"
	run 0 setup
	leaves_all_as_it_was 0 setup
	has_text
	reboot_into "$COMMON" textlcd-i2c,addr=0x27
	leaves_all_as_it_was 0 setup
	said 'saved already'
	has_text
}

test_the_usual_answers_are_those_of_the_running_display() {
	reboot_into "$OLED size=20x4"
	run 0 setup
	saved textlcd-i2c,addr=0x27,ws0010,display_width=20,display_height=4
	leaves_all_as_it_was 0 setup --address 0x27 --yes
	holds geometry 20x4
}

test_a_wrong_line_is_put_right() {
	printf 'dtoverlay=textlcd-i2c,refresh_ms=0\r\ndtparam=audio=on' >$CONFIG
	reboot_into "$MJKDZ" textlcd-i2c,addr=0x27
	run 0 setup
	said '- dtoverlay=textlcd-i2c,refresh_ms=0$'
	said Reboot
	same "$(tr '\r\n' RN <$CONFIG)" \
		'dtoverlay=textlcd-i2c,mjkdz,addr=0x27,refresh_ms=0RNdtparam=audio=on'
}

# The driver's bytes have filled the expander's registers with rubbish.
test_adafruit_s_backpack_after_the_wrong_line() {
	echo dtoverlay=textlcd-i2c >$CONFIG
	reboot_into 'mcp23008 addr=0x27' textlcd-i2c,addr=0x27
	lcd 'Some text\n'
	run 0 setup --address 0x27 --yes
	saved textlcd-adafruit-backpack,addr=0x27
}

test_each_system_s_files() {
	i2c_on
	wire "$COMMON"
	set -- setup --address 0x27 --yes

	# Debian's own image
	mkdir /etc/default
	printf '# It is automatically generated\n# /etc/default/raspi-firmware-custom\n' >$CONFIG
	run 0 "$@"
	saved textlcd-i2c,addr=0x27
	same "$(cat /etc/default/raspi-firmware-custom)" dtoverlay=textlcd-i2c,addr=0x27
	leaves_all_as_it_was 0 "$@"

	# Ubuntu, with the line in an included file, and a loop of includes
	new_system
	mkdir -p /boot/firmware/current/overlays
	touch /boot/firmware/overlays/textlcd-i2c.dtbo /boot/firmware/current/overlays/README
	printf 'os_prefix=current/\ninclude user.txt\n' >$CONFIG
	printf 'include config.txt\ndtoverlay=textlcd-i2c,joyit\n' >/boot/firmware/user.txt
	run 0 "$@"
	said 'will not find textlcd-i2c.dtbo'
	same "$(tail -n 1 /boot/firmware/user.txt)" dtoverlay=textlcd-i2c,addr=0x27
	same "$(tail -n 1 $CONFIG)" 'include user.txt'
	touch /boot/firmware/current/overlays/textlcd-i2c.dtbo
	leaves_all_as_it_was 0 "$@"
	never_said 'will not find'
	# With no README there, the firmware goes to the shared folder.
	rm /boot/firmware/current/overlays/README /boot/firmware/overlays/textlcd-i2c.dtbo
	leaves_all_as_it_was 0 "$@"
	said 'will not find textlcd-i2c.dtbo'

	# An older Raspberry Pi OS, with a link
	rm -r /boot/firmware
	echo '# mine' >/boot/mine.txt
	chmod 640 /boot/mine.txt
	ln -s mine.txt /boot/config.txt
	run 0 "$@"
	same "$(tail -n 1 /boot/mine.txt) $(stat -c %a /boot/mine.txt)" \
		'dtoverlay=textlcd-i2c,addr=0x27 640'

	printf '\377\376#\0\n\0' >/boot/mine.txt
	leaves_all_as_it_was 1 "$@"
	said UTF-16
}

test_a_machine_with_no_overlays() {
	umount /boot
	rmmod textlcd-sim
	trap 'unplug; rmmod textlcd-sim; modprobe textlcd-sim' EXIT
	modprobe textlcd-sim i2c_adapter=1
	configure i2c smbus=1
	wire "$MJKDZ size=20x4"
	run 0 setup
	said '^   0  textlcd-sim'
	has_text
	leaves_all_as_it_was 0 setup --bus 0

	# Another adapter has its number after this reboot.
	panels=
	displays=0
	rmmod textlcd-sim
	modprobe textlcd-sim
	i2c_on
	run 1 setup --restore
	said 'there is no bus'
	[ ! -e /dev/lcd ] || fail "restored on another adapter"
	unplug
	rmmod textlcd-sim
	modprobe textlcd-sim i2c_adapter=1
	wire "$MJKDZ size=20x4"
	echo 'display nonsense' >>/etc/textlcd/displays
	run 1 setup --restore
	said 'line 4 of /etc/textlcd/displays'
	holds geometry 20x4
	has_text

	sed -i 's/^format 1/format 3/' /etc/textlcd/displays
	leaves_all_as_it_was 1 setup --bus 0
	said 'upgrade textlcd'
	panels=
}

test_a_saved_bus_gets_another_number() {
	umount /boot
	reboot_into "$COMMON"
	run 0 setup
	unplug
	modprobe i2c-gpio
	/firmware-tool other-bus
	i2c_on
	wire "$COMMON"
	run 0 setup --restore --bus 1
	[ -e /sys/bus/i2c/devices/1-0027 ] || fail "$(ls /sys/bus/i2c/devices)"
	has_text
}

test_the_status_service_is_offered() {
	i2c_on
	wire "$COMMON"
	mkdir -p /run/systemd/system
	printf '#!/bin/sh\necho "$*" >>/tmp/tools/calls\n' >/tmp/tools/systemctl
	chmod +x /tmp/tools/systemctl
	run 0 setup --size 20x2
	[ ! -e /tmp/tools/calls ] || fail "enabled unasked"
	export AT='show the IP address' SAY='s\n'
	run 0 setup
	same "$(cat /tmp/tools/calls)" 'enable --now textlcd-status'
}

# detects WIRING ADDRESS LINE
detects() {
	reboot_into "$1 addr=$2"
	run 0 detect --address "$2"
	same "$(grep -v -e '^#' -e '^answers' /tmp/said)" "dtoverlay=$3,addr=$2"
}

test_detect() {
	detects "$COMMON" 0x3f textlcd-i2c
	detects "$COMMON bl-low=1" 0x27 textlcd-i2c,bl_active_low
	detects "$MJKDZ" 0x20 textlcd-i2c,mjkdz
	detects "$LCDPROC" 0x20 textlcd-i2c,lcdproc
	detects "$JOYIT" 0x27 textlcd-i2c,joyit
	detects mcp23008 0x20 textlcd-adafruit-backpack
	detects mcp23017 0x20 textlcd-adafruit-plate
	detects "$GROVE" 0x3e textlcd-aip31068
	detects "$COMMON rw=none" 0x27 textlcd-i2c
	said 'R/W is grounded'
	run 1 detect --address 0x26
	run 1 detect --address 0x60
	run 1 detect --bus 7
	run 2 detect --address 0x100
	configure i2c hang=1
	run 1 detect
	said hangs
}

test_a_board_that_the_chip_contradicts() {
	reboot_into "$MJKDZ"
	leaves_all_as_it_was 1 setup --address 0x27 --board backpack --yes
	said "reads back as the board 'mjkdz'"
	for options in '--board none' '--size 40x4 --address 27' '--address 0x60' '--board grove --address 27'; do
		run 2 setup $options
	done
}
