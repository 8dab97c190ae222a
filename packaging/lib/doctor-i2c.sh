# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's checks of I2C addresses, and its search for a display at another.
#
# A read can hang a Grove display until its power is cycled, and a written byte
# would switch the outputs of someone else's expander. So the search sends only
# the address, as a write (SMBus Quick Write). Some EEPROMs act even on that, so
# it keeps to the addresses of backpacks, expanders and display controllers.

is_on_i2c() {
	[ "$(bus_of "$1")" = i2c ]
}

# The name of an I2C device is its bus number and address: 1-0027.
address_of() {
	say "${1##*-00}"
}

adapter_of() {
	set -- "${1##*/}"
	say "${1%-*}"
}

# Whether a probe's error message fits a chip that did not answer.
may_be_absent() {
	say "$1" | grep -qE '^$|answer|ENXIO|EREMOTEIO|EIO|error -(5|6|121)$'
}

# Print the addresses that answer on DEVICE's bus, leaving out those of other
# known devices. Fail if the bus cannot be searched.
answering_addresses() (
	number=$(adapter_of "$1")
	if [ ! -e "/dev/i2c-$number" ] && [ ! -d /sys/module/i2c_dev ]; then
		modprobe -q i2c-dev || exit
		trap 'rmmod i2c-dev' EXIT
	fi
	for range in $(table search | tr , ' '); do
		# With -q it fails, and does not read, on an adapter without Quick Write.
		cells=$(i2cdetect -y -q "$number" "${range%-*}" "${range#*-}") || exit
		for cell in $cells; do
			known=${1%-*}-00$cell
			case $cell in
			[1-7][0-9a-f]) if [ "$known" = "$1" ] || [ ! -e "$known" ]; then say "$cell"; fi ;;
			esac
		done
	done
)

explain_no_search() {
	if [ "$(id -u)" != 0 ]; then
		advise "To search for its address: sudo textlcd-doctor"
	elif ! command -v i2cdetect >/dev/null; then
		advise "To search for its address, install this and run textlcd-doctor again:" \
			"sudo apt install i2c-tools"
	else
		advise "This I2C bus cannot be searched without reading, which hangs some displays."
	fi
	[ -z "$(ranges_of "$1")" ] || advise "Its chip can be at $(ranges_in_words "$1")."
}

# suggest_move DEVICE ADDRESS: say how to look for the same chip at ADDRESS.
suggest_move() {
	if [ -e "$1/of_node" ]; then
		advise "If that is the display, give it addr=0x$2 in $(config_files | sed 's/ / and /')," \
			"in place of any other addr=, and reboot."
	else
		adapter=${1%/*}/i2c-$(adapter_of "$1")
		advise "If that is the display:" \
			"echo 0x$(address_of "$1") | sudo tee $adapter/delete_device" \
			"echo $(chip_of "$1") 0x$2 | sudo tee $adapter/new_device"
	fi
}

find_address() {
	searched=true
	if ! answers=$(answering_addresses "$1" 2>/dev/null); then
		explain_no_search "$1"
	elif say "$answers" | grep -qx "$(address_of "$1")"; then
		advise "A chip answers at 0x$(address_of "$1") now: it may have a loose wire, or be slow to start."
	elif [ -z "$answers" ]; then
		advise "No display answers at another address. Check SDA, SCL, ground and power."
	else
		for answer in $answers; do
			advise "A chip answers at 0x$answer."
			! can_be_at "$1" "$answer" || suggest_move "$1" "$answer"
			list_boards "$answer" "$1"
		done
		advise_setup "This tells which board it is, and saves it:" "$1"
	fi
	[ "$(chip_of "$1" | sed 's/.*,//')" != st7032 ] ||
		advise "An AQM0802 or AQM1602 often acknowledges too weakly for the pull-up resistors on" \
			"a Pi's GPIO 2 and 3. Put an I2C repeater such as a PCA9515 in between, or use" \
			"dtoverlay=i2c-gpio on other pins, with 10 kOhm pull-ups."
}

suggest_other_board() {
	list_boards "$(address_of "$1")" "$1"
	advise_setup "This tells which board it is:" "$1"
}

# Fail for an address that DEVICE's chip cannot have: whatever answers there is another chip.
check_address() {
	at=$(address_of "$1")
	! can_be_at "$1" "$at" || return 0
	chip=$(chip_of "$1" | sed 's/.*,//')
	# Controllers take much the same bytes, so one's line may well drive another.
	if boards_at "$at" | grep -q '^controller ' && board_of "$1" | grep -q '^controller '; then
		note "the $chip is made for $(ranges_in_words "$1"), so 0x$at may be another board"
		[ ! -e "$1/driver" ] || suggest_other_board "$1"
		return 0
	fi
	problem "no $chip can be at 0x$at: it is at $(ranges_in_words "$1")"
	! table lights | grep -qw "0x$at" || advise "Some boards have their backlight's chip there."
	[ ! -e "$1/driver" ] || advise "The driver writes into the chip that is there. To stop it:" \
		"echo ${1##*/} | sudo tee $1/driver/unbind"
	find_address "$1"
	return 1
}

has_common_pin_map() {
	map=$1/of_node/hit,pin-map
	if [ -e "$map" ]; then
		[ "$(od -An -v -tu4 --endian=big "$map" | tr -d ' \n')" = "$(table pins)" ]
	else
		chip_of "$1" | grep -q 'pcf8574$'
	fi
}

# Other boards acknowledge a common backpack's bytes, and stay blank. A real one
# can be set to their addresses too, so this is not counted as a fault.
check_is_backpack() {
	is_backpack "$1" || return 0
	case $(table board | grep -F " 0x$(address_of "$1") ") in
	controller*) ;;
	expander*) has_common_pin_map "$1" || return 0 ;;
	*) return 0 ;;
	esac
	note "if the glass is blank, the display at 0x$(address_of "$1") may be another board"
	suggest_other_board "$1"
}

# Print the number of the bus on a Pi's header. Other buses lead to parts that are not ours to poke.
header_bus() (
	has_config || exit
	node=$(labelled i2c_arm || labelled i2c1) || exit
	find -L /sys/bus/i2c/devices -maxdepth 2 -name of_node -samefile "$node" 2>/dev/null |
		sed -n 's|.*/i2c-\([0-9]*\)/of_node$|\1|p' | grep .
)

# Say what answers on the header and has no driver. Fail if nothing was found.
search_header() {
	! $searched || return
	searched=true
	number=$(header_bus) || return
	answers=$(answering_addresses "/sys/bus/i2c/devices/$number-" 2>/dev/null) || {
		[ "$(id -u)" = 0 ] || say "To search the header's I2C bus too: sudo textlcd-doctor"
		return 1
	}
	[ -n "$answers" ] || return
	for answer in $answers; do
		note "a chip answers on I2C at 0x$answer, and no overlay names it"
		list_boards "$answer"
	done
	advise_setup "This tells which board it is, and writes the line:"
}
