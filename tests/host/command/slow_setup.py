# SPDX-License-Identifier: GPL-2.0
"""Setup's ways out, its upgrade, and setup beside udev and systemd."""

import re
import tempfile
import unittest
from pathlib import Path

import checkouts
import debian_guest
import test_e2e
import test_setup
from debian_root import FIRMWARE
from harness import host
from test_setup import HERE, OnTerminal

LOW_PINS = "bl-low=1 data=0,1,2,3"
# Each panel's address and wiring, all on one bus
PANELS = {
    "common": (0x27, "pcf8574"),
    "low": (0x26, "pcf8574 bl-low=1 size=20x4"),
    "grounded": (0x3f, "pcf8574 rw=none"),
    "mjkdz": (0x20, f"pcf8574 rs=6 rw=5 e=4 bl=7 {LOW_PINS}"),
    "lcdproc": (0x21, f"pcf8574 rs=4 rw=5 e=6 bl=7 {LOW_PINS}"),
    "joyit": (0x22, "pcf8574 rs=4 rw=5 e=7 bl=none data=0,1,2,3"),
    "adafruit": (0x23, "mcp23008"),
    "oled": (0x24, "pcf8574 chip=ws0010 starts-as-hd44780=1 bl=none"),
    "grove": (0x3e, "i2c chip=aip31068 rgb=0x62"),
}
I2C_ON = HERE / "i2c-on.dts"


class WaysOut(OnTerminal, test_e2e.Suite, source=HERE / "ways-out.sh"):
    pass


class Upgrade(test_e2e.Suite, source=HERE / "upgrade.sh"):
    @classmethod
    def definitions(cls):
        script, files = test_setup.definitions(cls.source)
        with tempfile.TemporaryDirectory() as folder:
            release = Path(folder, "textlcd")
            checkouts.make(release, release=checkouts.THIRD_RELEASE)
            host.run("make", "tools", "BUILD=build", "CFLAGS=-O0",
                     "CC=aarch64-linux-gnu-gcc", "LDFLAGS=-static -s",
                     cwd=release)
            program = (release / "build/textlcd").read_bytes()
        return script, files | {"/bin/textlcd-1.2": program}


def set_up(name):
    return (f"export PANEL={name} ADDRESS={PANELS[name][0]:#x}\n"
            f"step setup-{name} on-terminal owner textlcd setup\n")


def look(when):
    return "".join(f"step {when}-{name} cat $SIM/{name}/text $SIM/{name}/glass"
                   "\n" for name in PANELS)


def with_an_owner(enter_context):
    machine = debian_guest.installed(enter_context)
    for name, source in test_setup.owner_at_a_terminal().items():
        copy = machine.path / f"usr{name}"
        copy.write_bytes(source.read_bytes())
        copy.chmod(0o755)
    return machine


