# SPDX-License-Identifier: GPL-2.0
"""The doctor's table of boards is the command's."""

import unittest

from harness import host
from test_setup_text import program


class BoardTable(unittest.TestCase):
    maxDiff = None

    def test_the_committed_table_is_what_boards_c_gives(self):
        self.assertEqual((host.ROOT / "packaging/lib/i2c-boards").read_text(),
                         host.run(program("board-table")),
                         "run: make board-table")
