# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Which kernels textlcd can be built for, and what to do about one that it cannot.

is_supported() {
	printf '6.1\n%s\n' "$1" | sort -CV
}

has_headers() {
	[ -d "/lib/modules/$1/build/include" ]
}

buildable_kernels() {
	for folder in /lib/modules/*; do
		kernel=${folder##*/}
		if is_supported "$kernel" && has_headers "$kernel"; then echo "$kernel"; fi
	done
}

is_32_bit_on_64_bit_kernel() {
	[ "$(uname -m)" = aarch64 ] && [ "$(dpkg --print-architecture 2>/dev/null)" = armhf ]
}

# Print the package that brings the headers of each new kernel like the running one.
# It is named after the flavour, which follows the numbers in the release.
headers_metapackage() {
	uname -r | sed -nE '
		s/^[0-9.]+(-v[78]l?)?\+$/raspberrypi-kernel-headers/p; t
		s/^[^-]+(-(rpi|rc)?[0-9][^-]*)*//
		s/^-[a-z]/linux-headers&/p'
}

is_installed() {
	dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

# Print what to do if apt will bring new kernels, but not their headers.
next_kernel_advice() {
	headers=$(headers_metapackage)
	if has_headers "$(uname -r)" && is_installed "linux-image-${headers#linux-headers-}" &&
		! is_installed "$headers"; then
		echo "the next kernel will come without its headers, and so have no driver:"
		echo "sudo apt install $headers"
	fi
}

# Print what the running kernel needs before textlcd can be built for it, if anything.
kernel_advice() {
	if ! is_supported "$(uname -r)"; then
		echo "textlcd needs Linux 6.1 or later: update the kernel, and reboot."
	elif has_headers "$(uname -r)"; then
		return 0
	elif is_32_bit_on_64_bit_kernel; then
		echo "This 32-bit system runs a 64-bit kernel, for which it has no headers."
		echo "Install the 64-bit system instead. Or, on a Pi 4 with Raspberry Pi OS 12,"
		echo "add arm_64bit=0 to config.txt, reboot, and install that kernel's headers."
	else
		headers=$(headers_metapackage)
		[ -z "$headers" ] || echo "sudo apt install $headers"
		case $headers in
		linux-*) echo "That follows each new kernel. If this one is not the newest, also:" ;;
		?*) return ;;
		esac
		echo "sudo apt install linux-headers-$(uname -r)"
	fi
}
