# SPDX-License-Identifier: GPL-2.0
"""`make bench` meets its targets.

Its guests count instructions for time, so other jobs may run beside it.
"""

import unittest

from harness.host import BUILD, ROOT, run


class Bench(unittest.TestCase):
    def test_every_target_is_met(self):
        output = run("make", "-s", "-C", ROOT, "bench", f"BUILD={BUILD}",
                     "ARGS=")
        print(output, flush=True)
        self.assertRegex(output, r" met\n")
        self.assertNotIn("MISSED", output)
