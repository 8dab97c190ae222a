# SPDX-License-Identifier: GPL-2.0
"""The textlcd command in a guest. The cases are in tests/command/glass.sh."""

import re
import unittest

import test_e2e
from draw import glass
from e2e import shell
from harness.host import ROOT

SOURCE = (ROOT / "tests/command/glass.sh").read_text()
CASES = re.findall(r"^(test_\w+)\(", SOURCE, re.M)
SIZES = ((8, 1), (8, 2), (16, 1), (16, 2), (16, 3), (20, 4), (40, 4))
SEGMENTS = {"2": "abdeg", "3": "abcdg", "5": "acdfg", "8": "abcdefg"}


def dots(panel):
    """Return the places of the dots that are on."""
    return {(5 * x + across, 8 * y + down)
            for y, row in enumerate(panel.rows) for x, code in enumerate(row)
            for down, bits in enumerate(glass.dots_at(panel, (y, x), code))
            for across in range(5) if bits & 0x10 >> across}


def read_digit(ink):
    """Read the dots of one digit as a seven-segment display."""
    left, right = min(x for x, _ in ink), max(x for x, _ in ink)
    top, bottom = min(y for _, y in ink), max(y for _, y in ink)
    middle, centre = (top + bottom) // 2, (left + right) // 2
    upper, lower = top + (bottom - top) // 4, bottom - (bottom - top) // 4
    places = {"a": [(centre, top)], "b": [(right, upper)],
              "c": [(right, lower)], "d": [(centre, bottom)],
              "e": [(left, lower)], "f": [(left, upper)],
              "g": [(centre, middle), (centre, middle + 1)]}
    if {(centre, upper), (centre, lower)} & ink:
        return "a blot"
    lit = "".join(name for name, at in places.items() if ink & set(at))
    return next((digit for digit in SEGMENTS if SEGMENTS[digit] == lit), lit)


def read_clock(panel, width):
    """Read the digits on both sides of a colon, each of `width` cells."""
    ink = dots(panel)
    cells = sorted({x // 5 for x, _ in ink})
    del cells[2 * width]
    return "".join(read_digit({(x, y) for x, y in ink
                               if x // 5 in cells[first:first + width]})
                   for first in range(0, len(cells), width))


class Glass(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.result = shell.run(
            SOURCE + "".join(f"run_case {name}\n" for name in CASES),
            timeout=900)

    def panel(self, name):
        return glass.parse(self.result.files[name].decode())

    def rows(self, name):
        return [row.rstrip() for row in glass.text(self.panel(name))]

    def assert_shows(self, name, *rows):
        shown = self.rows(name)
        self.assertEqual(shown, [*rows, "", "", "", ""][:len(shown)], name)

    def assert_big(self, name, width):
        """The glass has 23:58 from top to bottom, in digits of `width`."""
        panel = self.panel(name)
        self.assertEqual({y for _, y in dots(panel)},
                         set(range(8 * len(panel.rows))))
        self.assertEqual(read_clock(panel, width), "2358", name)

    def test_text_on_every_geometry(self):
        for cols, rows in SIZES:
            size, rest = f"{cols}x{rows}", ("two", "three", "four")
            self.assert_shows(f"show-{size}", "one", *rest)
            self.assert_shows(f"row-{size}", "<é".ljust(cols - 1) + ">", *rest)
            self.assert_shows(f"alert-{size}", "Ding", "dong")
            self.assertEqual(dots(self.panel(f"after-{size}")),
                             dots(self.panel(f"big-{size}")))

    def test_a_bar_on_every_geometry(self):
        for cols, rows in SIZES:
            ink = dots(self.panel(f"bar-{cols}x{rows}"))
            self.assertEqual({x for x, y in ink if y == 3},
                             set(range(round(cols * 5 * 0.43))))

    def test_big_digits_can_be_read(self):
        self.assert_shows("big-8x1", " 23:58")
        self.assert_shows("big-16x1", "     23:58")
        self.assert_big("big-8x2", 1)
        for name in "16x2", "16x3", "20x4", "40x4", "6-slots":
            self.assert_big(f"big-{name}", 3)

    def test_status_on_every_geometry(self):
        self.assert_shows("status-8x1", "offline")
        self.assert_shows("status-8x2", "shed 12:", "offline")
        self.assert_shows("status-16x2", "shed", "offline    12:59")
        self.assert_shows("status-16x3", "shed", "offline", "12:59")
        self.assert_shows("status-20x4", "shed", "offline", "",
                          "04 Mar         12:59")

    def test_settings_do_not_change_the_glass(self):
        names = [name for name in self.result.files if "=" in name]
        self.assertEqual(len(names), 12)
        for name in names:
            if name.startswith("big"):
                self.assert_big(name, 3)
            else:
                self.assert_shows(name, "21°C, and a line", "Café")


for case in CASES:
    setattr(Glass, case, lambda self, case=case: test_e2e.judge(
        self, self.result.output, case))
