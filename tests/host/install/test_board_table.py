# SPDX-License-Identifier: GPL-2.0
"""The doctor's table of boards is the command's."""

import unittest

from harness import host, needs


class BoardTable(unittest.TestCase):
    maxDiff = None

    def test_the_committed_table_is_what_boards_c_gives(self):
        needs.install("make", "gcc", "libc6-dev")
        program = host.BUILD / "setup/board-table"
        with host.locked(program):
            host.run("make", "-s", "-C", host.ROOT / "tests/setup",
                     f"BUILD={host.BUILD}", program)
        self.assertEqual((host.ROOT / "packaging/lib/i2c-boards").read_text(),
                         host.run(program), "run: make board-table")
