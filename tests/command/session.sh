# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Runs the manual's recipes and the Python package, and saves the glass for slow_jobs.py.

export PYTHONPATH=/usr/lib/python3/dist-packages PYTHONUTF8=1

save() {
	cat "$panel/glass" >"/out/$1"
}

# recipe NAME [INTERPRETER]: in a process group of its own, which `finish` ends.
recipe() {
	setsid "${2:-sh}" "/recipes/$1" &
	job=$!
}

finish() {
	kill -KILL "-$job"
	wait "$job" 2>/dev/null
}

await() {
	for _ in $(seq 200); do
		grep -q -e "$1" "$panel/text" && break
		usleep 100000
	done
	usleep 100000
}

tap() {
	inject press "$1"
	usleep 120000
	inject release "$1"
	usleep 300000
}

hostname greenhouse
date -s '2030-03-04 12:00:00' >/dev/null
plug textlcd-i2c,refresh_ms=0 pcf8574

mkfifo /tmp/news
echo 'Radio One: Debussy - Clair de lune' >/tmp/title
echo 50 >/tmp/volume
recipe a-radio
await Radio
save radio-start
await 'Clair de'
save radio-later
echo 75 >/tmp/volume
echo mixer >/tmp/news
usleep 300000
save radio-louder
echo 'Radio One: Debussy - Arabesque one' >/tmp/title
echo player >/tmp/news
usleep 300000
save radio-next
finish

mount -t tmpfs none /sys/class
mkdir -p /sys/class/thermal/thermal_zone0
sensor=/sys/class/thermal/thermal_zone0/temp
echo 19500 >$sensor
recipe a-thermostat python3
await Now
save thermostat-now
await Target
save thermostat-target
echo 31000 >$sensor
await hot
sleep 10
save thermostat-hot
echo 22000 >$sensor
await Idle
save thermostat-idle
finish
textlcd status --once
save status-warm
umount /sys/class

chown 0:44 /dev/lcd
chmod 660 /dev/lcd
recipe a-container
wait "$job"
save container

python3 /porting/0
save rplcd
python3 -i /porting/1 2>/dev/null <<-END
	_ = open("/out/flushed", "w").write(__import__("time").sleep(0.1) or open("$panel/glass").read())
END

plug textlcd-gpio,display_width=20,display_height=4,refresh_ms=0 gpio size=20x4
python3 /calls.py
no_violations

modprobe -a pinctrl-mcp23s08_i2c leds-gpio
replug textlcd-adafruit-plate,refresh_ms=0 mcp23017
use lcd
recipe a-menu
await Menu
save menu-start
tap 3
save menu-up
tap 2
tap 0
save menu-select
await Menu
save menu-back
finish
