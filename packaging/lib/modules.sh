# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Install and remove the modules, for "make install" and the package alike.
# It needs kernels.sh. ROOT is empty, or the folder of another system.
#
# A kernel keeps the modules that it has until new ones are built for it. DKMS
# puts its modules in updates/dkms. Those that it does not manage, an earlier
# version's included, are in updates/textlcd.

HOW_LONG="on a Pi Zero that can take many minutes"

warn() {
	printf '%s\n' "$@" | sed '/^$/d; s/^/textlcd: /' >&2
}

# DKMS works on the running system only.
use_dkms() {
	[ -z "$ROOT" ] && command -v dkms >/dev/null
}

has_textlcd() {
	for module in "/lib/modules/$1"/updates/*/textlcd.ko*; do
		[ ! -e "$module" ] || return 0
	done
	return 1
}

# Versions whose source no package owns. The mark tells them from a checkout in /usr/src.
unpackaged_versions() {
	for mark in "$ROOT"/usr/src/textlcd-*/.installed; do
		[ ! -e "$mark" ] || cat "$mark"
	done
}

# A staging folder has no index of modules, and must not get a partial one.
index_modules() {
	[ ! -e "$ROOT/lib/modules/$1/modules.dep" ] || depmod -b "$ROOT/" "$1"
}

remove_unmanaged_modules() {
	updates=$ROOT/lib/modules/$1/updates
	[ -d "$updates/textlcd" ] || return 0
	rm -r "$updates/textlcd"
	rmdir --ignore-fail-on-non-empty "$updates"
	index_modules "$1"
}

remove_from_dkms() {
	if use_dkms && [ -n "$(dkms status "textlcd/$1")" ]; then
		dkms remove "textlcd/$1" --all
	fi
}

remove_unpackaged() {
	remove_from_dkms "$1"
	rm -rf "$ROOT/usr/src/textlcd-$1"
}

# Copy the modules that DKMS manages, so that they outlast their version's removal.
keep_modules() {
	for module in /lib/modules/*/updates/dkms/textlcd*.ko*; do
		[ ! -e "$module" ] || install -Dm644 -t "${module%/dkms/*}/textlcd" "$module"
	done
}

# announce_build KERNEL [FIRST]: FIRST is built for before those that have headers.
announce_build() (
	count=0 number=0
	for kernel in ${2:-} $(buildable_kernels | grep -vxF "${2:-}"); do
		count=$((count + 1))
		[ "$kernel" != "$1" ] || number=$count
	done
	echo "textlcd: building for kernel $number of $count, $1; $HOW_LONG"
)

# build_with_dkms VERSION KERNEL [OPTION...]
build_with_dkms() (
	version=$1 kernel=$2
	shift 2
	dkms build "textlcd/$version" -k "$kernel" "$@" && exit
	grep -isE -m 10 'error|not found|\*\*\*' "/var/lib/dkms/textlcd/$version/build/make.log" >&2
	warn "the driver does not build for kernel $kernel"
	exit 1
)

# fall_back VERSION KERNEL: leave the best other driver to a kernel that VERSION fails for.
fall_back() {
	for earlier in $(unpackaged_versions); do
		[ "$earlier" = "$1" ] || has_textlcd "$2" || dkms install "textlcd/$earlier" -k "$2" || true
	done
	if has_textlcd "$2"; then
		warn "that kernel keeps the earlier version of textlcd"
	else
		warn "on that kernel, the in-tree hd44780 driver keeps the displays that it can drive"
	fi
}

# install_with_dkms VERSION [KERNEL]: for every kernel with headers, and one already built for.
install_with_dkms() {
	[ -n "$(dkms status "textlcd/$1")" ] || dkms add "textlcd/$1"
	built=${2:-}
	for kernel in $(buildable_kernels); do
		[ "$kernel" != "${2:-}" ] || continue
		announce_build "$kernel" "${2:-}"
		if build_with_dkms "$1" "$kernel"; then
			built="$built $kernel"
		else
			fall_back "$1" "$kernel"
		fi
	done

	for earlier in $(unpackaged_versions); do
		[ "$earlier" != "$1" ] || continue
		keep_modules
		remove_unpackaged "$earlier"
	done
	for kernel in $built; do
		remove_unmanaged_modules "$kernel"
		dkms install --force "textlcd/$1" -k "$kernel"
	done
	warn "$(next_kernel_advice)"
}

# All but a package's own version, which must be out of DKMS by now.
remove_modules() {
	for version in $(unpackaged_versions); do
		remove_unpackaged "$version"
	done
	for folder in "$ROOT"/lib/modules/*; do
		remove_unmanaged_modules "${folder##*/}"
	done
}
