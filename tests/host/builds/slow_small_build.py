# SPDX-License-Identifier: GPL-2.0
"""The driver without the parts that can be left out."""

import unittest
from dataclasses import replace

from e2e import shell
from harness import kernels, products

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

GPIO_SCRIPT = r"""
set -e
plug textlcd-gpio,pin_bl=18 gpio bl=18 osc=190000
lcd '21°C'
glass_has 'row 0 32 31 df 43 20' 'backlight 100'
setting backlight 0
glass_has 'backlight 0'
suspend_devices
eventually shows '21?C'
no_violations

replug textlcd-gpio,pin_bl_pwm=12,pin_contrast_pwm=13 gpio bl-pwm=0 v0-pwm=1
dmesg | grep -q 'ignored: no TEXTLCD_ANALOG' || fail 'no warning'
[ ! -e "$sysfs/backlight" ] || fail 'there is a backlight'
[ ! -e "$sysfs/contrast" ] || fail 'there is a contrast'
lcd text
shows text
unbind
no_violations
"""


class SmallBuild(unittest.TestCase):
    def run_on(self, name, script):
        kernel = kernels.get("test")
        small = replace(kernel, name=name)
        products.modules(kernel)
        products.make_modules(small, *products.SMALL_BUILDS[name], "W=1")
        self.assertEqual(products.all_warnings(small), "")
        shell.run(script, {
            f"/lib/modules/{kernel.release}/{module}.ko": path.read_bytes()
            for module, path in products.built_modules(small).items()},
            kernel=kernel)

    def test_utf8_reaches_the_rom_and_glyphs_work(self):
        self.run_on("small", SCRIPT)

    def test_gpio_alone_shows_text_and_ignores_pwms(self):
        self.run_on("smallest", GPIO_SCRIPT)
