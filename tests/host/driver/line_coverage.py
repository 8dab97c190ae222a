# SPDX-License-Identifier: GPL-2.0
"""Judge the coverage that the tests on the debug kernel left behind."""

import unittest

from harness import coverage
from harness.host import ROOT


class Coverage(unittest.TestCase):
    def test_every_source_file_is_measured(self):
        driver = ROOT / "drivers/auxdisplay/textlcd"
        # A file that has only tables, and no function, has no line to run.
        sources = {str(path.relative_to(driver))
                   for path in driver.rglob("*.c")
                   if "\n{\n" in path.read_text()}
        self.assertTrue(sources)
        self.assertLessEqual(sources, set(coverage.lines()))

    def test_nine_lines_in_ten_have_run(self):
        percent, table = coverage.report()
        print(table, flush=True)
        self.assertGreaterEqual(percent, 90)
