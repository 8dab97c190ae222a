# SPDX-License-Identifier: GPL-2.0
"""The fuzzer's short, seeded pass."""

import unittest

from harness import host, needs


class FuzzTest(unittest.TestCase):
    def test_seeded_pass_finds_nothing(self):
        needs.install(*needs.GROUPS["fuzz"])
        output = host.run("make", "-C", host.ROOT / "tests/fuzz",
                          f"BUILD={host.BUILD}", "fuzz")
        self.assertRegex(output, r"Done [1-9]\d* runs")
