# SPDX-License-Identifier: GPL-2.0
"""Install the host packages that a job needs, or name what is missing."""

import functools
import os
import platform
import shutil
import subprocess
import sys

from .host import CACHE, Error, locked, run, say

HOST_IS_32_BIT = sys.maxsize < 2 ** 32

_GCC: tuple[str, ...] = (
    "gcc" if platform.machine() == "aarch64" else "gcc-aarch64-linux-gnu",)
_LIBC: tuple[str, ...] = ("libc6-dev-arm64-cross",)
_X86_GCC = (() if platform.machine() == "x86_64" else
            ("gcc-x86-64-linux-gnu", "libc6-dev-amd64-cross"))
_QEMU: tuple[str, ...] = ("qemu-system-arm",)
# 32-bit Arm systems have no compiler for arm64. See toolchain.py.
if HOST_IS_32_BIT:
    _GCC = _LIBC = _QEMU = ()

GUEST = ("make", "gcc", "libc6-dev", *_GCC, *_QEMU, "device-tree-compiler",
         "xz-utils")
KERNEL = ("make", "gcc", "libc6-dev", *_GCC, "flex", "bison", "bc", "perl",
          "xz-utils")
PROGRAMS = (*_GCC, *_LIBC)
GROUPS = {
    "test": GUEST + KERNEL + PROGRAMS,
    "docs": ("python3-sphinx",),
    "fuzz": ("clang", "libclang-rt-dev"),
    "lint": ("git", "sparse", "shellcheck", "flake8", "mypy", "groff-base"),
    "binding": ("dt-schema", "yamllint"),
    "deb": ("build-essential", "debhelper", "dh-dkms", "device-tree-compiler",
            "lintian"),
    "roots": ("git", "mmdebstrap", "kmod"),
    "fat": ("dosfstools", "mtools"),
    "matrix": ("gcc-arm-linux-gnueabihf", "libc6-dev-armhf-cross",
               "qemu-system-x86", *_X86_GCC),
}

# How to tell without dpkg that a package is there, where its name does not.
_COMMANDS = {
    "device-tree-compiler": "fdtoverlay",
    "dosfstools": "/sbin/fsck.vfat",
    "dt-schema": "dt-doc-validate",
    "gcc-aarch64-linux-gnu": "aarch64-linux-gnu-gcc",
    "gcc-arm-linux-gnueabihf": "arm-linux-gnueabihf-gcc",
    "groff-base": "groff",
    "libc6-dev": "gcc",
    "libc6-dev-arm64-cross": "aarch64-linux-gnu-gcc",
    "libc6-dev-armhf-cross": "arm-linux-gnueabihf-gcc",
    "libclang-rt-dev": "clang",
    "python3-sphinx": "sphinx-build",
    "qemu-system-arm": "qemu-system-aarch64",
    "qemu-system-x86": "qemu-system-x86_64",
    "xz-utils": "xz",
}


def has_apt() -> bool:
    return bool(shutil.which("apt-get") and shutil.which("dpkg-query"))


def _absent(packages: tuple[str, ...]) -> list[str]:
    listing = run("dpkg-query", "-W", "-f", "${db:Status-Status} ${Package}\n")
    known = set(listing.splitlines())
    return sorted({name for name in packages
                   if f"installed {name}" not in known})


def _apt_install(packages: list[str]) -> None:
    sudo = ["sudo"] if os.geteuid() else []
    names = " ".join(packages)
    if sudo and not shutil.which("sudo"):
        raise Error(f"Run this as root, then try again: apt install {names}")
    say(f"Installing with {'sudo ' if sudo else ''}apt-get: {names}")
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq",
           "-oDPkg::Lock::Timeout=300"]
    # One unreachable source fails the update, but seldom the installation.
    subprocess.run([*apt, "update"], stdout=subprocess.DEVNULL)
    if subprocess.run([*apt, "install", "-y", "--no-install-recommends",
                       *packages], stdout=subprocess.DEVNULL).returncode:
        raise Error(f"apt-get could not install {names}")


@functools.cache
def install(*packages: str) -> None:
    """Make sure of packages, given by their Debian names."""
    if not has_apt():
        commands = {_COMMANDS.get(name, name) for name in packages}
        missing = sorted(name for name in commands if not shutil.which(name))
        if missing:
            raise Error(f"Install these tools first: {' '.join(missing)}")
    elif _absent(packages):
        with locked(CACHE / "host-packages"):
            if absent := _absent(packages):
                _apt_install(absent)
