# SPDX-License-Identifier: GPL-2.0
"""What the textlcd command and the Python package cost."""

import re
from pathlib import Path

from command import guest_python
from e2e import shell
from harness import guest, kernels

PROGRAMS = Path(__file__).resolve().parent / "commands-guest"
SIZE = "display_width=20,display_height=4"
REPAINT = """
from textlcd import CharLCD
lcd = CharLCD("PCF8574", 0x27)
for letters in "abcd", "EFGH":
    with open(BUS, "w") as counters:
        counters.write("0")
    for row, letter in enumerate(letters):
        lcd.cursor_pos = (row, 0)
        lcd.write_string(letter * 20)
with open(BUS) as counters:
    print("python_" + next(line for line in counters if "busy_ns" in line))
with open("/sys/kernel/debug/textlcd-sim/lcd/text") as glass:
    assert glass.read().split() == [letter * 20 for letter in letters]
"""
ON_TEST_KERNEL = f"""
set -e
plug textlcd-gpio,{SIZE},refresh_ms=0 gpio size=20x4 osc=190000
time-commands row
replug textlcd-i2c,{SIZE},refresh_ms=0 pcf8574 size=20x4 osc=190000
PYTHONPATH=/usr/lib/python3/dist-packages python3 /repaint.py
"""
# A name that does not fit, so that the top row changes every few seconds
ON_STOCK_KERNEL = """
set -e
modprobe -a textlcd-sim dummy
echo 'add lcd pcf8574' >/sys/kernel/debug/textlcd-sim/control
modprobe textlcd-i2c
hostname raspberrypi-shed
ip link add eth0 type dummy
ip link set eth0 up
ip address add 192.0.2.117/24 dev eth0
ip route add default via 192.0.2.1
sleep 1
time-commands status
grep -q 192.0.2.117 /sys/kernel/debug/textlcd-sim/lcd/text
"""


def measure() -> dict[str, float]:
    """Return readings in ns, from two boots.

    row_command, row_bare: from fork() to exit, for one new digit on GPIO.
    python_busy_ns: bus time of a 20x4 backpack's repaint, a row a call.
    status_cpu, status_elapsed: the CPU time of `textlcd status`, and in what
    time; on the stock kernel, which alone has a network.
    """
    timer = shell.program(PROGRAMS / "time-commands.c")
    repaint = f"BUS = '/sys/kernel/debug/textlcd-sim/i2c-counters'{REPAINT}"
    output = shell.run(ON_TEST_KERNEL, {
        **timer, **shell.program(PROGRAMS / "bare-row.c"),
        **guest_python.files(), "/repaint.py": repaint}, timeout=900).output
    output += guest.run(ON_STOCK_KERNEL, kernel=kernels.get("stock"),
                        overlays=["textlcd-i2c,refresh_ms=0"], files=timer,
                        modules=["dummy"], timeout=900).output
    return {key: float(value)
            for key, value in re.findall(r"^(\w+) (\d+)$", output, re.M)}
