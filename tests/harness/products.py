# SPDX-License-Identifier: GPL-2.0
"""What is built from the checkout for a guest, all of it under BUILD."""

import functools
import hashlib
import os
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from overlay import apply as apply_overlay

from . import needs, toolchain
from .host import BUILD, JOBS, ROOT, Error, locked, run
from .kernels import ARCHITECTURES, Target

# The same machine must describe itself and boot.
VIRT = ("-M", "virt,dtb-randomness=off", "-cpu", "cortex-a53", "-m", "1024")
# As in the Makefile
_MODULE_SOURCES = ("drivers", "sim", "kunit", "tests/e2e/modules")


def module_name(path: Path | str) -> str:
    return Path(path).name.partition(".ko")[0].replace("-", "_")


def modules_dir(target: Target) -> Path:
    return BUILD / "kernels" / target.name


def _dates(target: Target) -> str:
    """List what the modules are built from, with the date of each file."""
    paths = [ROOT / "Kbuild", ROOT / "Makefile", target.kdir / ".config",
             target.kdir / "Module.symvers"]
    for folder in _MODULE_SOURCES:
        paths += sorted((ROOT / folder).rglob("*"))
    return "".join(f"{path} {path.stat().st_mtime_ns}\n" for path in paths
                   if path.is_file())


_SMALL = ("TEXTLCD_TESTS=n", "CONFIG_TEXTLCD_TTY=n", "CONFIG_TEXTLCD_FONT=n")
SMALL_BUILDS = {
    "small": _SMALL,
    "smallest": (*_SMALL, "CONFIG_TEXTLCD_ANALOG=n", "CONFIG_TEXTLCD_SPI=n",
                 "CONFIG_TEXTLCD_I2C=n"),
}


def make_modules(target: Target, *options: str) -> str:
    """Build our modules, and return the warnings of this build."""
    folder = modules_dir(target)
    stamp = folder / "built-from"
    with locked(folder):
        # Even with nothing to do, kbuild takes longer than a guest's boot.
        wanted = f"{target.make_args} {options}\n{_dates(target)}"
        if stamp.exists() and stamp.read_text() == wanted:
            return ""
        if folder.exists() and not stamp.exists():
            (folder / "was-cut-short").touch()
        stamp.unlink(missing_ok=True)
        output = run("make", "-s", f"-j{JOBS}", "-C", ROOT, "modules",
                     f"MODULES_DIR={folder}", *target.make_args, *options)
        with open(folder / "warnings", "a") as warnings:
            warnings.write(output)
        stamp.write_text(wanted)
    return output


def all_warnings(target: Target) -> str:
    """Return the warnings of every build since the folder was last removed."""
    return (modules_dir(target) / "warnings").read_text()


def remove_doubtful_builds() -> None:
    """Keep only the builds that are known to have had no warning.

    kbuild does not repeat the warnings of a file that it has compiled, and
    those of a build that was cut short are not on record.
    """
    for folder in filter(Path.is_dir, (BUILD / "kernels").glob("*")):
        if (not (folder / "built-from").exists() or
                (folder / "was-cut-short").exists() or
                (folder / "warnings").read_text()):
            shutil.rmtree(folder)


def built_modules(target: Target) -> dict[str, Path]:
    folder = modules_dir(target)
    # Only this list is free of modules that an earlier build left behind.
    order = (folder / "modules.order").read_text().split()
    paths = [(folder / line).with_suffix(".ko") for line in order]
    return {module_name(path): path for path in paths}


@functools.cache
def modules(target: Target) -> dict[str, Path]:
    toolchain.install(*needs.GUEST)
    level = os.environ.get("W")
    make_modules(target, *([f"W={level}"] if level else []))
    return built_modules(target)


def _derived(name: str, inputs: Sequence[Path | str],
             make: Callable[[Path], object]) -> Path:
    """Return a file that make() writes once for each set of inputs."""
    digest = hashlib.sha256()
    for item in inputs:
        data = item.read_bytes() if isinstance(item, Path) else item.encode()
        digest.update(hashlib.sha256(data).digest())
    out = BUILD / "guest" / digest.hexdigest()[:16] / name
    with locked(out):
        if not out.exists():
            partial = out.with_name(f"partial-{name}")
            make(partial)
            partial.rename(out)
    return out


