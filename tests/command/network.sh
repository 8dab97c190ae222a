# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Changes the guest's network under "textlcd status", and prints the address row after each step.

step() {
	sleep 3
	echo "$1=$(sed -n '2s/ *$//p' /sys/kernel/debug/textlcd-sim/lcd/text)"
}

interface() {
	ip link add "$1" type dummy
	ip link set "$1" up
}

set -e
modprobe -a textlcd-sim dummy ipv6 2>/dev/null || true
echo 'add lcd gpio size=40x4 e2=16' >/sys/kernel/debug/textlcd-sim/control
modprobe textlcd-gpio
sleep 1
mkdir -p /etc
echo 'user:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
chown 1000 /sys/class/misc/lcd/message
su user -c 'textlcd status' &

ip link set lo up
interface docker0
ip address add 172.17.0.1/16 dev docker0
step docker-alone

interface wlan0
ip address add 2001:db8::7/64 dev wlan0
ip address add fd00::7/64 dev wlan0
ip -6 route add default via 2001:db8::1 dev wlan0
step ipv6-alone

ip address add 203.0.113.9/24 dev wlan0
ip address add 198.51.100.7/24 dev wlan0
ip route add default via 198.51.100.1 metric 600
step wireless

interface eth0
ip address add 192.0.2.17/24 dev eth0
ip route add default via 192.0.2.1 metric 100
step cable

ip address add 192.0.2.18/24 dev eth0
ip route add default via 192.0.2.1 src 192.0.2.18 metric 50
step source

ip link set eth0 down
step unplugged

ip link set wlan0 down
step all-down

# An adapter is told from a bridge by its "device" and its carrier.
interface usb0
ip address add 10.0.0.2/24 dev usb0
mount -t tmpfs none /sys/class/net
mkdir -p /sys/class/net/usb0/device
echo 1 >/sys/class/net/usb0/carrier
step no-router
