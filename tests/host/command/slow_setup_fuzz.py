# SPDX-License-Identifier: GPL-2.0
"""A short, seeded pass of the fuzzer for setup's editors."""

import unittest

from harness import host, needs


class ConfigFuzz(unittest.TestCase):
    def test_seeded_pass_finds_nothing(self):
        needs.install(*needs.GROUPS["fuzz"])
        output = host.run("make", "-C", host.ROOT / "tests/setup",
                          f"BUILD={host.BUILD}", "fuzz")
        self.assertRegex(output, r"Done [1-9]\d* runs")
