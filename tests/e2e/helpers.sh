# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Plugs simulated displays in and judges their glass. The checks are about the
# first display, or the one that `use` names. They avoid starting processes,
# which is slow in the guest.

SIMULATOR=/sys/kernel/debug/textlcd-sim
panels=
displays=0

fail() {
	echo "$*"
	exit 1
}

same() {
	[ "$1" = "$2" ] || fail "got '$1', expected '$2'"
}

use() {
	display=$1
	sysfs=/sys/class/misc/$1
	panel=$SIMULATOR/$1
}

# add_panel BUS [KEY=VALUE...]: named after the display that will drive it.
add_panel() {
	name=lcd${displays#0}
	echo "add $name $*" >$SIMULATOR/control
	panels="$panels $name"
	displays=$((displays + 1))
}

# As in config.txt. The host prepares each one that starts a line of a script.
dtoverlay() {
	echo "/overlays/$1" >/sys/kernel/debug/e2e-overlay/apply
}

remove_overlays() {
	echo >/sys/kernel/debug/e2e-overlay/remove
}

# plug OVERLAY BUS [KEY=VALUE...]
plug() {
	spec=$1
	shift
	add_panel "$@"
	dtoverlay "$spec"
	eventually test -c "/dev/$name"
}

# configure i2c|spi [KEY=VALUE...]: how the bus behaves, until unplug.
configure() {
	echo "$*" >$SIMULATOR/control
}

# A 20x4 that shows "before", behind a GPIO driver that reports no failed write.
plug_an_expander() {
	modprobe pinctrl-mcp23s08_i2c
	plug mcp23008 mcp23008 size=20x4 osc=190000
	lcd 'before\r'
}

hang_an_expander() {
	plug_an_expander
	configure i2c hang=1
}

unplug() {
	configure i2c
	configure spi
	remove_overlays
	for folder in "$SIMULATOR"/*/; do
		[ -d "$folder" ] || continue
		folder=${folder%/}
		echo "remove ${folder##*/}" >$SIMULATOR/control
	done
	panels=
	displays=0
}

replug() {
	unplug
	plug "$@"
}

load_textlcd() {
	modprobe -a textlcd-gpio textlcd-spi textlcd-i2c
}

# Both drivers claim hit,hd44780, so only one can be loaded.
switch_to_in_tree() {
	rmmod textlcd_gpio
	modprobe hd44780
}

switch_to_textlcd() {
	rmmod hd44780
	modprobe textlcd-gpio
}

