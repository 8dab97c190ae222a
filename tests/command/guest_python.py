# SPDX-License-Identifier: GPL-2.0
"""Debian's arm64 Python and the textlcd package, as files for a guest."""

from pathlib import Path

from harness import debian
from harness.host import ROOT

LIBRARIES = "usr/lib/aarch64-linux-gnu"
NEEDED = ("libc.so.6", "libm.so.6", "libz.so.1", "libexpat.so.1")


def files() -> dict[str, Path]:
    root = debian.unpacked("python3-minimal", "arm64", depends=True)
    paths = [root / "usr/bin/python3", *root.glob("usr/lib/python3.*"),
             *(root / LIBRARIES / name for name in NEEDED)]
    return {
        **{f"/{path.relative_to(root)}": path for path in paths},
        "/lib/ld-linux-aarch64.so.1":
            root / LIBRARIES / "ld-linux-aarch64.so.1",
        "/usr/lib/python3/dist-packages/textlcd":
            ROOT / "tools/python/textlcd"}
