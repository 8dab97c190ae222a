# SPDX-License-Identifier: GPL-2.0
"""Pack the package for pip (PEP 517), with nothing to download first."""

from __future__ import annotations

import base64
import hashlib
import io
import tarfile
import zipfile
from pathlib import Path

from textlcd import __version__

HERE = Path(__file__).resolve().parent
NAME = f"textlcd-{__version__}"
METADATA = f"""\
Metadata-Version: 2.1
Name: textlcd
Version: {__version__}
Summary: Character displays through the textlcd driver, with RPLCD's interface
License: GPL-2.0-only
Requires-Python: >=3.9
""".encode()
WHEEL = b"""\
Wheel-Version: 1.0
Generator: textlcd
Root-Is-Purelib: true
Tag: py3-none-any
"""


def _read(*patterns: str) -> dict[str, bytes]:
    return {path.relative_to(HERE).as_posix(): path.read_bytes()
            for pattern in ("textlcd/*.py", "textlcd/py.typed", *patterns)
            for path in sorted(HERE.glob(pattern))}


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest())
    return f"{name},sha256={digest.decode().rstrip('=')},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    info, name = f"{NAME}.dist-info", f"{NAME}-py3-none-any.whl"
    files = _read() | {f"{info}/METADATA": METADATA, f"{info}/WHEEL": WHEEL}
    record = "".join(_record(*file) for file in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, data in files.items():
            wheel.writestr(zipfile.ZipInfo(path), data)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"{NAME}.tar.gz"
    files = _read("backend.py", "pyproject.toml") | {"PKG-INFO": METADATA}
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for path, data in files.items():
            entry = tarfile.TarInfo(f"{NAME}/{path}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return name
