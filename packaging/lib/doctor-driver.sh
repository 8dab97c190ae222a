# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's way from a device tree node to the drivers that it needs.
# A NODE is a folder under TREE, and a DEVICE is /sys/bus/BUS/devices/NAME.

TREE=/sys/firmware/devicetree/base

compatible_of() {
	cut -d '' -f1 "$1/compatible"
}

# DEVICE's compatible, or the name that was written to new_device.
chip_of() {
	if [ -e "$1/of_node" ]; then compatible_of "$1/of_node"; else cat "$1/name"; fi
}

# Print the node that has a label.
labelled() {
	[ -e "$TREE/__symbols__/$1" ] && say "$TREE$(cut -d '' -f1 "$TREE/__symbols__/$1")"
}

# A node that gives a size in characters is a display, whatever its compatible.
display_nodes() {
	{
		find $TREE -name display-width-chars
		grep -rlszxF --include=compatible -f "$SHARE/compatibles" $TREE
	} 2>/dev/null | sed 's|/[^/]*$||' | sort -u | while read -r found; do
		if [ ! -e "$found/status" ] || grep -q ^ok "$found/status"; then
			say "$found"
		fi
	done
}

# The devices of displays that have no node: those of new_device and "textlcd setup".
added_displays() {
	for added in /sys/bus/platform/drivers/textlcd-gpio/*/misc; do
		added=${added%/misc}
		[ ! -e "$added" ] || [ -e "$added/of_node" ] || say "/sys/bus/platform/devices/${added##*/}"
	done
	for added in /sys/bus/i2c/devices/*-00??; do
		if [ ! -e "$added" ] || [ -e "$added/of_node" ]; then continue; fi
		if sed 's/.*,//' "$SHARE/compatibles" 2>/dev/null | grep -qxF "$(chip_of "$added")" ||
			[ "$(driver_of "$added")" = textlcd-i2c ] ||
			modprobe -R "i2c:$(chip_of "$added")" 2>/dev/null | grep -qx textlcd_i2c; then
			say "$added"
		fi
	done
}

device_of() {
	find -L /sys/bus/platform/devices /sys/bus/spi/devices /sys/bus/i2c/devices \
		-maxdepth 2 -name of_node -samefile "$1" 2>/dev/null | sed 's|/of_node$||; q'
}

bus_of() {
	set -- "${1#/sys/bus/}"
	say "${1%%/*}"
}

driver_of() {
	set -- "$(readlink "$1/driver")"
	say "${1##*/}"
}

# The kernel's last word on DEVICE. Driver core's own line has only a number, so it is second best.
probe_error() (
	log=$(dmesg 2>/dev/null | grep -F " ${1##*/}: ") || exit 0
	line=$(say "$log" | sed -n '/probe.* failed with error/!h; $ { x; /./!x; p; }')
	say "${line#*" ${1##*/}: "}"
)

# Print the node of each chip that one of the given property files points into.
# Each cell of "leds" is a phandle, and so is the first cell of a list of GPIOs.
chips_named() (
	phandles=$(find $TREE -name phandle)
	values=$(say "$phandles" | xargs -r od -An -v -tx1 -w4)
	cells=$(for property; do
		case $property in
		*/leds) od -An -v -tx1 -w4 "$property" ;;
		*) od -An -tx1 -N4 "$property" ;;
		esac
	done)
	for number in $(say "$values" | grep -nxF -- "$cells" | cut -d: -f1); do
		chip=$(say "$phandles" | sed -n "${number}s|/phandle||p")
		while [ ! -e "$chip/compatible" ] && [ "$chip" != $TREE ]; do
			chip=${chip%/*}
		done
		say "$chip"
	done | sort -u
)

# explain_chip ROLE NODE DEVICE, for a chip that no driver has taken
explain_chip() {
	title="the $1 ${3##*/} ($(compatible_of "$2"))"
	module=$(modprobe -R "$(cat "$3/modalias")" 2>/dev/null | head -n 1)
	if [ -z "$module" ]; then
		problem "$title has no driver in this kernel, $(uname -r)" \
			"It needs a kernel that is built with that driver."
		case $1 in
		backlight*)
			advise "Or choose the overlay's parameters so that the display has no \"leds\"."
			;;
		contrast*)
			advise "Raspberry Pi OS has none for any DAC or digital potentiometer. Take" \
				"\"io-channels\" out of the overlay, and use pin_contrast_pwm or a trimmer."
			;;
		esac
	elif [ ! -d "/sys/module/$module" ] && modinfo -n "$module" 2>/dev/null | grep -q ^/; then
		problem "$title needs $module, which is not loaded" "sudo modprobe $module"
	else
		problem "$title has not started" "$(probe_error "$3")" \
			"Check its wires, and that the overlay is the one for this board."
		if [ "$1" = expander ] && is_on_i2c "$3" && check_address "$3"; then
			find_address "$3"
		fi
	fi
}

