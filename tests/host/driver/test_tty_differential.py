# SPDX-License-Identifier: GPL-2.0
"""The terminal's dialect, built for the host, gives tmux's cells."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import host, needs
from terminal import streams, tmux

DRIVER = host.ROOT / "drivers/auxdisplay/textlcd"
STREAMS = 5000


class AgainstTmux(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        needs.install("gcc", "libc6-dev")
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.program = Path(folder.name, "cells")
        host.run("gcc", "-fshort-wchar", f"-I{host.ROOT}/tests/shim",
                 f"-I{DRIVER}", "-o", cls.program,
                 host.ROOT / "tests/terminal/cells.c",
                 *DRIVER.glob("text/*.c"))

    def ours(self, cols, rows, inputs):
        output = subprocess.check_output(
            [self.program, str(cols), str(rows)],
            input=b"".join(stream + b"\xff" for stream in inputs))
        for line in output.splitlines():
            x, y, *cells = map(int, line.split())
            text = "".join(map(chr, cells))
            yield tmux.Screen(x, y, [text[row * cols:(row + 1) * cols]
                                     for row in range(rows)])

    def compare(self, cols, rows):
        inputs = [streams.Writer(seed, cols, rows).stream()
                  for seed in range(STREAMS)]
        reference = tmux.Tmux(cols, rows)
        self.addCleanup(reference.close)
        expected = [reference.show(stream) for stream in inputs]
        self.assertGreater(len({str(screen.rows) for screen in expected}),
                           STREAMS // 2)

        results = zip(inputs, self.ours(cols, rows, inputs), expected,
                      strict=True)
        wrong = [result for result in results if result[1] != result[2]]
        shortest = sorted(wrong, key=lambda result: len(result[0]))[:5]
        self.assertEqual(len(wrong), 0, "".join(
            f"\n{stream!r}\n  ours {ours}\n  tmux {theirs}"
            for stream, ours, theirs in shortest))

    def test_16x2(self):
        self.compare(16, 2)

    def test_20x4(self):
        self.compare(20, 4)
