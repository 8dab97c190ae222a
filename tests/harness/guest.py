# SPDX-License-Identifier: GPL-2.0
"""Run a script in a QEMU guest, and judge the kernel's log."""

import base64
import functools
import io
import lzma
import os
import re
import subprocess
import tarfile
import tempfile
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from . import (coverage, debian, initramfs, kernels, needs, products,
               toolchain)
from .initramfs import Files
from .kernels import Kernel

# Shipped whenever the kernel has them as modules.
IN_TREE = ("hd44780", "gpio_pcf857x", "gpio_74x164", "spidev", "fixed",
           "nls_iso8859_1", "nls_cp1251", "nls_koi8_r", "nls_cp932",
           "nls_utf8", "i2c_dev", "i2c_gpio", "pinctrl_mcp23s08_i2c",
           "pinctrl_mcp23s08_spi", "leds_pca963x", "leds_gpio",
           "leds_is31fl319x", "gpio_keys_polled", "evdev")
# The same, but Linux 6.1 lacks them.
_IN_NEWER_TREES = ("leds_ktd202x",)

# The other architectures' QEMU, machine and console
_OTHER_MACHINES = {
    "arm": ("qemu-system-arm -M virt,highmem=off -cpu cortex-a15", "ttyAMA0"),
    "x86_64": ("qemu-system-x86_64 -M pc", "ttyS0"),
}

# The kernel shares the one serial port; only its lines look like this.
_KERNEL_LINE = re.compile(rb"<\d+>\[ *\d+\.\d{6}\] ([^\n]*?)\r\n")
_FINISHED = re.compile(rb"(.*)\0finished (\d+)\0(.*)", re.S)
_REPORT = re.compile(
    r"^(-+\[ cut here|WARNING: |(watchdog: |kernel )?BUG[: ]|Internal error|"
    r"Unable to handle kernel|Kernel panic|UBSAN: |ODEBUG: |(rcu: )?INFO: |"
    r"unreferenced object)", re.M)


class Failure(AssertionError):
    """The guest hung, its kernel reported a bug, or its script failed."""


@dataclass
class Result:
    raw: bytes
    log: str
    status: int | None = None
    files: dict[str, bytes] = field(default_factory=dict)

    @property
    def output(self) -> str:
        return self.raw.decode(errors="replace")

    def failure(self, what: str) -> Failure:
        return Failure(f"{what}\n--- output\n{self.output[-4000:]}\n"
                       f"--- end of the kernel log\n{self.log[-3000:]}")


@functools.cache
def in_tree_modules(kernel: Kernel) -> dict[str, Path]:
    return {products.module_name(path): path
            for path in kernel.root.rglob("*.ko*")
            if path.name.endswith((".ko", ".ko.xz"))}


def _module_files(kernel: Kernel, extra: Iterable[str]) -> dict[str, bytes]:
    """Return /lib/modules: ours, `extra`, and all that they depend on."""
    ours = products.modules(kernel)
    known = in_tree_modules(kernel) | ours
    files: dict[str, bytes] = {}
    depends: dict[str, list[str]] = {}

    def ship(name: str) -> list[str]:
        if name in known and name not in depends:
            data = known[name].read_bytes()
            if known[name].suffix == ".xz":
                data = lzma.decompress(data)
            files[f"{name}.ko"] = data
            found = re.search(rb"\0depends=([\w,-]+)", data)
            direct = found[1].decode().split(",") if found else []
            depends[name] = [needed for other in direct
                             for needed in ship(products.module_name(other))]
        return [f"{name}.ko", *depends[name]] if name in known else []

    for name in (*ours, *IN_TREE, *_IN_NEWER_TREES, *extra):
        ship(products.module_name(name))
    files["modules.dep"] = "".join(
        f"{name}.ko: {' '.join(needed)}\n"
        for name, needed in depends.items()).encode()
    return {f"/lib/modules/{kernel.release}/{name}": data
            for name, data in files.items()}


def _busybox(arch: str) -> Path:
    if arch == "arm64" and (own := os.environ.get("BUSYBOX")):
        return Path(own).expanduser()
    root = debian.unpacked("busybox-static", kernels.ARCHITECTURES[arch][0])
    return next(root.glob("**/bin/busybox"))


def write_initramfs(out: Path, kernel: Kernel, script: str, files: Files,
                    modules: Iterable[str] = ()) -> None:
    initramfs.write(out, {"/bin/busybox": _busybox(kernel.arch).read_bytes(),
                          "/init": Path(__file__).with_name("init"),
                          "/script": script,
                          "/usr/bin/textlcd": products.command(kernel.arch),
                          **_module_files(kernel, modules), **files})


