# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Read a Raspberry Pi's config.txt. ROOT is empty, or the folder of another system.
# The command has a reader of its own, and tests/config-samples/ judges both.

# Debian's own image writes config.txt anew at each kernel update, and adds this file to it.
CUSTOM_CONFIG=/etc/default/raspi-firmware-custom

boot_folder() {
	if [ ! -e "$ROOT/boot/firmware/config.txt" ] && [ -e "$ROOT/boot/config.txt" ]; then
		printf '%s\n' "$ROOT/boot"
	else
		printf '%s\n' "$ROOT/boot/firmware"
	fi
}

has_config() {
	[ -e "$(boot_folder)/config.txt" ]
}

# Raspberry Pi OS has a raspi-firmware package too, so only the file's heading tells.
config_is_generated() {
	set -- "$(boot_folder)/config.txt"
	grep -qsF 'automatically generated' "$1" && grep -qF raspi-firmware "$1"
}

# While /boot/firmware is not mounted, /boot/config.txt is only a note that points there.
config_is_pointer() {
	set -- "$(boot_folder)/config.txt"
	[ "$1" = "$ROOT/boot/config.txt" ] && grep -qF /boot/firmware/config.txt "$1" &&
		! grep -q = "$1"
}

# Print the files that a lasting change to config.txt goes in.
config_files() {
	printf %s "$(boot_folder)/config.txt"
	! config_is_generated || printf ' %s' "$ROOT$CUSTOM_CONFIG"
}

# Print FILE's filters, and each setting as "VERDICT KEY=VALUE". A line is unsound if the
# firmware may misread it: it has a space or a comment in it, or goes past column 98. A "#" in
# a boot message is text, and is hidden while comments are cut off.
plain_lines() {
	tr '\r' '\n' <"$1" | LC_ALL=C sed -E '
		s/^\xef\xbb\xbf//; s/\s+$//
		/^\s*(#|$)/d
		/^\s*\[/ { s/^\s*/filter /; b }
		/\S\s|,#|^[^=]*=#|^.{99}/ { s/^\s*/unsound /; b value }
		s/^\s*/sound /
		:value
		s/^(\w+ [^=[:space:]]*)[=[:space:]]?\s*=?\s*/\1=/
		:message
		s/(boot_message=[^,#]*)#/\1\x01/
		t message
		:comment
		s/^([^=]*=(([^"]|"[^"]*")*[,[:space:]])?)#.*/\1/
		t comment
		s/\x01/#/g; s/\s+$//'
}

# read_config FILE SECTION. Filters add up, and [all] goes back to the SECTION that
# included FILE. Each file is read once, which also ends a loop of includes.
read_config() {
	[ -f "$1" ] || return 0
	set -- "$(realpath "$1")" "$2"
	case $files_read in *"<$1>"*) return 0 ;; esac
	files_read="$files_read<$1>"
	while read -r verdict line; do
		case $section:$line in
		*:'[all]'*) section=$2 ;;
		*:'[none]'*) section=none ;;
		all:'['*) section=some ;;
		none:* | *:) continue ;;
		*:include=*) read_config "$(boot_folder)/${line#*=}" "$section" ;;
		esac
		[ "$verdict" != filter ] || line=$section
		printf '%s\n' "$verdict $line"
	done <<-END
		$(plain_lines "$1")
	END
}

# config_lines [FILE]: print "VERDICT KEY=VALUE", and "filter all", "some" or "none". It
# reads every section but [none], since a card can be moved to another model.
config_lines() (
	files_read='' section=all
	read_config "${1:-$(boot_folder)/config.txt}" all
)

# config_displays [FILE]: print a line for each display. It has the verdict, the dtoverlay
# line, and each dtparam line that counts wherever that does, with tabs between them.
config_displays() (
	{ config_lines "$@" && echo sound dtoverlay=; } | {
		display=
		while read -r verdict line; do
			case $verdict:$line in
			filter:all) follows=true ;;
			filter:*) follows=false ;;
			*:dtoverlay=*)
				[ -z "$display" ] || printf '%s\t%s\n' "$whole" "$display"
				display='' whole=$verdict follows=true
				case ${line#*=} in textlcd* | hd44780*) display=$line ;; esac
				;;
			*:dtparam=*)
				if [ -z "$display" ] || ! $follows; then continue; fi
				display="$display	$line"
				[ "$verdict" = sound ] || whole=$verdict
				;;
			esac
		done
	}
)

# Print the name of each display's overlay.
display_overlays() {
	config_displays | sed 's/^[^=]*=//; s/[^[:alnum:]_-].*//'
}

# Print the lines of each display that Debian's next config.txt will lack.
displays_not_lasting() (
	config_is_generated || exit 0
	lasting=$(config_displays "$ROOT$CUSTOM_CONFIG" | cut -f2-)
	config_displays | cut -f2- | grep -vxF -- "$lasting" | tr '\t' '\n'
)

# Print each PREFIX from which the firmware may load ${PREFIX}NAME.dtbo. Debian's
# own image has no overlays folder, so the folder of a PREFIX need not exist yet.
#
# An os_prefix has overlays of its own only if a README is among them, and else shares
# those that have no os_prefix. "overlay_prefixes all" prints it either way.
overlay_prefixes() (
	set -f
	boot=$(boot_folder)
	# Each value follows a "=", because it may be empty.
	systems='' names=''
	for line in $(config_lines | cut -d ' ' -f2); do
		case $line in
		*..*) ;;
		upstream_kernel=1) systems="$systems =upstream/" ;;
		os_prefix=*) systems="$systems ${line#os_prefix}" ;;
		overlay_prefix=*) names="$names ${line#overlay_prefix}" ;;
		esac
	done
	for name in $names =overlays/; do
		some_own=false some_share=false
		for system in $systems; do
			system=$boot/${system#=}
			if [ -f "$system${name#=}README" ] || [ "${1:-}" = all ]; then
				printf '%s\n' "$system${name#=}"
				some_own=true
			elif [ -d "${system%/*}" ]; then
				some_share=true
			fi
		done
		shared=$boot/${name#=}
		if [ -d "${shared%/*}" ]; then
			printf '%s\n' "$shared"
		elif $some_own && ! $some_share; then
			continue
		elif [ -n "$names" ] && [ "${names#*"$name"}" = "$names" ]; then
			# The default folder is not made if config.txt names only others.
			continue
		elif [ -z "$names" ] && [ -d "$ROOT/boot/overlays" ]; then
			printf '%s\n' "$ROOT/boot/overlays/"
		elif [ -e "$boot/config.txt" ]; then
			printf '%s\n' "$shared"
		fi
	done | sort -u
)
