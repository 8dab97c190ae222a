# SPDX-License-Identifier: GPL-2.0
"""Judge the coverage that the tests on the debug kernel left behind."""

import unittest

from testbed import coverage
from testbed.host import ROOT


class Coverage(unittest.TestCase):
    def test_every_source_file_is_measured(self):
        driver = ROOT / "drivers/auxdisplay/textlcd"
        self.assertLessEqual({path.name for path in driver.glob("*.c")},
                             set(coverage.lines()))

    def test_nine_lines_in_ten_have_run(self):
        percent, table = coverage.report()
        print(table, flush=True)
        self.assertGreaterEqual(percent, 90)
