# SPDX-License-Identifier: GPL-2.0
"""The guide's commands that draw, as printed, on a 16x2 backpack."""

import re
import unittest

from draw import glass
from e2e import shell
from harness.host import ROOT


def examples():
    """The shell examples under "Show things" that need no root."""
    page = (ROOT / "Documentation/guide.rst").read_text(encoding="utf-8")
    section = page.partition("Show things\n")[2].partition("Mend it\n")[0]
    blocks = re.findall(r"code-block:: sh\n\n((?:   .*\n)+)", section)
    return [block for block in blocks if "sudo" not in block]


class Guide(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # The alert is ended, or it would cover the examples after it.
        cls.result = shell.run(
            "set -e\nplug textlcd-i2c pcf8574\n" + "".join(
                f'{example}cat "$panel/glass" >/out/{number}\n'
                "textlcd alert ''\n"
                for number, example in enumerate(examples()))
            + 'cat "$sysfs/idle_timeout_ms" >/out/idle\n')

    def rows_after(self, word):
        number, = (number for number, example in enumerate(examples())
                   if word in example)
        panel = glass.parse(self.result.files[str(number)].decode())
        return [row.rstrip() for row in glass.text(panel)]

    def test_text(self):
        self.assertEqual(self.rows_after("Hello"), ["Hello", "21°C"])
        self.assertEqual(self.rows_after("uname"), ["Linux", ""])
        self.assertEqual(self.rows_after("printf"), ["Temp 21°C", "Fan on"])

    def test_a_row_leaves_the_other(self):
        first, second = self.rows_after("title")
        self.assertEqual(first, "Linux")
        self.assertRegex(second, "^▶ .*title")

    def test_bar_digits_and_alert(self):
        self.assertEqual(self.rows_after("Vol"), ["Linux", "Vol ██████"])
        self.assertNotRegex("".join(self.rows_after("big")), r"^$|\d|Vol")
        self.assertEqual(self.rows_after("Door"), ["Door bell", ""])

    def test_the_setting_is_a_minute(self):
        self.assertEqual(self.result.files["idle"], b"60000\n")
