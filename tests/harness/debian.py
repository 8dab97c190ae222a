# SPDX-License-Identifier: GPL-2.0
"""Unpack Debian's packages, of any release and architecture.

apt keeps lists of its own for that in the cache, so the host can be any
system that has apt, and is left untouched.
"""

import contextlib
import functools
import platform
import re
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from . import launchers, needs
from .host import CACHE, Error, locked, run, say, staged

BOOKWORM, TRIXIE, BACKPORTS = "bookworm", "trixie", "trixie-backports"

_KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
_SOURCE_RELEASES = {"6.1": BOOKWORM, "6.12": BOOKWORM}
# Debian's name for the architecture of source packages
_SOURCE = "source"
_KERNEL_ARCHITECTURES = {"x86_64": "amd64", "aarch64": "arm64"}
_WEEK = 7 * 24 * 3600

# The host's other settings, such as its proxy, still apply.
_APT_CONF = """\
#clear APT::Architectures;
#clear APT::Update;
APT::Architecture "{arch}";
APT::Architectures {{ "{arch}"; }};
APT::Default-Release "{preferred}";
APT::Install-Recommends "false";
Acquire::Languages "none";
Acquire::Retries "3";
Dir::Cache "{state}";
Dir::Cache::pkgcache "pkgcache.bin";
Dir::Etc::preferences "{state}/empty";
Dir::Etc::preferencesparts "{state}/empty.d";
Dir::Etc::sourcelist "{state}/sources.list";
Dir::Etc::sourceparts "{state}/empty.d";
Dir::State "{state}";
Dir::State::status "{state}/empty";
"""


@functools.cache
def _mirrors() -> tuple[str, str]:
    """Return the addresses of Debian's archive and of its security updates.

    They are the host's own if it uses both, and else mmdebstrap's defaults.
    """
    listing = run("apt-get", "indextargets", "--format",
                  "$(LABEL) $(REPO_URI)")
    own = dict(re.findall(r"^(Debian|Debian-Security) (\S+)$", listing, re.M))
    if len(own) == 2:
        return own["Debian"], own["Debian-Security"]
    needs.install("mmdebstrap")
    with tempfile.TemporaryDirectory() as root:
        # This fetches and installs nothing: it only sets apt up.
        run("mmdebstrap", "--mode=chrootless", "--variant=extract",
            "--skip=update", TRIXIE, root)
        text = Path(root, "etc/apt/sources.list").read_text()
    default = {suite: address for address, suite in
               re.findall(r"(\S+) (\S+) main$", text, re.M)}
    return default[TRIXIE], default[f"{TRIXIE}-security"]


def sources(release: str = TRIXIE) -> list[str]:
    """Return a release's lines for sources.list, or for mmdebstrap."""
    if not needs.has_apt():
        raise Error("Debian's packages cannot be fetched without apt. Set "
                    "KERNEL_SOURCE to a Linux 6.12 source tree\n"
                    "and BUSYBOX to a static arm64 busybox.")
    needs.install("debian-archive-keyring")
    archive, security = _mirrors()
    base = release.removesuffix("-backports")
    suites = {base: archive, f"{base}-security": security, release: archive}
    return [f"deb [signed-by={_KEYRING}] {address} {suite} main"
            for suite, address in suites.items()]


def _state(arch: str, release: str) -> Path:
    return CACHE / "apt" / f"{release}-{arch}"


def _update(arch: str, release: str) -> None:
    state = _state(arch, release)
    for folder in "lists/partial", "archives/partial", "empty.d":
        (state / folder).mkdir(parents=True, exist_ok=True)
    (state / "empty").touch()
    lines = sources(release)
    if arch == _SOURCE:
        lines = [line.replace("deb", "deb-src", 1) for line in lines
                 if release in line.split()]
    (state / "sources.list").write_text("\n".join(lines) + "\n")
    (state / "apt.conf").write_text(_APT_CONF.format(
        arch=arch, state=state,
        preferred=release if release == BACKPORTS else ""))
    run("apt-get", "-c", state / "apt.conf", "--error-on=any", "update")
    (state / "updated").touch()


def _apt(tool: str, arch: str, release: str, *args: str,
         cwd: Path | None = None) -> str:
    state = _state(arch, release)
    command = (tool, "-c", f"{state}/apt.conf", *args)
    with locked(state):
        # Mirrors drop old versions, so a failure may only need newer lists.
        if (state / "updated").exists():
            with contextlib.suppress(Error):
                return run(*command, cwd=cwd)
        _update(arch, release)
        return run(*command, cwd=cwd)


def exists(package: str, arch: str, release: str = TRIXIE) -> bool:
    names = _apt("apt-cache", arch, release, "pkgnames", package)
    return package in names.split()


def dependency(package: str, arch: str, pattern: str,
               release: str = TRIXIE) -> str:
    """Name the package matching `pattern` that `package` depends on."""
    found = re.search(rf"Depends: <?({pattern})>?$",
                      _apt("apt-cache", arch, release, "depends", package),
                      re.M)
    if not found:
        raise Error(f"{package} ({arch}) depends on nothing like {pattern}")
    return found[1]


