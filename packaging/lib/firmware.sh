# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Read a Raspberry Pi's config.txt. ROOT is empty, or the folder of another system.

boot_folder() {
	if [ ! -e "$ROOT/boot/firmware/config.txt" ] && [ -e "$ROOT/boot/config.txt" ]; then
		printf '%s\n' "$ROOT/boot"
	else
		printf '%s\n' "$ROOT/boot/firmware"
	fi
}

# read_config FILE DEPTH. It reads every [section] but [none], since a card can be
# moved to another model. The limit on the depth ends a loop of includes.
read_config() (
	file=$(boot_folder)/$1
	[ -f "$file" ] && [ "$2" -lt 4 ] || exit 0
	sed 's/\r//; /^\s*\[none\]/,/^\s*\[all\]/d' "$file" | while read -r word rest || [ -n "$word" ]; do
		case $word in
		include) read_config "$rest" $(($2 + 1)) ;;
		'#'* | '') ;;
		*) printf '%s\n' "$word${rest:+ $rest}" ;;
		esac
	done
)

config_lines() {
	read_config config.txt 0
}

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
	for line in $(config_lines); do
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
