# SPDX-License-Identifier: GPL-2.0
"""QEMU's Raspberry Pi 3 under Debian's kernel, and what it sent to a panel.

No simulator is loaded. QEMU logs each write to the registers of the GPIO and
SPI controllers, and each byte on the I2C bus; a decoder of the display's
controller then works the text out.
"""

import re
import tempfile
from pathlib import Path

import overlay
from harness import guest, host, kernels

GPIO_SET, GPIO_CLEAR = 0x3f20001c, 0x3f200028
SPI_CONTROL, SPI_FIFO = 0x3f204000, 0x3f204004
UART_DATA = 0x3f201000

# The labels and chip selects of a Pi's own tree. QEMU's SPI has no DMA.
AS_ON_A_PI = """
gpio: &{/soc/gpio@7e200000} {};
pwm: &{/soc/pwm@7e20c000} {};
i2c_arm: &{/soc/i2c@7e804000} {};
spi0: &{/soc/spi@7e204000} {
    /delete-property/ dmas;
    /delete-property/ dma-names;
    cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
    spidev0: spidev@0 { compatible = "spidev"; reg = <0>; };
    spidev1: spidev@1 { compatible = "spidev"; reg = <1>; };
};
"""
CHIP_SELECTS = 8, 7

MODULES = "pwm-bcm2835", "spi-bcm2835", "i2c-bcm2835"
QUICK_BOOT = "maxcpus=1 cryptomgr.notests"
# `show DEVICE TEXT` also notes the driver of the device's bus controller.
SCRIPT = f"""set -e
modprobe -a {" ".join(MODULES)} textlcd-gpio textlcd-spi textlcd-i2c
show() {{
    cd -P /sys/bus/*/devices/$1
    # No repair may be half done when the log ends.
    echo 0 > misc/$(ls misc)/refresh_ms
    echo "$2" > /dev/$(ls misc)
    cd ..
    until [ -e driver ] || [ $PWD = / ]; do cd ..; done
    [ $PWD = / ] || basename $(readlink driver) > /out/$1
}}
"""

EVENT = re.compile(r"addr (0x\w+) value (0x\w+)|"
                   r"send\(addr:(0x\w+)\) data:(0x\w+)")


def write_tree(kernel, overlays, out):
    dtb, = kernel.root.rglob("bcm2837-rpi-3-b.dtb")
    source = out.with_suffix(".dts")
    source.write_text(host.run("dtc", "-q", "-O", "dts", dtb) + AS_ON_A_PI)
    host.run("dtc", "-q", "-@", "-o", out, source)
    for dtbo, *params in overlays:
        overlay.apply(out, dtbo, params, out)


