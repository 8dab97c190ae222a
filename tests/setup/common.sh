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
export BUS ADDRESS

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

# A Raspberry Pi with I2C off, whose system lacks the firmware's tools
new_system() {
	umount /boot 2>/dev/null || true
	rm -rf /etc/textlcd /etc/default /run/systemd /tmp/tools /tmp/loaded-overlays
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

# Nothing but the files is left. With no overlay, I2C is on.
reboot_into() {
	unplug
	rm -f /tmp/loaded-overlays
	wire "$1"
	/firmware-tool "${2-i2c_arm=on}"
}

# run STATUS ARGUMENT...: textlcd on a terminal, with the owner at it
run() {
	expected=$1
	shift
	status=0
	on-terminal owner textlcd "$@" >/tmp/said || status=$?
	[ "$status" = "$expected" ] || fail "status $status: $(cat /tmp/said)"
	# Telling boards apart breaks the panel's rules on purpose.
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
