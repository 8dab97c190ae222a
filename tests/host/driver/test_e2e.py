# SPDX-License-Identifier: GPL-2.0
"""The driver as user space sees it. The cases are in tests/e2e/suites/."""

import re
import unittest

from e2e import shell

SUITES = shell.HERE / "suites"


def boot(suites):
    """Run suites that want the same machine, and return each one's output."""
    script, files = "", {}
    for suite in suites:
        definitions, more = suite.definitions()
        cases = "".join(f"run_case {name}\n" for name in suite.names)
        script += f"echo === suite\n(\n{definitions}\n{cases})\n"
        files |= more
    result = shell.run(script, files, cpus=suites[0].cpus,
                       append=suites[0].append, timeout=900)
    return result.output.split("=== suite\n")[1:]


def judge(test, output, name):
    said, status = re.search(rf"=== {name}\n(.*?)=== status (\d+)",
                             output, re.DOTALL).groups()
    test.assertEqual(status, "0", said)


class Suite(unittest.TestCase):
    """One boot for a file, and a test for each test_ function in it."""

    def __init_subclass__(cls, source, cpus=1, append=""):
        super().__init_subclass__()
        cls.cpus = cpus
        cls.append = append
        cls.source = SUITES / source
        cls.names = re.findall(r"^(?:static void )?(test_\w+)\(",
                               cls.source.read_text(), re.MULTILINE)
        for name in cls.names:
            setattr(cls, name, lambda self, name=name: self.judge(name))

    @classmethod
    def definitions(cls):
        return cls.source.read_text(), {}

    @classmethod
    def setUpClass(cls):
        cls.output, = boot([cls])

    def judge(self, name):
        judge(self, self.output, name)


class Charlcd(Suite, source="charlcd.sh"):
    pass


class Terminal(Suite, source="terminal.sh"):
    pass


class Text(Suite, source="text.sh"):
    pass


class Message(Suite, source="message.sh"):
    pass


class Alert(Suite, source="alert.sh"):
    pass


class Sysfs(Suite, source="sysfs.sh"):
    pass


class Hardware(Suite, source="hardware.sh"):
    pass


class Tty(Suite, source="tty.sh"):
    pass


class Boards(Suite, source="boards.sh"):
    pass


class Lifetime(Suite, source="lifetime.sh"):
    pass


class Settings(Suite, source="settings.sh"):
    pass


class Buses(Suite, source="buses.sh"):
    pass


class Leds(Suite, source="leds.sh"):
    pass


class Jiffies(Suite, source="jiffies.sh", append="highres=off"):
    pass


class Calls(Suite, source="calls.c", cpus=2):
    @classmethod
    def definitions(cls):
        script = ["set_up() {", "plug textlcd-i2c pcf8574 osc=190000", "}",
                  *(f"{name}() {{ calls {name}; }}" for name in cls.names)]
        return "\n".join(script), shell.program(cls.source)


class Shutdown(unittest.TestCase):
    def check(self, steps):
        script = [(SUITES / "shutdown.sh").read_text(), "set -e",
                  "modprobe e2e-linger", steps, "echo 'all is well'", "wait"]
        result = shell.run("\n".join(script), check=False, timeout=300)
        self.assertIn("all is well", result.output)

    def test_reboot(self):
        self.check("goes_down reboot Rebooting... Reboot")

    def test_halt(self):
        self.check("goes_down halt 'System halted' Halted")

    def test_power_off(self):
        self.check("goes_down poweroff 'Power off' Off")

    def test_unbind(self):
        self.check("unbinds")

    def test_reboot_on_a_hung_bus(self):
        self.check("reboots_on_a_hung_bus")