class Pi:
    """Boots with the overlays, runs the commands, and keeps what was sent."""

    def __init__(self, overlays, commands, backpacks=()):
        kernel = kernels.get("stock")
        with tempfile.TemporaryDirectory() as folder:
            dtb, log = Path(folder, "pi.dtb"), Path(folder, "log")
            write_tree(kernel, overlays, dtb)
            qemu = ["-D", str(log), "-trace", "memory_region_ops_write",
                    "-trace", "i2c_send"]
            # QEMU has no PCF8574, but an EEPROM acknowledges just as well.
            for address in backpacks:
                qemu += ["-device", "at24c-eeprom,bus=i2c-bus.1,rom-size=256,"
                         f"address={address}"]
            result = guest.run(
                f"{SCRIPT}{commands}\n"
                "cat /sys/kernel/debug/pinctrl/*/pins > /out/pins",
                dtb=dtb, kernel=kernel, machine="raspi3b", modules=MODULES,
                append=QUICK_BOOT, qemu=qemu, timeout=600)
            self._read(log.read_text())
        files = {name: data.decode() for name, data in result.files.items()}
        self.functions = dict(re.findall(r"(gpio\d+).*function (\w+)",
                                         files.pop("pins")))
        self.controllers = {name: text.strip() for name, text in files.items()}

    def _read(self, log):
        self.gpio_states = [0]
        self.spi_bytes = []  # each with the GPIO state and the SPI mode
        self.i2c_bytes = {}
        mode = None
        for event in EVENT.finditer(log):
            register, value, address, byte = (
                int(text or "-1", 16) for text in event.groups())
            pins = self.gpio_states[-1]
            if register == GPIO_SET:
                self.gpio_states.append(pins | value)
            elif register == GPIO_CLEAR:
                self.gpio_states.append(pins & ~value)
            elif register == SPI_CONTROL:
                mode = value >> 2 & 3
            elif register == SPI_FIFO:
                self.spi_bytes.append((value, pins, mode))
            elif address >= 0:
                self.i2c_bytes.setdefault(address, []).append(byte)
            elif (register, value) == (UART_DATA, 0):
                # The script is over. What follows is the power-off message.
                return
        raise AssertionError("QEMU's log ends before the script does")

    def level(self, pin):
        return self.gpio_states[-1] >> pin & 1

    def on_gpio(self, data=(6, 13, 19, 26), rs=20, enable=21):
        return Controller(strobes(self.gpio_states, data, rs, enable))

    def on_backpack(self, address, data=(4, 5, 6, 7), rs=0, rw=1, enable=2):
        # A PCF8574 powers up with every pin high.
        states = [0xff, *self.i2c_bytes[address]]
        return Controller(strobes(states, data, rs, enable, rw))

    def on_spi(self, chip_select=0, rs=25):
        selected = [(pins >> rs & 1, byte, mode)
                    for byte, pins, mode in self.spi_bytes
                    if not pins >> CHIP_SELECTS[chip_select] & 1]
        modes = {mode for _, _, mode in selected}
        assert modes == {3}, f"bytes were sent in SPI modes {modes}"
        return Controller((rs, byte) for rs, byte, _ in selected)


def strobes(states, data, rs, enable, rw=None):
    """Yield RS and DB0-7 for each write. Unwired data lines float high."""
    unwired = 8 - len(data)
    for before, after in zip(states, states[1:]):
        reading = rw is not None and before >> rw & 1
        if (before & ~after) >> enable & 1 and not reading:
            yield before >> rs & 1, (1 << unwired) - 1 | sum(
                (before >> pin & 1) << bit
                for bit, pin in enumerate(data, unwired))


class Controller:
    """As much of an HD44780 as decides the text in two-line mode."""

    def __init__(self, writes):
        self.ddram = bytearray(b" " * 0x80)
        self.address = 0  # None while CGRAM is addressed
        self.step, self.shift = 1, 0
        self.four_bits = self.two_lines = self.on = self.scrolls = False
        self.high_nibble = None
        for rs, byte in writes:
            self._write(rs, byte)

    def _write(self, rs, byte):
        if self.four_bits:
            if self.high_nibble is None:
                self.high_nibble = byte & 0xf0
                return
            byte, self.high_nibble = self.high_nibble | byte >> 4, None
        if not rs:
            self._execute(byte)
        elif self.address is not None:
            self.ddram[self.address] = byte
            self._move(self.step)
            self.shift += self.step * self.scrolls

    def _move(self, step):
        address = self.address + step
        self.address = {-1: 0x67, 0x28: 0x40, 0x3f: 0x27,
                        0x68: 0}.get(address, address)

    def _execute(self, code):
        if code & 0x80:
            self.address = code & 0x7f
        elif code & 0x40:
            self.address = None
        elif code & 0x20:
            self.four_bits, self.two_lines = not code & 0x10, code & 0x08
        elif code & 0x10:
            step = 1 if code & 0x04 else -1
            if code & 0x08:
                self.shift -= step
            elif self.address is not None:
                self._move(step)
        elif code & 0x08:
            self.on = code & 0x04
        elif code & 0x04:
            self.step, self.scrolls = 1 if code & 0x02 else -1, code & 0x01
        elif code:
            self.address = self.shift = 0
            if code == 0x01:
                self.ddram[:], self.step = b" " * 0x80, 1

    def rows(self, width, height=2):
        if not (self.on and self.two_lines):
            raise AssertionError("the display is off, or in one-line mode")
        starts = (0, 0), (0x40, 0), (0, width), (0x40, width)
        return [bytes(self.ddram[line + (start + column + self.shift) % 40]
                      for column in range(width)).rstrip()
                for line, start in starts[:height]]
