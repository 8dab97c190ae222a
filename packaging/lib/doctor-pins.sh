# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's list of a display's pins. People mix up a Pi's GPIO numbers
# and the places on its header, and the driver cannot tell.

# What is on each header pin, from 1 to 40
HEADER='3V3 5V 2 5V 3 GND 4 14 GND 15 17 18 27 GND 22 23 3V3 24 10 GND
9 25 11 8 GND 7 0 1 5 GND 6 12 13 GND 19 16 26 20 GND 21'
LAST_GPIO=27

# Read a number both ways: set "place" to that GPIO's header pin, and "other"
# to what is on the header pin of that number.
look_up_pin() {
	place='' other='' count=0
	for signal in $HEADER; do
		count=$((count + 1))
		[ "$signal" != "$1" ] || place="header pin $count"
		[ $count != "$1" ] || other=$signal
	done
	case $other in [0-9] | [0-9][0-9]) other="GPIO $other" ;; esac
}

# named_gpios PROPERTY NAME...: print the name and number of each GPIO that is the Pi's own.
named_gpios() {
	property=$1
	shift
	[ -e "$property" ] || return 0
	od -An -v -tu4 --endian=big -w12 "$property" | while read -r chip gpio _ && [ $# != 0 ]; do
		[ "$chip" -ne "$header_chip" ] || say "pin_$1 $gpio"
		shift
	done
}

pins_of() (
	header_chip=$(od -An -tu4 --endian=big "$(labelled gpio)/phandle" 2>/dev/null) || exit 0
	named_gpios "$1/rs-gpios" rs
	named_gpios "$1/rw-gpios" rw
	named_gpios "$1/enable-gpios" en en2
	if [ "$(stat -c %s "$1/data-gpios" 2>/dev/null)" = 96 ]; then
		named_gpios "$1/data-gpios" d0 d1 d2 d3 d4 d5 d6 d7
	else
		named_gpios "$1/data-gpios" d4 d5 d6 d7
	fi
	named_gpios "$1/backlight-gpios" bl
	named_gpios "$1/reset-gpios" reset
)

# check_pins NODE
check_pins() {
	has_config || return 0
	pins=$(pins_of "$1")
	[ -n "$pins" ] || return 0
	say "The pins of ${1##*/}, which the overlay takes as GPIO numbers:"
	beyond=false meant=
	while read -r parameter number; do
		look_up_pin "$number"
		printf '    %-13sGPIO %s is %s%s\n' "$parameter=$number" "$number" \
			"${place:-not on the header}" "${other:+ (header pin $number is $other)}"
		[ "$number" -gt $LAST_GPIO ] || continue
		beyond=true
		case $other in GPIO*) meant=$meant,$parameter=${other#GPIO } ;; esac
	done <<-END
		$pins
	END
	# A Compute Module has more GPIOs than a header.
	if $beyond && ! grep -qs 'Compute Module' "$TREE/model"; then
		problem "the header ends at GPIO $LAST_GPIO, so some of these lead nowhere" \
			"${meant:+If you counted header pins, write: ${meant#,}}" \
			"Check the other pins against the list too, and reboot."
	fi
}
