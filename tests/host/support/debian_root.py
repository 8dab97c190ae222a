# SPDX-License-Identifier: GPL-2.0
"""A clean Debian 13 root that stands in for a Raspberry Pi's.

It is of the host's architecture, so that nothing is compiled under emulation.
It has the headers of Debian's arm64 kernel, its compiler makes arm64 code, and
its uname names that kernel.
"""

import hashlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import debian, host, kernels, needs

FIRMWARE = "boot/firmware"
PACKAGES = ("dkms", "device-tree-compiler", "gcc-aarch64-linux-gnu",
            "i2c-tools", "libc6-dev", "libc6-dev-arm64-cross", "libc6:arm64",
            "mount", "python3", "sudo", "systemd")
# What installing anything changes, and the tests' own folders.
BOOKKEEPING = ("dev/", "home/", "run/", "srv/", "var/cache/", "var/lib/apt/",
               "var/lib/dkms/mok.", "var/lib/dpkg/", "var/lib/sudo/",
               "var/log/")
# Debian's own Raspberry Pi image runs this at each kernel update.
RASPI_FIRMWARE_HOOK = "/srv/raspi/etc/kernel/postinst.d/z50-raspi-firmware"
FETCH_RASPI_FIRMWARE = (
    'chroot "$1" sh -ec "cd /srv; apt-get download raspi-firmware; '
    'dpkg-deb -x raspi-firmware*.deb raspi; rm -r *.deb raspi/usr"')
# Of the kernel's modules: those that ours and the doctor need. The others are
# built from source: Raspberry Pi OS ships them, and Debian does not.
STOCK_MODULES = ("industrialio", "i2c-dev", "leds-gpio")
SOURCE_MODULES = ("auxdisplay/charlcd", "auxdisplay/hd44780_common",
                  "auxdisplay/hd44780", "gpio/gpio-pcf857x",
                  "leds/leds-is31fl32xx", "leds/leds-pca963x",
                  "pinctrl/pinctrl-mcp23s08", "pinctrl/pinctrl-mcp23s08_i2c")

UNAME = """#!/bin/sh
case $1 in
-r) cat /srv/release ;;
-m) echo aarch64 ;;
*) exec uname.host "$@" ;;
esac
"""
SETUP = r"""
useradd -m -G sudo,video pi
useradd -m visitor
printf 'Defaults !fqdn\npi ALL=NOPASSWD: ALL\n' > /etc/sudoers.d/pi
ln -sf aarch64-linux-gnu-strip /usr/bin/strip
ln -s /usr/bin/aarch64-linux-gnu-gcc /usr/local/bin/gcc
ln -s gcc /usr/local/bin/cc
ln -sf /usr/bin/true /usr/sbin/reboot
mkdir -p /boot/firmware/overlays
echo dtparam=audio=off > /boot/firmware/config.txt
touch /boot/firmware/overlays/hd44780-lcd.dtbo

# Tell apt that the headers are installed.
mkdir -p /tmp/headers/DEBIAN
printf '%s\n' "Package: linux-headers-$(uname -r)" 'Version: 1' \
    'Architecture: all' 'Maintainer: none' 'Description: none' \
    > /tmp/headers/DEBIAN/control
dpkg-deb -b /tmp/headers
dpkg -i /tmp/headers.deb
rm -r /tmp/headers*
"""


def bootstrap(folder, *options):
    needs.install(*needs.GROUPS["roots"])
    if os.geteuid():
        raise host.Error("the package tests use chroot: run them as root")
    host.run("mmdebstrap", "--mode=root", *options,
             "--dpkgopt=force-unsafe-io", debian.TRIXIE, folder,
             *(f"{line} non-free-firmware" for line in debian.sources()))


def cached(name, recipe, build):
    """Return a folder of the cache that build() makes once for a recipe."""
    digest = hashlib.sha256(repr(recipe).encode()).hexdigest()[:8]
    folder = host.CACHE / f"{name}-{digest}"
    with host.locked(folder):
        if not folder.exists():
            host.say(f"Installing {folder}, once")
            with host.staged(folder) as partial:
                build(partial)
    return folder


