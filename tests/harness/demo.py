# SPDX-License-Identifier: GPL-2.0
"""`make demo` and `make shell`: a guest with one simulated module."""

import base64
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from draw import glass

from . import guest, kernels, needs, products, toolchain
from .host import BUILD, ROOT, Error, say
from .initramfs import Files


class Module(NamedTuple):
    overlay: str
    panel: str  # for the simulator: the bus, and then its keys
    size: str
    greeting: tuple[str, ...]
    blue: bool = False

    @property
    def driver(self) -> str:
        return f"textlcd-{self.panel.split()[0].replace('pcf8574', 'i2c')}"


def _with_backlight(module: Module) -> Module:
    return module._replace(overlay=f"{module.overlay},pin_bl_pwm=12",
                           panel=f"{module.panel} bl-pwm=0")


def _with_both_pwms(module: Module) -> Module:
    overlay = f"{module.overlay},pin_contrast_pwm=13"
    panel = f"{module.panel} v0-pwm=1"
    if panel.startswith("gpio"):  # DB5 makes way
        overlay, panel = f"{overlay},pin_d5=16", f"{panel} data=6,16,19,26"
    return _with_backlight(module._replace(overlay=overlay, panel=panel))


_TWO_ROWS = ("Hello, world!", "21°C ▁▂▄▆█ ♥")
_FOUR_ROWS = ("Hello, world!", "Café crème: 4.50 €", "21°C ↑ 998 hPa",
              "CPU █████▌")
MODULES = {
    "amc1602b": _with_both_pwms(Module("amc1602b", "gpio", "16x2", _TWO_ROWS)),
    "amc0802br": _with_both_pwms(Module(
        "amc0802br", "gpio", "8x2", ("Hello!", "21°C ♥"))),
    "ac082a": _with_both_pwms(Module(
        "ac082a", "gpio rom=cyrillic", "8x2", ("Привет!", "Hello!"))),
    "amc0802br-spi": _with_both_pwms(Module(
        "amc0802br-spi", "spi", "8x2", ("Hello!", "SPI ✓"), blue=True)),
    "amc2004ar-spi": _with_both_pwms(Module(
        "amc2004ar-spi", "spi", "20x4", _FOUR_ROWS, blue=True)),
    "backpack": Module("i2c", "pcf8574", "16x2", _TWO_ROWS, blue=True),
    "rw1063-i2c": _with_both_pwms(Module(
        "rw1063-i2c,amc2004ar", "i2c chip=rw1063", "20x4", _FOUR_ROWS,
        blue=True)),
    # Debian's kernel has no driver for the Grove's backlight chip.
    "aip31068": _with_backlight(Module(
        "aip31068,no_leds", "i2c chip=aip31068", "16x2", _TWO_ROWS)),
    "st7032": _with_backlight(Module(
        "st7032", "i2c chip=st7032", "8x2", ("Hello!", "21°C ½ ♥"))),
    "st7036": _with_backlight(Module(
        "st7036", "spi chip=st7036", "16x3",
        ("Hello, world!", "Señor Müller", "21°C ▁▂▄▆█ ♥"))),
    "us2066": Module("us2066,display_width=20,display_height=4",
                     "i2c chip=us2066", "20x4", _FOUR_ROWS),
    "ws0010": Module("gpio,ws0010", "gpio chip=ws0010", "16x2", _TWO_ROWS),
}

_DEMO = """
sh /commands
status=$?
dump_panel >/out/panel
exit $status
"""
_SHELL = """
stty -F /dev/ttyAMA0 sane iutf8 rows {rows} cols {columns}
sh /commands
watch_panel &
echo "Try: printf '\\\\fHello' >/dev/lcd   or tools/examples/clock."
echo "Settings are in /sys/class/misc/lcd. Leave with exit."
PS1='guest# ' setsid -c sh -i </dev/ttyAMA0 >/dev/ttyAMA0 2>&1
poweroff -f
"""
_PICTURE = re.compile(rb"\x1b_([\w+/=]*)\x1b\\")
_UNFINISHED = re.compile(rb"\x1b(_[\w+/=]*\x1b?)?\Z")


class _Setup(NamedTuple):
    name: str
    module: Module
    kernel: kernels.Kernel
    dtb: Path
    script: str
    files: Files


