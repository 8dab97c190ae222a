# SPDX-License-Identifier: GPL-2.0
"""The kernels that textlcd is built for and run on."""

import functools
import os
import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from . import debian, kbuild, needs, toolchain
from .host import CACHE, Error, locked, run, staged

NAMES = ("test", "test-6.1", "test-6.18", "debug", "stock")

# Kernel architecture: Debian's name for it, its flavour, the tools' prefix
ARCHITECTURES = {
    "arm64": ("arm64", "arm64", "aarch64-linux-gnu-"),
    "arm": ("armhf", "armmp", "arm-linux-gnueabihf-"),
    "x86_64": ("amd64", "amd64", "x86_64-linux-gnu-"),
}

_RELEASES = {"6.1": debian.BOOKWORM, "6.12": debian.TRIXIE}

# Nothing here reads debug information, and BTF would need pahole.
_NO_DEBUG_INFO = ("CONFIG_DEBUG_INFO=", "CONFIG_DEBUG_INFO_BTF_MODULES=")


@dataclass(frozen=True)
class Target:
    """Enough of a kernel to build modules for it."""

    name: str
    kdir: Path
    options: tuple[str, ...]

    @property
    def make_args(self) -> tuple[str, ...]:
        return (f"KDIR={self.kdir}", *self.options)


@dataclass(frozen=True)
class Kernel(Target):
    """A kernel that boots. Its own modules are somewhere under `root`."""

    release: str
    image: Path
    root: Path
    arch: str = "arm64"


def source(series: str = "6.12") -> Path:
    own = os.environ.get("KERNEL_SOURCE")
    if own and series == "6.12":
        return Path(own).expanduser().resolve()
    return debian.kernel_source(series)


def _unpack_headers(meta: str, arch: str, release: str, root: Path,
                    final: Path) -> None:
    def needed(package: str, pattern: str) -> str:
        return debian.dependency(package, arch, pattern, release)

    package = needed(meta, r"linux-headers-\S+")
    common = needed(package, r"linux-headers-\S+-common")
    debian.unpack(package, arch, root, release)
    debian.unpack(common, arch, root, release)
    # These programs run on the host, whose C library may be too old for them.
    tools = debian.portable(needed(package, r"linux-kbuild-\S+"), release)
    for folder in tools.glob("usr/*/linux-kbuild-*"):
        shutil.copytree(folder, root / folder.relative_to(tools),
                        symlinks=True)
    (root / "usr/src" / package / "Makefile").write_text(
        f"include {final}/usr/src/{common}/Makefile\n")
    (root / "build").symlink_to(f"usr/src/{package}")


def _replace_modpost(root: Path, series: str, options: Sequence[str]) -> None:
    """Debian's has its host's structure sizes, which 32-bit modules lack."""
    needs.install(*needs.KERNEL)
    modpost = "scripts/mod/modpost"
    with tempfile.TemporaryDirectory() as out:
        for target in "allnoconfig", "prepare0":
            run("make", "-s", "-C", source(series), f"O={out}", *options,
                target)
        shutil.copy(Path(out, modpost), root / "build" / modpost)


def headers(arch: str, series: str = "6.12") -> Target:
    """Return the headers of Debian 12's Linux 6.1 or Debian 13's 6.12."""
    debian_arch, flavour, prefix = ARCHITECTURES[arch]
    release = _RELEASES[series]
    options = (f"ARCH={arch}", f"CROSS_COMPILE={prefix}")
    meta = f"linux-headers-{flavour}"
    root = CACHE / "packages" / release / meta
    with locked(root):
        if not root.exists():
            with staged(root) as partial:
                _unpack_headers(meta, debian_arch, release, partial, root)
                if arch == "arm":
                    _replace_modpost(partial, series, options)
    kdir = (root / "build").resolve()
    if (arch, release) == ("arm64", debian.TRIXIE):
        compiler = [f"CC={toolchain.gcc_for_stock()}"]
    else:
        # Only arm64's function tracer needs what a newer compiler has.
        compiler = [f"CC={prefix}gcc", "CONFIG_CC_HAS_MIN_FUNCTION_ALIGNMENT="]
    return Target(kdir.name, kdir, (*options, *compiler, *_NO_DEBUG_INFO))


def debians(arch: str, series: str = "6.12") -> Kernel:
    """Return Debian's own kernel, which goes with headers()."""
    target = headers(arch, series)
    release = target.name.removeprefix("linux-headers-")
    root = debian.unpacked(f"linux-image-{release}", ARCHITECTURES[arch][0],
                           _RELEASES[series])
    return Kernel(target.name, target.kdir, target.options, release,
                  root / f"boot/vmlinuz-{release}", root, arch)


def _built(name: str, series: str, configs: tuple[str, ...],
           *options: str) -> Kernel:
    out = kbuild.build(source(series), configs[-1], kbuild.fragments(*configs),
                       "Image", "modules")
    release = (out / "include/config/kernel.release").read_text().strip()
    return Kernel(name, out, (*kbuild.ARM64, *options), release,
                  out / "arch/arm64/boot/Image", out)


@functools.cache
def _get(name: str) -> Kernel:
    if name == "test":
        return _built(name, "6.12", ("test",))
    if name in ("test-6.1", "test-6.18"):
        return _built(name, name.removeprefix("test-"), ("test",))
    if name == "debug":
        # Coverage for the driver, and two more UBSAN checks for our modules
        return _built(name, debian.newest_series(), ("test", "debug"),
                      "GCOV_PROFILE=$(findstring auxdisplay,$(obj))",
                      "KCFLAGS=-fsanitize=shift,integer-divide-by-zero")
    if name == "stock":
        return replace(debians("arm64"), name=name)
    raise Error(f"No kernel {name!r}: choose from {', '.join(NAMES)}")


def chosen() -> str:
    return os.environ.get("KERNEL") or "test"


def get(name: str | None = None) -> Kernel:
    """Return a kernel of NAMES, fetched and built if it is not yet cached."""
    return _get(name or chosen())
