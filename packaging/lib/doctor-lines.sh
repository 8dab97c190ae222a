# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The lines that textlcd-doctor suggests for an I2C address. Telling boards
# apart takes writing to them, which only "textlcd setup" does, after asking.

# Print the first of the overlay lines on standard input that puts COMPATIBLE on I2C.
first_i2c_overlay() (
	prefixes=$(overlay_prefixes && say "$SHARE/overlays/")
	while read -r line; do
		for prefix in $prefixes; do
			file=$prefix${line%%,*}.dtbo
			if [ -e "$file" ] && grep -qF "$1" "$file" && grep -q i2c "$file"; then
				say "$line"
				exit
			fi
		done
	done
)

# Print DEVICE's overlay and parameters, without addr: from config.txt, if it is there.
overlay_line() (
	configured=$(display_overlays)
	address=0x$(address_of "$1")
	{
		say "$configured" | grep -iE ",addr=($address|$((address)))(,|$)"
		say "$configured" | grep -v ,addr=
		for file in "$SHARE"/overlays/*.dtbo; do
			file=${file##*/}
			say "${file%.dtbo}"
		done
	} | first_i2c_overlay "$(chip_of "$1")" | sed 's/,addr=[^,]*//g'
)

# Those parameters of an overlay LINE that hold with any other overlay.
portable_parameters() (
	set -f
	IFS=,
	for parameter in $1; do
		case $parameter in
		display_width=* | display_height=* | label=* | i2c-path=*) printf ,%s "$parameter" ;;
		esac
	done
)

# suggest_built_in LINE ADDRESS: displays with I2C of their own, which look like backpacks.
suggest_built_in() {
	case $2 in
	3c)
		advise "An Orient Display module whose name ends in -I2C is at 0x3c, and is no backpack:" \
			"    dtoverlay=textlcd-rw1063-i2c$(portable_parameters "$1")" \
			"So is a character OLED with a US2066:" \
			"    dtoverlay=textlcd-us2066$(portable_parameters "$1")"
		;;
	3e)
		advise "A Grove, Waveshare or DFRobot board is at 0x3e, and is no backpack:" \
			"    dtoverlay=textlcd-aip31068$(portable_parameters "$1")" \
			"So is an AQM0802, or another module with an ST7032:" \
			"    dtoverlay=textlcd-st7032$(portable_parameters "$1")"
		;;
	esac
}

# suggest_other_backpacks LINE ADDRESS: those that are sold at 0x20.
suggest_other_backpacks() {
	set -- "$(portable_parameters "$1"),addr=0x$2"
	advise "Adafruit's backpack:" "    dtoverlay=textlcd-adafruit-backpack$1" \
		"Adafruit's plate with keys:" "    dtoverlay=textlcd-adafruit-plate$1" \
		"An mjkdz or GY-I2CLCD backpack:" "    dtoverlay=textlcd-i2c,mjkdz$1"
}

# suggest_lines CHIP LINE ADDRESS: CHIP is the one that LINE describes.
suggest_lines() {
	moved="    dtoverlay=${2:-OVERLAY},addr=0x$3"
	backpack="    dtoverlay=textlcd-i2c$(portable_parameters "$2"),addr=0x$3"
	case $1:$3 in
	*pcf857*:3[ce] | *mcp230*:3[ce])
		suggest_built_in "$2" "$3"
		case $1 in *pcf857*) advise "If it is a backpack after all:" "$moved" ;; esac
		;;
	*pcf857*:2[0-6])
		suggest_other_backpacks "$2" "$3"
		advise "Any other backpack:" "$moved"
		;;
	*pcf857*) advise "$moved" ;;
	*mcp230*:27) advise "$moved" "Or, if it is a PCF8574 backpack:" "$backpack" ;;
	*mcp230*:2?)
		advise "$moved"
		suggest_other_backpacks "$2" "$3"
		advise "Any other backpack:" "$backpack"
		;;
	*mcp230*) advise "$backpack" ;;
	*:3[c-e]) advise "$moved" ;;
	*:3f) advise "$moved" "Or, if it is a PCF8574 backpack:" "$backpack" ;;
	*) suggest_lines pcf8574 "textlcd-i2c$(portable_parameters "$2")" "$3" ;;
	esac
}

# suggest_new_device DEVICE ADDRESS: the same for a display that has no overlay.
suggest_new_device() {
	adapter=${1%/*}/i2c-$(adapter_of "$1")
	advise "A chip answers at 0x$2. If that is the display:" \
		"echo 0x$(address_of "$1") | sudo tee $adapter/delete_device" \
		"echo $(chip_of "$1") 0x$2 | sudo tee $adapter/new_device"
}
