# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's checks of config.txt and the overlays that it names.

# Print every copy of the overlay NAME that the firmware may load.
firmware_copies() {
	overlay_prefixes | while read -r prefix; do
		[ ! -e "$prefix$1.dtbo" ] || say "$prefix$1.dtbo"
	done
}

explain_overlay() {
	lacking=$(overlay_prefixes | while read -r prefix; do
		[ -s "$prefix$1.dtbo" ] || say "${prefix%/*}"
	done | head -n 1)
	if [ -e "$SHARE/overlays/$1.dtbo" ] && [ -n "$lacking" ]; then
		problem "$1.dtbo is missing from $lacking, or empty" \
			"sudo $SHARE/firmware-overlays add" "sudo reboot"
	elif [ -n "$(firmware_copies "$1")" ]; then
		problem "$1 is in config.txt, but the firmware has not applied it" \
			"sudo reboot" \
			"If that does not help, check the [section] it is in, and: sudo vclog --msg"
		! config_displays | grep -q "^unsound.dtoverlay=$1" ||
			advise "The firmware may misread a line that has a space or a comment in it," \
				"or more than 98 characters."
	else
		problem "config.txt names $1, and there is no such overlay" \
			"ls $SHARE/overlays" "sudoedit $(config_files)"
	fi
}

# No bus is searched here: a PC's lead to its memory modules and monitors.
explain_no_config() {
	problem "no overlay: no display is set up, and there is no config.txt"
	advise_setup "For a display on I2C, with the number of its bus for N:" N-
	read -r _ name _ usual _ <<-END
		$(table board)
	END
	advise "Or by hand, for a backpack at $usual:" \
		"    echo $name $usual | sudo tee /sys/bus/i2c/devices/i2c-N/new_device"
	for adapter in /sys/bus/i2c/devices/i2c-*/name; do
		[ ! -e "$adapter" ] || advise "$(basename "${adapter%/name}") is $(cat "$adapter")"
	done
	[ ! -d "$TREE" ] || advise "Or have the boot loader apply an overlay from $SHARE/overlays."
}

explain_no_line() {
	problem "no overlay: $(boot_folder)/config.txt names no display"
	! search_header || return 0
	advise_setup "This finds the display, and switches I2C on if it is off:"
	read -r _ _ _ usual _ overlay _ <<-END
		$(table board)
	END
	advise "Or by hand, for a backpack at $usual ($SHARE/overlays has the others):" \
		"echo dtoverlay=$overlay | sudo tee -a $(config_files)" "sudo reboot"
}

explain_no_display() {
	if ! has_config; then
		explain_no_config
		return
	elif config_is_pointer; then
		problem "/boot/config.txt only points to the real file" "sudo mount /boot/firmware"
		return
	fi
	overlays=$(display_overlays)
	[ -n "$overlays" ] || explain_no_line
	for overlay in $overlays; do
		explain_overlay "$overlay"
	done
}

check_config_lasts() {
	lost=$(displays_not_lasting)
	[ -z "$lost" ] ||
		problem "the next kernel update will erase the display's line from config.txt" \
			"Put it in $CUSTOM_CONFIG as well:" "$lost"
}
