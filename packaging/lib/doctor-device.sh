# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's checks of a display that the driver has: its files and settings.

# Under sudo, answer for the user who typed it.
check_access() {
	user=${SUDO_USER:-$(id -un)}
	group=$(stat -c %G "/dev/$1")
	if [ "$group" = root ]; then
		problem "no permission: udev has not given /dev/$1 to a group" \
			"sudo udevadm control --reload" \
			"sudo udevadm trigger -s misc -s tty -s leds"
	elif [ "$user" != root ] && ! id -nG "$user" | tr ' ' '\n' | grep -qxF "$group"; then
		problem "no permission: $user is not in the group $group" \
			"sudo usermod -aG $group $user" "Then log in again."
	elif [ ! -w "/dev/$1" ]; then
		problem "no permission: this session began before $user joined $group" \
			"Log in again, or: newgrp $group"
	fi
}

# check_level DEVICE SETTING USUAL
check_level() {
	grep -qsx 0 "$sys/$2" || return 0
	at_zero="the $2 of /dev/$file is at 0"
	if [ "$(od -An -tu4 "$1/of_node/hit,default-$2-percent" 2>/dev/null | tr -d ' ')" = 0 ]; then
		note "$at_zero, as its overlay's default_$2 asks"
	elif [ "$2" = contrast ] && chip_of "$1" 2>/dev/null | grep -q 'st703[26]'; then
		note "$at_zero, which can be right for this controller at 5 V" \
			"To try the others: textlcd-doctor --contrast /dev/$file"
	else
		problem "$at_zero" "echo $3 > $sys/$2"
	fi
}

# check_display DEVICE
check_display() {
	file=$(ls "$1/misc")
	sys=/sys/class/misc/$file
	say "/dev/$file: $(cat "$sys/geometry") on $(cat "$sys/bus"), ROM $(cat "$sys/rom")"
	[ -f "/dev/$file" ] || check_access "$file"
	if [ "$(cat "$sys/status")" != ok ]; then
		problem "the bus to /dev/$file fails" \
			"Check its wires and power; the text comes back by itself."
		! is_on_i2c "$1" || find_address "$1"
	elif is_on_i2c "$1"; then
		check_is_backpack "$1"
	else
		# shellcheck disable=SC2034 # textlcd-doctor reads it.
		write_only=true
	fi
	check_level "$1" backlight 100
	check_level "$1" contrast 60
}

# While there is no display, root's "echo >/dev/lcd" makes an ordinary file. The
# kernel does not replace it when the display appears.
check_ordinary_files() {
	for file in /dev/lcd /dev/lcd[0-9]* /dev/lcd-* /dev/ttyLCD[0-9]*; do
		if [ ! -f "$file" ] || [ -L "$file" ]; then continue; fi
		number=$(cat "/sys/class/misc/${file#/dev/}/dev" "/sys/class/tty/${file#/dev/}/dev" 2>/dev/null)
		problem "$file is an ordinary file, so what is written to it reaches no display" \
			"sudo rm $file" \
			"${number:+sudo mknod -m 600 $file c ${number%:*} ${number#*:}}" \
			"sudo udevadm trigger -s misc -s tty"
	done
}