def unpack(package: str, arch: str, folder: Path, release: str = TRIXIE,
           depends: bool = False) -> None:
    """Add a package's files to `folder`; with `depends`, all it needs too."""
    say(f"Fetching {package} ({arch}) from Debian {release}")
    packages = [package]
    if depends:
        plan = _apt("apt-get", arch, release, "--simulate", "install", package)
        packages = re.findall(r"^Inst (\S+)", plan, re.M)
    with tempfile.TemporaryDirectory(dir=folder.parent) as downloads:
        _apt("apt-get", arch, release, "download", *packages,
             cwd=Path(downloads))
        for archive in Path(downloads).glob("*.deb"):
            run("dpkg-deb", "-x", archive, folder)


def unpacked(package: str, arch: str, release: str = TRIXIE,
             depends: bool = False) -> Path:
    """Return a cached folder that holds what unpack() gives."""
    name = f"{package}{'+depends' if depends else ''}_{arch}"
    folder = CACHE / "packages" / release / name
    with locked(folder):
        if not folder.exists():
            with staged(folder) as partial:
                unpack(package, arch, partial, release, depends)
    return folder


def portable(package: str, release: str = TRIXIE,
             also: Sequence[str] = ()) -> Path:
    """Return a cached folder with a package whose programs run from there.

    They use their own release's libraries, since the host's may be too old,
    and are of the kernel's architecture, even if the host's are 32-bit.
    """
    arch = _KERNEL_ARCHITECTURES.get(platform.machine())
    if not arch:
        raise Error(f"Debian's {package} needs a 64-bit x86 or Arm kernel. "
                    "On a Raspberry Pi 3 or 4,\nput arm_64bit=1 in config.txt "
                    "and reboot.")
    folder = CACHE / "packages" / release / f"{package}+portable_{arch}"
    with locked(folder):
        if not folder.exists():
            with staged(folder) as partial:
                for name in package, *also:
                    unpack(name, arch, partial, release, depends=True)
                launchers.wrap_programs(partial, folder)
    return folder


def newest_series() -> str:
    """Return the series of the newest kernel in backports, such as 7.3."""
    state = _state("arm64", BACKPORTS)
    stamp = state / "updated"
    # Look for a newer one each week, but keep working without a network.
    with locked(state), contextlib.suppress(Error):
        if stamp.exists() and time.time() - stamp.stat().st_mtime > _WEEK:
            _update("arm64", BACKPORTS)
    names = _apt("apt-cache", "arm64", BACKPORTS, "pkgnames", "linux-source-")
    major, minor = max((int(major), int(minor)) for major, minor in re.findall(
        r"^linux-source-(\d+)\.(\d+)$", names, re.M))
    return f"{major}.{minor}"


def _newest_version(series: str) -> str:
    """Return the version of backports' newest source package of a series."""
    # Old lists could name one that is gone.
    with locked(_state(_SOURCE, BACKPORTS)):
        _update(_SOURCE, BACKPORTS)
    listing = _apt("apt-cache", _SOURCE, BACKPORTS, "madison", "linux")
    versions: list[str] = re.findall(rf"\| ({re.escape(series)}\.\S+) \|",
                                     listing)
    if not versions:
        raise Error(f"Debian's {BACKPORTS} no longer has Linux {series}. "
                    "Unpack its source as\n"
                    f"{CACHE}/linux-source-{series}, and try again.")
    return max(versions, key=lambda version: [
        int(number) for number in re.findall(r"\d+", version)])


def _unpack_source_package(series: str, folder: Path, scratch: Path) -> None:
    version = _newest_version(series)
    needs.install("dpkg-dev")
    say(f"Fetching the source of linux {version} from Debian {BACKPORTS}")
    _apt("apt-get", _SOURCE, BACKPORTS, "source", "--download-only",
         "--only-source", f"linux={version}", cwd=scratch)
    # apt has checked the files. This also applies Debian's patches.
    run("dpkg-source", "--no-check", "--no-copy", "--extract",
        *scratch.glob("*.dsc"), scratch / "linux")
    (scratch / "linux").replace(folder)


def kernel_source(series: str) -> Path:
    """Return the cached source tree of Linux `series`, such as 6.12."""
    package = f"linux-source-{series}"
    folder = CACHE / package
    release = _SOURCE_RELEASES.get(series, BACKPORTS)
    with locked(folder):
        if not folder.exists():
            needs.install("xz-utils")
            with staged(folder) as partial, \
                    tempfile.TemporaryDirectory(dir=CACHE) as root:
                # Backports keeps a source package longer than its binaries.
                if release != BACKPORTS or exists(package, "arm64", release):
                    unpack(package, "arm64", Path(root), release)
                    run("tar", "-C", partial, "--strip-components=1",
                        "--no-same-owner", "-I", "xz -T0", "-xf",
                        f"{root}/usr/src/{package}.tar.xz")
                else:
                    _unpack_source_package(series, partial, Path(root))
    return folder