def command(image: Path, initrd: Path, dtb: Path | None, *, append: str,
            icount: bool, cpus: int = 1, machine: str = "virt") -> list[str]:
    """Return a QEMU command for a guest that has only a serial port."""
    toolchain.install(*needs.GUEST)
    console = "ttyAMA0"
    if machine == "virt":
        qemu = [toolchain.QEMU, *products.VIRT, "-smp", str(cpus)]
    elif machine in _OTHER_MACHINES:
        words, console = _OTHER_MACHINES[machine]
        qemu = [*words.split(), "-m", "512"]
    else:
        # Debian 12's QEMU lacks the Raspberry Pi's SPI and I2C controllers.
        qemu = [str(toolchain.debian_qemu()), "-M", machine]
    return [*qemu, "-nodefaults", "-nic", "none",
            "-display", "none", "-no-reboot", "-serial", "chardev:serial",
            "-chardev", "stdio,id=serial,signal=off",
            "-kernel", str(image), "-initrd", str(initrd),
            *(("-dtb", str(dtb)) if dtb else ()),
            *(("-icount", "shift=0,sleep=off") if icount else ()),
            "-append", f"console={console} panic=-1 {append}"]


def _parse(console: bytes) -> Result:
    log = b"".join(line + b"\n" for line in _KERNEL_LINE.findall(console))
    result = Result(_KERNEL_LINE.sub(b"", console),
                    log.decode(errors="replace"))
    finished = _FINISHED.match(result.raw)
    # A Raspberry Pi halts in place of powering down.
    if finished and re.search("reboot: (Power down|.*halted)", result.log):
        result.raw, result.status = finished[1], int(finished[2])
        archive = io.BytesIO(base64.b64decode(finished[3]))
        with tarfile.open(fileobj=archive) as tar:
            for member in tar:
                if member.isfile() and (data := tar.extractfile(member)):
                    result.files[member.name.removeprefix("./")] = data.read()
    result.log += result.files.pop(".kmemleak", b"").decode(errors="replace")
    return result


def boot(image: Path, initrd: Path, dtb: Path | None = None, *,
         icount: bool = True, cpus: int = 1, timeout: float = 120,
         append: str = "", machine: str = "virt",
         qemu: Sequence[str] = ()) -> Result:
    """Run a guest until it stops; raise Failure for a hang or a kernel bug."""
    append = ("console_msg_format=syslog printk.time=1 printk.devkmsg=on "
              f"loglevel=8 {append}")
    args = command(image, initrd, dtb, append=append, icount=icount, cpus=cpus,
                   machine=machine)
    console = bytearray()
    with tempfile.TemporaryFile() as errors, subprocess.Popen(
            [*args, *qemu], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=errors) as process:
        assert process.stdout
        timer = threading.Timer(timeout, process.kill)
        timer.start()
        try:
            for line in process.stdout:
                console += line
                # QEMU would wait for ever after a halt, or on a Raspberry Pi.
                if stopped := re.search(rb"\] reboot: .*\r\n", line):
                    break
            else:
                stopped = None
                errors.seek(0)
                console += errors.read()
        finally:
            timed_out = timer.finished.is_set()
            timer.cancel()
            process.terminate()
    result = _parse(bytes(console))
    if report := _REPORT.search(result.log):
        start = max(report.start() - 500, 0)
        raise Failure(f"The kernel reported a bug:\n"
                      f"{result.log[start:report.start() + 6000]}")
    if not stopped:
        raise result.failure(f"The guest still ran after {timeout:g} s"
                             if timed_out else "QEMU ended early")
    return result


def run(script: str, *, kernel: Kernel | None = None,
        overlays: Sequence[Path | str] = (), board: bool = True,
        dtb: Path | None = None, files: Files | None = None,
        modules: Iterable[str] = (), icount: bool = True, cpus: int = 1,
        timeout: float = 120, append: str = "", machine: str = "virt",
        qemu: Sequence[str] = (), check: bool = True) -> Result:
    """Run a shell script as root in a new guest, with no module loaded."""
    kernel = kernel or kernels.get()
    if kernel.arch == "arm64":
        dtb = dtb or products.device_tree(overlays, board, cpus)
    else:
        machine = kernel.arch
    if kernel.name == "debug":
        timeout *= 5
        # KASAN sets up, and kmemleak scans, all that there is.
        append += " mem=256M"
    with tempfile.TemporaryDirectory(prefix="textlcd-") as folder:
        initrd = Path(folder) / "initramfs"
        write_initramfs(initrd, kernel, script, files or {}, modules)
        result = boot(kernel.image, initrd, dtb, icount=icount, cpus=cpus,
                      timeout=timeout, append=append, machine=machine,
                      qemu=qemu)
    counts = [name for name in result.files if name.startswith(".gcov/")]
    coverage.keep({name.removeprefix(".gcov/"): result.files.pop(name)
                   for name in counts})
    if check and result.status != 0:
        raise result.failure(f"The script ended with status {result.status}")
    return result