def _set_up(name: str, commands: str) -> _Setup:
    name = (name.lower().removeprefix("textlcd-").replace("ac-", "ac")
            or next(iter(MODULES)))
    name = "rw1063-i2c" if name == "rw1063" else name
    if name not in MODULES:
        raise Error(f"MODULE is one of: {', '.join(MODULES)}")
    module = MODULES[name]
    toolchain.install(*needs.GUEST)
    from_source = "KERNEL_SOURCE" in os.environ
    kernel = kernels.get(os.environ.get("KERNEL") or
                         ("test" if from_source else "stock"))
    say(f"Building the modules for Linux {kernel.release}")
    products.modules(kernel)
    dtb = products.device_tree([f"textlcd-{module.overlay}"])
    local_time = int(time.time()) + time.localtime().tm_gmtoff
    script = (f"PANEL='{module.panel} size={module.size}'\n"
              f"DRIVER={module.driver} NOW={local_time}\n"
              ". /demo-setup.sh\n")
    examples = ROOT / "tools/examples"
    files: Files = {
        "/demo-setup.sh": Path(__file__).with_name("demo-setup.sh"),
        "/commands": commands,
        "/usr/local/bin": examples,
        "/tmp/tools/examples": examples,
    }
    say(f"Booting a guest with a simulated {name.upper()}")
    return _Setup(name, module, kernel, dtb, script, files)


def _violations(dump: str) -> list[str]:
    return [f"{count} {kind}" for kind, count in
            re.findall(r"^violation_(\w+) ([1-9]\d*)$", dump, re.M)]


def show(name: str, commands: str) -> int:
    """Run commands, or a greeting; draw the panel and save its picture."""
    setup = _set_up(name, commands)
    if not commands:
        text = "\\n".join(setup.module.greeting)
        commands = f"echo -e '{text}' > /dev/lcd"
    print(f"guest# {commands}", flush=True)
    result = guest.run(setup.script + _DEMO, kernel=setup.kernel,
                       files={**setup.files, "/commands": commands},
                       dtb=setup.dtb, check=False)
    if result.output:
        print(result.output.removesuffix("\n"))
    if "panel" not in result.files:
        raise Error("The guest stopped before the panel could be read")
    dump = result.files["panel"].decode()
    panel = glass.parse(dump)
    print(glass.terminal(panel, setup.module.blue, sys.stdout.isatty()))
    picture = BUILD / f"demo-{setup.name}.png"
    picture.write_bytes(glass.png(panel, setup.module.blue))
    print(f"Picture: {os.path.relpath(picture)}", flush=True)
    if violations := _violations(dump):
        raise Error(f"Timing violations: {', '.join(violations)}")
    print("No timing violations", flush=True)
    if result.status:
        raise Error(f"The commands ended with status {result.status}")
    return 0


def _split(serial: int) -> Iterator[bytes | str]:
    """Yield the guest's output as bytes, and each dump of its panel as str."""
    held = b""
    while chunk := os.read(serial, 65536):
        *parts, rest = _PICTURE.split(held + chunk)
        for output, picture in zip(parts[::2], parts[1::2]):
            yield output
            yield base64.b64decode(picture).decode()
        unfinished = _UNFINISHED.search(rest)
        held = unfinished[0] if unfinished else b""
        yield rest.removesuffix(held)


def _relay(serial: int, blue: bool) -> None:
    """Copy the guest's output, and keep the panel drawn above it."""
    drawing = b""
    for item in _split(serial):
        if isinstance(item, str):
            lines = glass.terminal(glass.parse(item), blue).split("\n")
            lines.append("Timing violations: " +
                         (", ".join(_violations(item)) or "none"))
            frame = "\x1b[K\r\n".join(lines)
            item = drawing = f"\x1b7\x1b[?6l{frame}\x1b[K\x1b8".encode()
        elif re.search(rb"\x1b\[\d?J", item):
            item += drawing
        sys.stdout.buffer.write(item)
        sys.stdout.flush()


def shell(name: str, commands: str) -> int:
    """Give the user a guest prompt, in real time, under the live panel."""
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise Error("make shell needs a terminal; try make demo RUN='...'")
    setup = _set_up(name, commands)
    columns, rows = shutil.get_terminal_size()
    top = int(setup.module.size.partition("x")[2]) + 3
    script = setup.script + _SHELL.format(rows=max(rows - top, 1),
                                          columns=columns)
    with tempfile.TemporaryDirectory(prefix="textlcd-") as folder:
        initrd = Path(folder) / "initramfs"
        guest.write_initramfs(initrd, setup.kernel, script, setup.files)
        command = guest.command(setup.kernel.image, initrd, setup.dtb,
                                append="loglevel=1", icount=False)
        # Only the rows under the panel scroll; home is the first of them.
        print(f"\x1b[2J\x1b[{top + 1};{rows}r\x1b[?6h", end="", flush=True)
        with subprocess.Popen(command, stdout=subprocess.PIPE) as qemu:
            assert qemu.stdout
            try:
                _relay(qemu.stdout.fileno(), setup.module.blue)
            finally:
                qemu.terminate()
                print(f"\x1b[?6l\x1b[r\x1b[{rows}H")
    return qemu.returncode
