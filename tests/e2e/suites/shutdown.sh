# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# What on_shutdown leaves on the glass. A machine goes down only once, so eight
# displays go down together.

plug_every_kind() {
	plug textlcd-amc1602b,pin_bl=18 gpio bl=18 osc=190000
	plug textlcd-amc0802br-spi spi size=8x2 osc=147000
	plug textlcd-i2c,addr=0x22 pcf8574 addr=0x22 osc=190000
	plug textlcd-i2c,addr=0x23 pcf8574 addr=0x23 osc=190000
	plug textlcd-i2c,addr=0x24,on_shutdown=keep pcf8574 addr=0x24 osc=190000
	plug textlcd-i2c,addr=0x25,on_shutdown=keep,clear_delay_ms=2000 pcf8574 addr=0x25
	plug textlcd-i2c,addr=0x26,on_shutdown=off pcf8574 addr=0x26 osc=190000
	plug in-tree,node_name=old,pin_d4=30,pin_d5=31,pin_d6=32,pin_d7=33,pin_rs=34,pin_en=35,pin_bl=36 \
		gpio data=30,31,32,33 rs=34 e=35 bl=36 osc=190000

	exec 3>/dev/lcd
	printf 'text\e[LL\e[LC\e[Lx' >&3
	printf 'text\e[L-' >/dev/lcd2
	printf 'text\e[Ld' >/dev/lcd3
	printf '\fSafe to unplug' >/dev/lcd4
	printf 'cleared below' >/dev/lcd5
	printf 'text' >/dev/lcd6
	printf 'text\e[Ld\e[L-' >/dev/lcd7
	# The in-tree node's backlight flashes at first.
	sleep 5
	echo 0 >"$SIMULATOR/lcd2/counters"
	printf '\f' >/dev/lcd5
}

# every_kind_shows MESSAGE SHORT_MESSAGE BACKLIGHT
every_kind_shows() {
	use lcd
	shows "$1"
	glass_has "backlight $3"
	glass_lacks cursor
	use lcd1
	shows "$2"
	use lcd2
	shows "$1"
	counts backlight_ever_on -eq 0
	use lcd3
	glass_has 'display 0'
	use lcd4
	shows 'Safe to unplug'
	glass_has 'backlight 100'
	use lcd5
	shows
	use lcd6
	shows
	glass_has 'backlight 0'
	use lcd7
	shows "$1"
	glass_has "backlight $3"
	no_violations
}

# Returns while e2e-linger holds the machine, with $end at the time it would have stopped.
go_down() {
	"$1" -f -n &
	end=0
	until [ "$end" != 0 ]; do
		usleep 200000
		read -r end </sys/module/e2e_linger/parameters/end_ns
	done
}

# goes_down COMMAND MESSAGE SHORT_MESSAGE
goes_down() {
	plug_every_kind
	go_down "$1"
	every_kind_shows "$2" "$3" 100
	for each in $panels; do
		use "$each"
		counts last_change_ns -lt "$end"
	done
}

unbinds() {
	plug_every_kind
	remove_overlays
	every_kind_shows 'Driver unloaded' Unloaded 0
}

reboots_on_a_hung_bus() {
	hang_an_expander
	printf 'Is anybody there' >/dev/lcd &
	usleep 200000
	within 5 go_down reboot
}
