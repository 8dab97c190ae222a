# SPDX-License-Identifier: GPL-2.0
"""Backlights behind an LED driver, which has its own say at shutdown."""

import unittest

from e2e import shell

STEPS = """
set -e
modprobe -a e2e-linger e2e-pi-leds leds-gpio pinctrl-mcp23s08_i2c
plug textlcd-adafruit-plate,on_shutdown=keep mcp23017
plug textlcd-aip31068,grove_v5,on_shutdown=keep \\
    i2c chip=aip31068 rgb=0x30 rgb-chip=ktd2026
for each in $panels; do
    use $each
    eventually glass_has 'color 255 255 255'
done
go_down poweroff
for each in $panels; do
    use $each
    glass_has 'color 255 255 255'
done
echo 'still lit'
wait
"""


class Backlights(unittest.TestCase):
    def test_keep_leaves_them_lit(self):
        going_down = (shell.HERE / "suites/shutdown.sh").read_text()
        result = shell.run(going_down + STEPS, check=False, timeout=300)
        self.assertIn("still lit", result.output)
