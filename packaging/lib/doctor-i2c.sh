# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's checks of I2C addresses, and its search for a display at another.
#
# A read can hang a Grove display until its power is cycled, and a written byte
# would switch the outputs of someone else's expander. So the search sends only
# the address, as a write (SMBus Quick Write). Some EEPROMs act even on that, so
# it keeps to the addresses of backpacks, expanders and display controllers.
ADDRESS_RANGES='0x20-0x27 0x38-0x3f'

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

is_backpack() {
	chip_of "$1" | grep -q pcf857
}

# Print the addresses that answer on DEVICE's bus, leaving out those of other
# known devices. Fail if the bus cannot be searched.
answering_addresses() (
	number=$(adapter_of "$1")
	if [ ! -e "/dev/i2c-$number" ] && [ ! -d /sys/module/i2c_dev ]; then
		modprobe -q i2c-dev || exit
		trap 'rmmod i2c-dev' EXIT
	fi
	for range in $ADDRESS_RANGES; do
		# With -q it fails, and does not read, on an adapter without Quick Write.
		table=$(i2cdetect -y -q "$number" "${range%-*}" "${range#*-}") || exit
		for cell in $table; do
			known=${1%-*}-00$cell
			case $cell in
			[23][0-9a-f]) if [ "$known" = "$1" ] || [ ! -e "$known" ]; then say "$cell"; fi ;;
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
	if ! is_backpack "$1" || [ ! -e "$1/of_node" ]; then return; fi
	[ "$(address_of "$1")" = 3f ] && usual=27 || usual=3f
	advise "Backpacks are usually at 0x27 or 0x3f. To try 0x$usual, put this in config.txt:"
	suggest_lines "$(chip_of "$1")" "$(overlay_line "$1")" "$usual"
}

find_address() {
	searched=true
	if ! answers=$(answering_addresses "$1" 2>/dev/null); then
		explain_no_search "$1"
	elif say "$answers" | grep -qx "$(address_of "$1")"; then
		advise "A chip answers at 0x$(address_of "$1") now: it may have a loose wire, or be slow to start."
	elif [ -z "$answers" ]; then
		advise "No display answers at another address. Check SDA, SCL, ground and power."
	elif [ ! -e "$1/of_node" ]; then
		for answer in $answers; do
			suggest_new_device "$1" "$answer"
		done
		advise_setup "Or let this find the board, and bring it back at each boot:" "$1"
	else
		current=$(overlay_line "$1")
		files=$(config_files | sed 's/ / and /')
		for answer in $answers; do
			advise "A chip answers at 0x$answer. If that is the display, change its line in" \
				"$files to this, and reboot:"
			suggest_lines "$(chip_of "$1")" "$current" "$answer"
		done
		! config_lines | grep -q '^dtparam=\(.*,\)\?addr=' ||
			advise "Also remove addr= from a dtparam= line that follows it."
		advise_setup "Or let this tell which board it is, and write the line:" "$1"
	fi
	[ "$(chip_of "$1" | sed 's/.*,//')" != st7032 ] ||
		advise "An AQM0802 or AQM1602 often acknowledges too weakly for the pull-up resistors on" \
			"a Pi's GPIO 2 and 3. Put an I2C repeater such as a PCA9515 in between, or use" \
			"dtoverlay=i2c-gpio on other pins, with 10 kOhm pull-ups."
}

# Fail for an address that DEVICE's chip cannot have: whatever answers there is another chip.
check_address() {
	case $(chip_of "$1"):$(address_of "$1") in
	*pcf857*:2[0-7] | *pcf857*:3[89a-f] | *mcp230*:2[0-7]) return 0 ;;
	*pcf857*) chip=PCF8574 range='0x20 to 0x27, or 0x38 to 0x3f' ;;
	*mcp230*) chip=MCP230xx range='0x20 to 0x27' ;;
	*:3[c-f]) return 0 ;;
	*aip31068:* | *rw1063:* | *st703[26]:* | *us2066:*)
		chip='display controller' range='0x3c to 0x3f'
		;;
	*) return 0 ;;
	esac
	problem "no $chip can be at 0x$(address_of "$1"): it is at $range"
	case $(address_of "$1") in
	2d | 30 | 6[02b]) advise "That is the backlight chip of a Grove, Waveshare or DFRobot board." ;;
	esac
	[ ! -e "$1/driver" ] || advise "The driver writes into the chip that is there. To stop it:" \
		"echo ${1##*/} | sudo tee $1/driver/unbind"
	find_address "$1"
	return 1
}

has_common_pin_map() {
	map=$1/of_node/hit,pin-map
	if [ -e "$map" ]; then
		[ "$(od -An -v -tu4 --endian=big "$map" | tr -d ' \n')" = 01234567 ]
	else
		chip_of "$1" | grep -qxE '(.*,)?(hd44780|ws0010)-pcf8574'
	fi
}

# Other boards acknowledge a common backpack's bytes, and stay blank. A real one
# can be set to their addresses too, so this is not counted as a fault.
check_is_backpack() {
	is_backpack "$1" || return 0
	case $(address_of "$1") in
	3c | 3e) suggest=suggest_built_in ;;
	20) has_common_pin_map "$1" && suggest=suggest_other_backpacks || return 0 ;;
	*) return 0 ;;
	esac
	note "if the glass is blank, the display at 0x$(address_of "$1") may be another board"
	[ ! -e "$1/of_node" ] || $suggest "$(overlay_line "$1")" "$(address_of "$1")"
	advise_setup "This tells which it is:" "$1"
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
		note "a chip answers on I2C at 0x$answer, and no overlay names it" \
			"If that is the display, its line in $(config_files | sed 's/ / and /') is:"
		suggest_lines pcf8574 textlcd-i2c "$answer"
	done
	advise_setup "This tells which board it is, and writes the line:"
}