# Sets $driver and $device to what bind and unbind need.
find_driver() {
	driver=$(readlink -f "$sysfs/device/driver")
	device=$(readlink -f "$sysfs/device")
	device=${device##*/}
}

unbind() {
	find_driver
	echo "$device" >"$driver/unbind"
}

bind_again() {
	echo "$device" >"$driver/bind"
}

# Takes printf's arguments. The text is on the glass when it returns.
lcd() {
	# shellcheck disable=SC2059
	printf "$@" >"/dev/$display"
}

inject() {
	echo "$*" >"$panel/fault"
}

# eventually CHECK...: within five seconds.
eventually() {
	tries=100
	until ("$@") >/dev/null 2>&1 || [ $((tries -= 1)) = 0 ]; do
		usleep 50000
	done
	[ $tries != 0 ] || "$@" || fail "never true: $*"
}

# within SECONDS COMMAND...: for a wait that must have an end.
within() {
	seconds=$1
	shift
	read -r began _ </proc/uptime
	"$@"
	read -r ended _ </proc/uptime
	awk "BEGIN { exit $ended - $began > $seconds }" ||
		fail "$*: from $began s to $ended s, expected $seconds s at most"
}

# rows_are FILE [ROW...]: trailing spaces and blank rows need not be given.
rows_are() {
	file=$1
	actual=
	expected=
	shift
	while IFS= read -r row; do
		actual="$actual|${row%"${row##*[! ]}"}"
		expected="$expected|${1-}"
		[ $# = 0 ] || shift
	done <"$file"
	same "$actual|" "$expected|$*"
}

# A code that is not ASCII shows as ?.
shows() {
	rows_are "$panel/text" "$@"
}

reads() {
	rows_are "/dev/$display" "$@"
}

# field FILE KEY: sets $value to the rest of the line that starts with KEY.
field() {
	while read -r line; do
		case "$line " in
		"$2 "*)
			value=${line#"$2"}
			value=${value# }
			return 0
			;;
		esac
	done <"$1"
	return 1
}

# Each argument is the start of a line in the simulator's glass file.
glass_has() {
	for start; do
		field "$panel/glass" "$start" || fail "no '$start' in $(cat "$panel/glass")"
	done
}

glass_lacks() {
	for start; do
		! field "$panel/glass" "$start" || fail "unexpected '$start $value'"
	done
}

reset_counters() {
	echo 0 >"$panel/counters"
}

# counts COUNTER OPERATOR NUMBER
counts() {
	field "$panel/counters" "$1"
	test "$value" "$2" "$3" || fail "$1 is $value, expected $2 $3"
}

# ddram_holds ADDRESS CODES [CHIP], in two-line mode.
ddram_holds() {
	field "$panel/state" "ddram${3-0}"
	column=$(((($1 >> 6) * 40 + $1 % 64) * 3 + 1))
	same "$(echo "$value" | cut -c "$column-$((column + ${#2} - 1))")" "$2"
}

setting() {
	echo "$2" >"$sysfs/$1"
}

holds() {
	read -r value <"$sysfs/$1"
	same "$1=$value" "$1=$2"
}

# all_hold FILE=VALUE...
all_hold() {
	for pair; do
		holds "${pair%=*}" "${pair#*=}"
	done
}

# fails_with MESSAGE COMMAND...
fails_with() {
	message=$1
	shift
	! "$@" 2>/tmp/error || fail "succeeded: $*"
	grep -q "$message" /tmp/error || fail "$*: $(cat /tmp/error), expected $message"
}

mark_log() {
	echo 'e2e: mark' >/dev/kmsg
}

new_log() {
	dmesg | awk '/e2e: mark/ { n = 0; next } { kept[n++] = $0 }
		END { for (i = 0; i < n; i++) print kept[i] }'
}

# logged COUNT PATTERN, since the case began or mark_log.
logged() {
	[ "$(new_log | grep -c -e "$2")" = "$1" ] || fail "expected $1 of '$2' in: $(new_log)"
}

no_violations() {
	for name in $panels; do
		use "$name"
		field "$panel/counters" violations
		[ "$value" = 0 ] || fail "$name: $(grep 'violation_.* [^0]' "$panel/counters")"
	done
}

# is GEOMETRY CONTROLLER BUS ROM
is() {
	holds geometry "$1"
	holds controller "$2"
	holds bus "$3"
	holds rom "$4"
	echo Hello >/dev/lcd
	echo world >/dev/lcd
	glass_has "rom $4"
	shows Hello world
}

remember_glass() {
	healthy=$(cat "$panel/glass")
}

# The glass is as remember_glass saw it.
is_healthy() {
	same "$(cat "$panel/glass")" "$healthy"
}

# Before post-init-providers, the kernel probes and unbinds a display with its LEDs.
kernel_waits_for_leds() {
	case $(uname -r) in 6.[0-8].*) ;; *) return 1 ;; esac
}

suspend_devices() {
	# The kernel would spend five seconds busy-waiting.
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# A suite may replace this.
set_up() {
	plug textlcd-amc1602b gpio osc=190000
}

# No case may break the controller's timing, unless it resets the counters.
run_case() {
	echo "=== $1"
	mark_log
	(
		set -e
		set_up
		"$1"
		no_violations
	)
	echo "=== status $?"
	unplug
}

use lcd
modprobe -a textlcd-sim e2e-overlay
load_textlcd
