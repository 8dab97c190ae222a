# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the suites of setup and selftest add to tests/e2e/helpers.sh.
# shellcheck disable=SC2034,SC2154

COMMON='pcf8574'
MJKDZ='pcf8574 rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3'
LCDPROC='pcf8574 rs=4 rw=5 e=6 bl=7 bl-low=1 data=0,1,2,3'
JOYIT='pcf8574 rs=4 rw=5 e=7 bl=none data=0,1,2,3'
OLED='pcf8574 chip=ws0010 starts-as-hd44780=1 bl=none'
GROVE='i2c chip=aip31068 rgb=0x62'
CONFIG=/boot/firmware/config.txt
BUS=0
ADDRESS=0x27
SPY='gpio rs=7 e=8 data=25,24,23,18'
export BUS ADDRESS

set_up() {
	new_system
}

mkdir -p /dev/pts /boot /etc
[ -e /dev/pts/ptmx ] || mount -t devpts pts /dev/pts
modprobe -a i2c-dev leds-pca963x

with_firmware_tools() {
	ln -s /firmware-tool /tmp/tools/dtoverlay
	ln -s /firmware-tool /tmp/tools/dtparam
}

i2c_on() {
	/firmware-tool i2c_arm=on
}

forget_numbers() {
	echo , >/sys/module/textlcd/parameters/numbers
}

# A Raspberry Pi with I2C off, whose system lacks the firmware's tools
new_system() {
	umount /boot 2>/dev/null || true
	rm -rf /etc/textlcd /etc/default /run/systemd /tmp/tools /tmp/loaded-overlays
	rm -f /dev/lcd-* /tmp/contrast-down
	[ -c /dev/lcd ] || rm -f /dev/lcd
	forget_numbers
	mkdir /tmp/tools
	PATH=/tmp/tools:$PATH
	mount -t tmpfs -o size=64k boot /boot
	mkdir -p /boot/firmware/overlays
	printf 'dtparam=audio=on\n[cm4]\notg_mode=1\n' >$CONFIG
}

# wire 'BUS KEY=VALUE...': a panel that has had its time to start
wire() {
	add_panel "$1"
	usleep 500000
}

# power_cycle WIRING...: nothing but the files is left.
power_cycle() {
	unplug
	rm -f /tmp/loaded-overlays /dev/lcd-*
	forget_numbers
	for one_wiring; do wire "$one_wiring"; done
}

# reboot_into WIRING [OVERLAY]. With no overlay, I2C is on.
reboot_into() {
	power_cycle "$1"
	/firmware-tool "${2-i2c_arm=on}"
}

# The overlays in config.txt, each with the dtparam lines that follow it
saved_overlays() {
	awk -F '^dt[a-z]*=' '/^dtoverlay=/ { printf "%s%s", n++ ? "\n" : "", $2 }
		/^dtparam=/ && n { printf ",%s", $2 } END { if (n) print "" }' $CONFIG
}

# reboot WIRING...: as config.txt says. The kernel finds the last line's display first.
reboot() {
	power_cycle "$@"
	for spec in $(saved_overlays | tac); do /firmware-tool "$spec"; done
}

# saved OVERLAY...
saved() {
	same "$(saved_overlays | xargs)" "$*"
}

state() {
	find /boot /etc -type f -exec md5sum {} + -o -print | sort
	ls /sys/bus/i2c/devices /sys/bus/spi/devices /sys/class/misc
	find /sys/bus/platform/devices -name '*display*' | sort
	find /dev -name 'lcd*' -exec stat -c '%N %F' {} + | sort
	cat /tmp/loaded-overlays 2>/dev/null || true
	tr -s ',' '\n' </sys/module/textlcd/parameters/numbers | grep '=' | sort
	grep -s '^backlight ' "$SIMULATOR"/*/glass || true
}

# leaves_all_as_it_was STATUS ARGUMENT...
leaves_all_as_it_was() {
	before=$(state)
	run "$@"
	same "$(state)" "$before"
}

# writes_to NAME PANEL: what is written to /dev/NAME is on that panel's glass.
writes_to() {
	printf '\f%s' "is $1" >"/dev/$1"
	rows_are "$SIMULATOR/$2/text" "is $1"
}

# run STATUS ARGUMENT...: textlcd on a terminal, with the owner at it
run() {
	expected=$1
	shift
	status=0
	rm -f /tmp/asked /tmp/unsettled
	on-terminal owner "${TEXTLCD-textlcd}" "$@" >/tmp/said || status=$?
	[ ! -e /tmp/unsettled ] || fail "the suite must name the overlay $(cat /tmp/unsettled)"
	[ "$expected" = any ] || [ "$status" = "$expected" ] || fail "$*: status $status: $(cat /tmp/said)"
	forgive
}

# Telling boards apart breaks the panel's rules on purpose.
forgive() {
	for name in $panels; do
		echo 0 >"$SIMULATOR/$name/counters"
	done
}

said() {
	grep -q -e "$1" /tmp/said || fail "no '$1' in: $(cat /tmp/said)"
}

never_said() {
	! grep -q -e "$1" /tmp/said || fail "'$1' in: $(cat /tmp/said)"
}

# It shows the boot message, and the first line written to it stands alone.
has_text() {
	eventually grep -q "^$(uname -r | cut -c 1-4)" "$panel/text"
	echo Hello >"/dev/$display"
	glass_has 'display 1'
	shows Hello
}

is_lit() {
	grep -q '^backlight [1-9]' "$panel/glass" || fail "dark: $(cat "$panel/glass")"
}

# A program has a glyph, and a row that scrolls.
keep_in_use() {
	setting refresh_ms 7000
	lcd '\f\033[LG00e11111f1b1b1f00;\000 mine'
	textlcd row 1 'a row that is too long to fit'
	glyphs=$(grep -e ^glyph -e '^row *0' "$panel/glass")
	[ -n "$glyphs" ] || fail "$(cat "$panel/glass")"
}

is_still_in_use() {
	same "$(grep -e ^glyph -e '^row *0' "$panel/glass")" "$glyphs"
	all_hold refresh_ms=7000 alert_ms=3000 geometry=16x2 rom=a00
	row=$(tail -n 1 "$panel/text")
	echo 'a row that is too long to fit a row that is too' | grep -qF "$(echo "$row" | xargs)" ||
		fail "the second row is '$row'"
	eventually sh -c "! grep -qxF '$row' $panel/text"
}