class Root:
    def __init__(self, path):
        self.path = path
        self.release = kernels.get("stock").release

    def _command(self, script, user):
        # No network, and no mount or process outlives the command.
        return ("unshare", "--net", "--pid", "--kill-child", "--mount-proc",
                f"--root={self.path}", "/usr/bin/env", "-i", "/sbin/runuser",
                "-l", user, "-s", "/bin/sh", "-c", f"set -e\n{script}")

    def run(self, script, user="pi"):
        return host.run(*self._command(script, user))

    def refuses(self, script, user="pi"):
        """Return the output of a script that must fail."""
        done = subprocess.run(self._command(script, user), text=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        assert done.returncode, f"{script} succeeded:\n{done.stdout}"
        return done.stdout

    def write(self, name, text, mode=0o644):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        # It may be a hard link into the cache.
        file.unlink(missing_ok=True)
        file.write_text(text)
        file.chmod(mode)

    def files(self):
        """Map each path to its mode and size, or to a link's target."""
        listing = host.run(
            "find", self.path, "-mindepth", "1",
            "-type", "d", "-printf", r"%P/\t%m\n",
            "-o", "-printf", r"%P\t%m %s %l\n")
        entries = (line.split("\t") for line in listing.splitlines())
        return {name: facts for name, facts in entries
                if not name.startswith(BOOKKEEPING)}

    def changes_since(self, before):
        return sorted({name for name, _ in
                       self.files().items() ^ before.items()})

    def modules(self, release=None):
        """Return the files of the modules that did not come with a kernel."""
        folder = self.path / "usr/lib/modules" / (release or self.release)
        return sorted(folder.glob("updates/**/*.ko*"))

    def boot_into(self, release):
        self.write("srv/release", f"{release}\n")

    def add_headers(self, release):
        package = f"linux-headers-{release}"
        host.run("cp", "-aT", debian.unpacked(package, "arm64") / "usr",
                 self.path / "usr")
        headers = self.path / "usr/src" / package
        # Debug information takes time, and BTF would need pahole.
        with open(headers / ".kernelvariables", "a") as file:
            file.write("override CROSS_COMPILE = aarch64-linux-gnu-\n"
                       "override CONFIG_DEBUG_INFO =\n"
                       "override CONFIG_DEBUG_INFO_BTF_MODULES =\n")
        (headers / "vmlinux").unlink(missing_ok=True)

    def add_unusable_headers(self, release):
        """Add a kernel that nothing builds for."""
        build = f"usr/lib/modules/{release}/build"
        self.write(f"{build}/Makefile", "$(error unusable headers)\n")
        self.write(f"{build}/include/generated/utsrelease.h",
                   f'#define UTS_RELEASE "{release}"\n')


def _gather_modules(folder):
    kernel, drivers = kernels.get("stock"), kernels.source() / "drivers"
    (folder / "kernel").mkdir()
    with tempfile.TemporaryDirectory() as name:
        built = Path(name)
        for source in (*drivers.glob("auxdisplay/*.h"),
                       drivers / "pinctrl/pinctrl-mcp23s08.h",
                       *(drivers / f"{name}.c" for name in SOURCE_MODULES)):
            shutil.copy(source, built)
        (built / "Kbuild").write_text("".join(
            f"obj-m += {Path(name).name}.o\n" for name in SOURCE_MODULES))
        host.run("make", "-C", kernel.kdir, f"M={built}", *kernel.options)
        for module in built.glob("*.ko"):
            shutil.copy(module, folder / "kernel")
    for name in STOCK_MODULES:
        shutil.copy(next(kernel.root.rglob(f"{name}.ko*")), folder / "kernel")
    for index in kernel.root.rglob("modules.builtin*"):
        shutil.copy(index, folder)
    (folder / "modules.order").touch()


def add_kernel_modules(path):
    """Give the system in a folder the modules that come with its kernel."""
    release = kernels.get("stock").release
    modules = cached(f"debian-modules-{release}",
                     (STOCK_MODULES, SOURCE_MODULES), _gather_modules)
    shutil.copytree(modules, path / "usr/lib/modules" / release,
                    dirs_exist_ok=True)


def _build(path):
    root = Root(path)
    headers = f"linux-headers-{root.release}"
    kbuild = debian.dependency(headers, "arm64", r"linux-kbuild-\S+")
    common = debian.dependency(headers, "arm64", r"linux-headers-\S+-common")
    native = host.run("dpkg", "--print-architecture").strip()
    bootstrap(path, "--variant=apt",
              f"--arch={','.join(dict.fromkeys([native, 'arm64']))}",
              f"--include={kbuild},{common},{','.join(PACKAGES)}",
              f"--customize-hook={FETCH_RASPI_FIRMWARE}")
    root.add_headers(root.release)
    (path / "usr/bin/uname").rename(path / "usr/bin/uname.host")
    root.write("usr/bin/uname", UNAME, 0o755)
    root.boot_into(root.release)
    root.run(SETUP, user="root")


def fresh(enter_context):
    """Return a copy of the root, for a test's or a class's enter_context."""
    original = cached(f"debian-root-{kernels.get('stock').release}",
                      (PACKAGES, UNAME, SETUP), _build)
    # Not in /tmp, where sudo, device nodes and hard links may not work.
    copy = Path(enter_context(tempfile.TemporaryDirectory(dir=host.CACHE)))
    copy.chmod(0o755)
    # Installers replace files in /usr and never edit them, so links will do.
    for top in original.iterdir():
        host.run("cp", "-al" if top.name == "usr" else "-a", top, copy)
    add_kernel_modules(copy)
    root = Root(copy)
    root.run("depmod $(uname -r)", user="root")
    return root
