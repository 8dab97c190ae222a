# SPDX-License-Identifier: GPL-2.0
"""tools/overlay.py on the tree of a board that is no Raspberry Pi."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import host, products

BOARD = """/dts-v1/;
/ {
    soc {
        pio: pinctrl@1c20800 { gpio-controller; #gpio-cells = <3>; };
        i2c0: i2c@1c2ac00 { status = "disabled"; };
        i2c1: i2c@1c2b000 { status = "disabled"; };
        spi@1c68000 { status = "disabled"; };
    };
};
"""


class OtherTree(unittest.TestCase):
    def setUp(self):
        self.out = Path(self.enterContext(tempfile.TemporaryDirectory()), "o")

    def apply(self, name, *params):
        """Return the error, or nothing."""
        done = subprocess.run(
            [host.ROOT / "tools/overlay.py", products.compile_dts(BOARD),
             products.overlay(name), self.out, *params],
            capture_output=True, text=True)
        self.assertEqual(self.out.exists(), not done.returncode)
        return done.stderr

    def test_the_error_offers_parameters_that_work(self):
        offered = re.findall(r"i2c-path=/\S+", self.apply("textlcd-i2c"))
        self.assertEqual(offered, ["i2c-path=/soc/i2c@1c2ac00",
                                   "i2c-path=/soc/i2c@1c2b000"])
        self.assertEqual(self.apply("textlcd-i2c", offered[1]), "")
        self.assertEqual(
            host.run("fdtget", self.out, "/soc/i2c@1c2b000/display@27", "reg"),
            "39\n")

    def test_a_path_that_leads_nowhere(self):
        self.assertRegex(self.apply("textlcd-i2c", "i2c-path=/soc/i2c1"),
                         "(?s)no node /soc/i2c1.*i2c-path=/soc/i2c@1c2b000")

    def test_gpios_need_a_node_of_the_boards_own(self):
        self.assertRegex(self.apply("textlcd-gpio"),
                         "(?s)no label gpio.*the board's own")
        self.assertIn("spi-path=/soc/spi@1c68000", self.apply("textlcd-spi"))