def program(source: Path | str, *more: Path | str) -> Path:
    """Build a static guest program; `more` holds further sources and flags."""
    toolchain.install(*needs.PROGRAMS)
    args = [str(arg) for arg in (source, *more)]
    gcc = ("aarch64-linux-gnu-gcc", "-O2", "-Wall", "-Wextra", "-Werror",
           "-pthread", "-static", "-s")
    # The preprocessor's output covers every header too.
    return _derived(Path(source).stem, [*args, run(*gcc, "-E", *args)],
                    lambda out: run(*gcc, "-o", out, *args))


@functools.cache
def command(arch: str = "arm64") -> Path:
    """Return the textlcd command for a guest: `make tools`, linked static."""
    toolchain.install("make", *needs.PROGRAMS)
    folder = BUILD / "guest-tools" / arch
    with locked(folder):
        run("make", "-s", f"-j{JOBS}", "-C", ROOT, "tools", f"BUILD={folder}",
            f"CC={ARCHITECTURES[arch][2]}gcc", "CPPFLAGS=",
            "CFLAGS=-O2 -Werror", "LDFLAGS=-static -s")
    return folder / "textlcd"


def compile_dts(source: Path | str) -> Path:
    """Compile a tree or an overlay, given as a file or as its text."""
    needs.install("device-tree-compiler")
    if isinstance(source, str):
        text = source
        source = _derived("source.dts", [text],
                          lambda out: out.write_text(text))
    includable = sorted((ROOT / "dts").iterdir())
    return _derived(f"{source.stem}.dtbo", [source, *includable],
                    lambda out: run("dtc", "-@", "-I", "dts", "-O", "dtb",
                                    "-o", out, source))


@functools.cache
def _overlays() -> Path:
    needs.install("make", "device-tree-compiler")
    with locked(BUILD / "overlays"):
        run("make", "-s", "-C", ROOT, "overlays", f"BUILD={BUILD}")
    return BUILD / "overlays"


def overlay(name: str) -> Path:
    """Return a shipped overlay, as `make overlays` builds it."""
    if not (ROOT / "dts" / f"{name}.dts").is_file():
        raise Error(f"No overlay {name!r} in dts/")
    return _overlays() / f"{name}.dtbo"


@functools.cache
def _virt_tree(cpus: int) -> Path:
    def dump(out: Path) -> None:
        run(toolchain.QEMU, *VIRT, "-smp", str(cpus), "-nodefaults",
            "-display", "none", "-machine", f"dumpdtb={out}")
        run("dtc", "-q", "-I", "dtb", "-O", "dtb", "-o", out, out)

    toolchain.install(*needs.GUEST)
    version = run(toolchain.QEMU, "--version")
    return _derived("virt.dtb", [version, str(cpus), *VIRT], dump)


def _with_board(base: Path) -> Path:
    """Unlike the firmware's merge, fdtoverlay keeps an overlay's labels."""
    board = compile_dts(ROOT / "sim/board.dts")
    return _derived("board.dtb", [base, board], lambda out: run(
        "fdtoverlay", "-i", base, "-o", out, board))


def _with_overlay(base: Path, dtbo: Path, params: list[str]) -> Path:
    inputs: list[Path | str] = [ROOT / "tools/overlay.py", base, dtbo, *params]
    return _derived("tree.dtb", inputs,
                    lambda out: apply_overlay(base, dtbo, params, out))


def device_tree(overlays: Sequence[Path | str] = (), board: bool = True,
                cpus: int = 1) -> Path:
    """Return QEMU's tree with the simulated board and overlays applied.

    An overlay is a compiled file, or "NAME,param=value" as in config.txt.
    """
    tree = _virt_tree(cpus)
    if board:
        tree = _with_board(tree)
    for item in overlays:
        if isinstance(item, Path):
            tree = _with_overlay(tree, item, [])
        else:
            name, *params = item.split(",")
            tree = _with_overlay(tree, overlay(name), params)
    return tree
