# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What textlcd-doctor knows of I2C boards, all from the table i2c-boards. Telling boards
# apart takes writing to them, which only "textlcd setup" does, after asking.
# An ADDRESS is two hex digits, and RANGES are as in 0x20-0x27,0x38-0x3f.

# table WORD: print the rest of each row that starts with WORD.
table() {
	sed -n "s/^$1 //p" "$LIB/i2c-boards"
}

# in_ranges ADDRESS RANGES
in_ranges() (
	IFS=,
	for range in $2; do
		[ $((0x$1 < ${range%-*} || 0x$1 > ${range#*-})) = 1 ] || exit 0
	done
	exit 1
)

is_backpack() {
	chip_of "$1" | grep -q pcf857
}

# Print the row of the first board that has DEVICE's chip. Fail if none has.
board_of() {
	if is_backpack "$1"; then
		table board | grep -m 1 '^backpack '
	else
		table board | grep -m 1 -E "^\S+ (\S+ )?$(chip_of "$1" | sed 's/.*,//') "
	fi
}

# Print the RANGES of DEVICE's chip, or nothing if the table lacks it.
ranges_of() {
	board_of "$1" | cut -d ' ' -f5
}

ranges_in_words() {
	ranges_of "$1" | sed -E 's/(0x..)-\1/\1/g; s/-/ to /g; s/,/, or /g'
}

# can_be_at DEVICE ADDRESS. A chip that the table lacks can be anywhere.
can_be_at() {
	set -- "$2" "$(ranges_of "$1")"
	[ -z "$2" ] || in_ranges "$1" "$2"
}

# Print the row of each board that can be at ADDRESS. Those that are usually there come first.
boards_at() {
	{
		table board | grep -F " 0x$1 "
		table board | grep -vF " 0x$1 "
	} | while read -r row; do
		! in_ranges "$1" "$(say "$row" | cut -d ' ' -f5)" || say "$row"
	done
}

# list_boards ADDRESS [DEVICE]: without setup, the user has to choose among the boards.
list_boards() (
	! command -v textlcd >/dev/null || exit 0
	if [ -n "${2:-}" ] && [ ! -e "$2/of_node" ]; then
		advise "The boards that can be at 0x$1, by their names for new_device:"
		boards_at "$1" | while read -r _ name _ _ _ _ title; do
			[ "$name" = - ] || advise "    $name: $title"
		done
		exit
	fi
	advise "The boards that can be at 0x$1, each with its line for $(config_files | sed 's/ / and /'):"
	boards_at "$1" | while read -r _ _ _ _ _ overlay title; do
		advise "    # $title" "    dtoverlay=$overlay,addr=0x$1"
	done
	advise "Use one, and reboot. For a 20x4, add ,display_width=20,display_height=4"
)