# check_chips ROLE PROPERTY...: fail if one of those chips has no driver.
check_chips() {
	role=$1 all_started=true
	shift
	[ -e "$1" ] || return 0
	for chip_node in $(chips_named "$@"); do
		chip_device=$(device_of "$chip_node")
		if [ -n "$chip_device" ] && [ ! -e "$chip_device/driver" ]; then
			explain_chip "$role" "$chip_node" "$chip_device"
			all_started=false
		fi
	done
	$all_started
}

explain_not_built() {
	problem "$1 is not built for this kernel, $(uname -r)" "$(kernel_advice)"
	if ! has_headers "$(uname -r)" && is_32_bit_on_64_bit_kernel; then
		return
	elif command -v dkms >/dev/null; then
		advise "sudo dkms autoinstall" "sudo modprobe $1"
	else
		advise "sudo apt install dkms" "In the textlcd checkout: sudo make install" \
			"sudo modprobe $1"
	fi
}

# explain_unbound DEVICE DRIVER
explain_unbound() {
	name=${1##*/}
	deferred=/sys/kernel/debug/devices_deferred
	if [ ! -r $deferred ] && [ "$(id -u)" != 0 ]; then
		problem "$2 has not taken $name, and only root can read why" \
			"sudo textlcd-doctor"
	elif reason=$(grep -s "^$name	" $deferred); then
		reason=${reason#*	}
		problem "the probe of $name is deferred: ${reason:-no reason given}" \
			"It needs a GPIO, PWM, DAC, LED or supply whose driver is not there." \
			"Enable that in config.txt or load its module; the display then starts."
	else
		reason=$(probe_error "$1")
		problem "the probe of $name failed: ${reason:-the kernel log no longer says why}"
		if is_on_i2c "$1" && may_be_absent "$reason"; then
			find_address "$1"
		elif say "$reason" | grep -q EBUSY; then
			advise "Another device has one of its pins. List them with: sudo cat /sys/kernel/debug/gpio"
		elif [ -e "$1/of_node" ]; then
			advise "Correct the overlay's parameters in config.txt, and reboot."
		fi
		advise "To try again: echo $name | sudo tee /sys/bus/$(bus_of "$1")/drivers/$2/bind"
	fi
}

check_node() {
	device=$(device_of "$1")
	if [ -z "$device" ]; then
		problem "the bus of ${1#*/base} is off, or has no driver" \
			"Put dtparam=spi=on or dtparam=i2c_arm=on in config.txt, and reboot."
		return
	fi
	check_device "$device"
	check_pins "$1"
}

# check_suppliers NODE: fail if a chip that the display waits for has no driver.
check_suppliers() {
	check_chips expander "$1"/*-gpios && check_chips "backlight chip" "$1/leds" &&
		check_chips "contrast chip" "$1/io-channels"
}

check_device() {
	device=$1
	! is_on_i2c "$device" || check_address "$device" || return 0
	bus=$(bus_of "$device")
	driver=textlcd-$bus
	[ "$bus" != platform ] || driver=textlcd-gpio
	holder=$(driver_of "$device")

	if [ "$holder" = "$driver" ]; then
		check_display "$device"
		check_chips "backlight chip" "$device/of_node/leds"
	elif [ ! -d "/sys/bus/$bus/drivers/$driver" ] && ! modinfo "$driver" >/dev/null 2>&1; then
		explain_not_built "$driver"
		[ "$holder" != hd44780 ] ||
			advise "Until then and a reboot, the in-tree hd44780 driver runs the display."
	elif [ "$holder" = hd44780 ]; then
		problem "the in-tree hd44780 driver holds ${device##*/}" \
			"sudo modprobe $driver && sudo rmmod hd44780" \
			"echo ${device##*/} | sudo tee /sys/bus/$bus/drivers_probe" \
			"If it is back after a reboot, see what loads it: grep -r hd44780 /etc/modules*"
	elif [ ! -d "/sys/bus/$bus/drivers/$driver" ]; then
		problem "$driver is built but not loaded" "sudo modprobe $driver"
	elif check_suppliers "$device/of_node"; then
		explain_unbound "$device" "$driver"
	fi
}
