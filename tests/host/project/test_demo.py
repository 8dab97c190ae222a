# SPDX-License-Identifier: GPL-2.0
"""`make demo` and `make shell`, run as a user runs them."""

import os
import pty
import re
import select
import signal
import subprocess
import unittest

from harness import kernels
from harness.demo import MODULES
from harness.host import BUILD, ROOT

MAKE = ("make", "--no-print-directory", "-C", ROOT, f"BUILD={BUILD}")


def demo(*variables, kernel=None):
    kernel = kernels.get().name if kernel is None else kernel
    return subprocess.run([*MAKE, "demo", f"KERNEL={kernel}", *variables],
                          capture_output=True, encoding="utf-8", timeout=900)


class Demo(unittest.TestCase):
    def assert_shows(self, done, width, *rows):
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(re.findall(r"^│ (.*) │$", done.stdout, re.M),
                         [row.ljust(width) for row in rows])
        self.assertIn("No timing violations", done.stdout)


class Modules(Demo):
    def test_amc1602b(self):
        self.assert_shows(demo(), 16, "Hello, world!", "21°C ▁▂▄▆█ ♥")

    def test_backpack(self):
        self.assert_shows(demo("MODULE=backpack"), 16, "Hello, world!",
                          "21°C ▁▂▄▆█ ♥")

    def test_amc0802br(self):
        self.assert_shows(demo("MODULE=amc0802br"), 8, "Hello!", "21°C ♥")

    def test_ac082a(self):
        done = demo("MODULE=AC-082A")
        # The ROM has one code for a Latin letter and its Cyrillic twin.
        done.stdout = done.stdout.translate(str.maketrans("ре", "pe"))
        self.assert_shows(done, 8, "Пpивeт!", "Hello!")

    def test_amc0802br_spi(self):
        self.assert_shows(demo("MODULE=amc0802br-spi"), 8, "Hello!", "SPI ✓")

    def test_amc2004ar_spi(self):
        picture = BUILD / "demo-amc2004ar-spi.png"
        picture.unlink(missing_ok=True)
        self.assert_shows(demo("MODULE=amc2004ar-spi"), 20, "Hello, world!",
                          "Café crème: 4.50 €", "21°C ↑ 998 hPa", "CPU █████▌")
        self.assertEqual(picture.read_bytes()[:4], b"\x89PNG")


class Chips(Demo):
    def test_each_shows_its_greeting(self):
        for name in ("rw1063-i2c", "aip31068", "st7032", "st7036", "us2066",
                     "ws0010"):
            module = MODULES[name]
            with self.subTest(name):
                self.assert_shows(demo(f"MODULE={name}"),
                                  int(module.size.partition("x")[0]),
                                  *module.greeting)


class Commands(Demo):
    def test_they_arrive_as_typed(self):
        done = demo(r"""RUN=x='é "$'; printf '%s\n' "$x" $(echo 'a#b') """
                    ">/dev/lcd; echo `hostname` $((6 * 7))")
        self.assert_shows(done, 16, 'é "$', "a#b")
        self.assertIn("\ntextlcd-demo 42\n", done.stdout)

    def test_their_failure_fails_the_demo(self):
        done = demo("RUN=echo before >/dev/lcd; exit 3")
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("│ before ", done.stdout)
        self.assertIn("ended with status 3", done.stderr)

    def test_a_timing_violation_fails_the_demo(self):
        done = demo("RUN=echo 1000000 >/sys/class/misc/lcd/clock_hz; "
                    "echo too hasty >/dev/lcd")
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(done.stderr, r"Timing violations: \d+ busy")

    def test_an_unknown_module_is_refused(self):
        done = demo("MODULE=a'b $(c)")
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("MODULE is one of: amc1602b, ", done.stderr)


class Shell(unittest.TestCase):
    def expect(self, terminal, pattern):
        seen = b""
        while not re.search(pattern.encode(), seen):
            self.assertTrue(select.select([terminal], [], [], 300)[0], seen)
            seen += os.read(terminal, 65536)

    def test_the_panel_follows_the_prompt(self):
        terminal, child_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen([*MAKE, "shell", f"KERNEL={kernels.get().name}"],
                              stdin=child_end, stdout=child_end,
                              stderr=child_end, process_group=0) as make:
            os.close(child_end)
            try:
                self.expect(terminal, "guest# ")
                os.write(terminal, b"echo sum $((6 * 7)) >/dev/lcd\r")
                self.expect(terminal, "│\x1b[^m]*m sum 42 +\x1b")
                os.write(terminal, b"exit\r")
                self.expect(terminal, r"\x1b\[r")
                self.assertEqual(make.wait(60), 0)
            finally:
                if make.poll() is None:
                    os.killpg(make.pid, signal.SIGTERM)
