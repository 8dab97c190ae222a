#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The first process of a Debian guest: wire the panels, and enter the host's folder.
set -e

/bin/busybox mkdir -p /dev /proc /sys /sbin /usr/bin /usr/sbin /debian
/bin/busybox --install -s
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug
exec >/dev/console 2>&1

modprobe -a virtio_mmio 9pnet_virtio 9p textlcd-sim
while read -r panel; do
	echo "add $panel" >/sys/kernel/debug/textlcd-sim/control
done </script

mount -t 9p -o trans=virtio,cache=loose,msize=512000 root /debian
for folder in dev proc sys; do
	mount -o move /$folder /debian/$folder
done
mount -t tmpfs -o mode=755 run /debian/run

# Every program opens these, and a call to the host doubles the time that it takes to start.
mkdir /debian/run/lib
for library in ld-linux-aarch64.so.1 libacl.so.1 libc.so.6 libpcre2-8.so.0 libselinux.so.1; do
	cp /debian/usr/lib/aarch64-linux-gnu/$library /debian/run/lib
	mount -o bind /debian/run/lib/$library /debian/usr/lib/aarch64-linux-gnu/$library
done

# shellcheck disable=SC2154 # It comes from the kernel's command line.
exec switch_root /debian "$first"
