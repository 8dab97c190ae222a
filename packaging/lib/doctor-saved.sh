# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# textlcd-doctor's check of the displays that setup has saved without an overlay.

SAVED_DISPLAYS=/etc/textlcd/displays

has_saved_displays() {
	tr '\r' '\n' 2>/dev/null <$SAVED_DISPLAYS | grep -qviE '^[[:space:]]*(#|format|$)'
}

# Only the command creates these displays, so it is also the one to read their file.
check_saved_displays() {
	has_saved_displays || return 0
	if ! command -v textlcd >/dev/null; then
		problem "$SAVED_DISPLAYS names a display, but the command that creates it is missing" \
			"sudo apt install textlcd-tools"
		return
	fi

	listing=$(textlcd list 2>&1)
	wrong=$(say "$listing" | sed -n "\\|$SAVED_DISPLAYS| s/^textlcd: //p")
	[ -z "$wrong" ] || problem "$wrong" "sudoedit $SAVED_DISPLAYS" "sudo textlcd setup --restore"
	missing=$(say "$listing" | grep -E 'not running: .*(its bus|--restore)')
	[ -z "$missing" ] || problem "a display in $SAVED_DISPLAYS is not running" "$missing" \
		"This starts it, or says why it cannot:" "sudo textlcd setup --restore"
}