class NewUser(unittest.TestCase):
    """Debian's kernel loads no overlay while it runs, so GPIO takes a reboot.

    The kernel finds the module first, so the backpack is set up first.
    """

    PANELS = ["module gpio rs=7 e=8 data=25,24,23,18",
              "backpack pcf8574 size=20x4"]
    FIRST_BOOT = """
export ADDRESS=0x27 PANEL=backpack SIZE=2004
touch /tmp/contrast-down
step backpack on-terminal owner textlcd setup
udevadm settle
as pi 'echo "21°C" > /dev/lcd'
step at-once cat $SIM/backpack/glass
export ADDRESS=none PINS=1 SIZE=16x2 RELABEL=n
step module on-terminal owner textlcd setup --label rear
"""
    SECOND_BOOT = """
as pi 'echo "21°C" > /dev/lcd; echo "22°C" > /dev/lcd1; echo hi >/dev/lcd-rear'
step module cat $SIM/module/glass
step backpack cat $SIM/backpack/glass
step list as pi 'textlcd list'
"""

    def test_a_module_with_its_own_pins_and_a_backpack(self):
        machine = with_an_owner(self.enterContext)
        steps = machine.boot(self.FIRST_BOOT, [I2C_ON], self.PANELS, True)
        self.assertRegex(steps["backpack"].output,
                         "(?s)contrast screw.*display is /dev/lcd, now")
        self.assertIn("row 0 32 31 df 43 20", steps["at-once"].output)
        self.assertRegex(steps["module"].output, "Reboot .* >/dev/lcd1\n")

        config = (machine.path / FIRMWARE / "config.txt").read_text()
        lines = re.findall(r"^dtoverlay=(.*)",
                           config.replace("\ndtparam=", ","), re.M)
        steps = machine.boot(self.SECOND_BOOT, lines, self.PANELS, True)
        self.assertRegex(steps["backpack"].output,
                         "row 0 32 31 df 43( 20){16}\n")
        self.assertRegex(steps["module"].output,
                         "row 0 32 32 df 43( 20){12}\nrow 1 68 69 20")
        self.assertEqual(
            re.sub(" +", " ", steps["list"].output),
            "/dev/lcd - 20x4 i2c-0 0x27 ok\n"
            "/dev/lcd1 rear 16x2 gpio rs=7,e=8,d4=25,d5=24,d6=23,d7=18 ok\n")


class SetupWithSystemd(unittest.TestCase):
    @classmethod
    def boot(cls, script, overlays):
        return cls.machine.boot(script, overlays, systemd=True, panels=[
            f"{name} {wiring} addr={address:#x}"
            for name, (address, wiring) in PANELS.items()])

    @classmethod
    def setUpClass(cls):
        cls.machine = machine = with_an_owner(cls.enterClassContext)
        set_up_all = "".join(map(set_up, PANELS))

        (machine.path / "boot").rename(machine.path / "no-boot")
        cls.pc = cls.boot(set_up_all + look("now"), [I2C_ON])

        # The second boot ends as a Raspberry Pi with nothing configured.
        forget = "".join(
            f"echo {address} >/sys/bus/i2c/devices/i2c-0/delete_device\n"
            for address, _ in PANELS.values())
        cls.pi = cls.boot(
            f"{look('later')}{forget}rm -r /etc/textlcd; mv /no-boot /boot\n"
            "export AT='IP address' SAY='s\\n'\n"
            f"{set_up_all}step status systemctl is-active textlcd-status\n"
            f"{look('now')}", [I2C_ON])
        cls.pc |= {name: cls.pi.pop(name) for name in list(cls.pi)
                   if name.startswith("later-")}

        config = (machine.path / FIRMWARE / "config.txt").read_text()
        cls.pi |= cls.boot(look("later"),
                           re.findall(r"^dtoverlay=(.*)", config, re.M))

    def assert_lit_text(self, steps):
        for name, (_, wiring) in PANELS.items():
            status, said = steps[f"setup-{name}"]
            self.assertEqual(status, 0, said)
            for when in "now", "later":
                with self.subTest(f"{name}, {when}"):
                    glass = steps[f"{when}-{name}"].output
                    # The boot message is the kernel's version.
                    self.assertRegex(glass, r"\A(6\.\d+\.\d|debian)")
                    self.assertIn("\ndisplay 1\n", glass)
                    if "bl=none" not in wiring:
                        self.assertRegex(glass, r"\nbacklight [1-9]")

    def test_a_machine_with_no_overlays(self):
        self.assert_lit_text(self.pc)

    def test_a_raspberry_pi(self):
        self.assert_lit_text(self.pi)

    def test_the_offered_service_shows_the_host_s_name(self):
        self.assertEqual(self.pi["status"], (0, "active\n"))
        self.assertRegex(self.pi["now-common"].output, r"\Adebian")

    def test_the_common_backpack_takes_four_answers(self):
        self.assertRegex(self.pi["setup-common"].output, r"\nanswers 4 ")
