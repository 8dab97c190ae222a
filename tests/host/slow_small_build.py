# SPDX-License-Identifier: GPL-2.0
"""The driver without its terminal and its font."""

import unittest
from dataclasses import replace

from e2e import shell
from harness import kernels, products

OPTIONS = ("TEXTLCD_TESTS=n", "CONFIG_TEXTLCD_TTY=n", "CONFIG_TEXTLCD_FONT=n")

SCRIPT = r"""
set -e
plug textlcd-i2c pcf8574 osc=190000
! grep -q ttyLCD /proc/devices || fail 'there is a terminal'

lcd '21°C ä→█ ガひ\n\357\273\277Aéę⚠\\'
glass_has 'row 0 32 31 df 43 20 e1 7e ff 20 b6 de cb 20'
glass_has 'row 1 41 3f 3f 3f 3f 20'
glass_lacks dots
reads '21°C ä→█ カ゛ひ' 'Aéę⚠\'
setting rom cyrillic
lcd '\fЖизнь'
glass_has 'row 0 a3 b8 b7 bd c4 20'

lcd '\f\e[LG7000a1f1f0e040000;é\7'
glass_has 'row 0 ea 07' 'dots 0 1 00 0a 1f 1f 0e 04 00 00'

setting geometry 16x2
printf '> \e[L{abcdefghijklmnopqrstuvwxyz\e[L} <' >"$sysfs/row1"
setting alert Door
shows Door
eventually shows '' '> hijklmnopqrs <'
unbind
no_violations
"""


class SmallBuild(unittest.TestCase):
    def test_utf8_reaches_the_rom_and_glyphs_work(self):
        kernel = kernels.get("test")
        small = replace(kernel, name="small")
        products.modules(kernel)
        products.make_modules(small, *OPTIONS, "W=1")
        self.assertEqual(products.all_warnings(small), "")
        shell.run(SCRIPT, {
            f"/lib/modules/{kernel.release}/{name}.ko": path.read_bytes()
            for name, path in products.built_modules(small).items()},
            kernel=kernel)
