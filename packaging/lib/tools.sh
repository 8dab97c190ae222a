# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Remove the command and the Python package that "make install" put in place.
# ROOT is empty, or the folder of another system.

# It holds the folder of the Python package, which differs between systems.
TOOLS_MARK=$ROOT/usr/share/textlcd/tools-installed

has_package() {
	[ -e "$ROOT/var/lib/dpkg/info/$1.prerm" ]
}

# tell_systemd ARGUMENT...: a service that fails is no reason to stop half-way.
tell_systemd() {
	[ -n "$ROOT" ] || [ ! -d /run/systemd/system ] || systemctl "$@" || true
}

disable_services() {
	tell_systemd stop textlcd-status.service
	for link in "$ROOT"/etc/systemd/system/*.wants/textlcd-status.service; do
		case $(readlink "$link") in
		/lib/systemd/* | /usr/lib/systemd/*)
			rm "$link"
			rmdir --ignore-fail-on-non-empty "${link%/*}"
			;;
		esac
	done
}

remove_command() {
	rm -f "$ROOT/usr/bin/textlcd" "$ROOT/usr/lib/systemd/system/textlcd-status.service" \
		"$ROOT/usr/lib/udev/rules.d/60-textlcd-setup.rules" \
		"$ROOT/usr/share/man/man1/textlcd.1" "$ROOT/usr/share/man/man1/textlcd-setup.1"
}

remove_python() {
	rm -rf "$ROOT$(cat "$TOOLS_MARK")/textlcd"
}

# What a package has taken over since is that package's to remove.
remove_tools() {
	[ -s "$TOOLS_MARK" ] || return 0
	if ! has_package textlcd-tools; then
		disable_services
		remove_command
		tell_systemd daemon-reload
	fi
	has_package python3-textlcd || remove_python
	rm "$TOOLS_MARK"
}
