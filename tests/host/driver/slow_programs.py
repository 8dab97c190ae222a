# SPDX-License-Identifier: GPL-2.0
"""Debian's own programs, and the manual's recipes, on Debian's kernel."""

import re
import textwrap
import unittest

from draw import glass
from harness import guest, kernels
from harness.host import ROOT
from terminal import programs

TERMS = ("linux", "vt100", "xterm", "xterm-256color")
SESSION = (ROOT / "tests/terminal/session.sh").read_text()
TITLE = "Debussy - Clair de lune, from Suite bergamasque"


def recipes():
    """The code under each heading of the page, by the heading's name."""
    page = (ROOT / "Documentation/recipes.rst").read_text()
    _, *parts = re.split(r"(?<=\n\n)(\w.*)\n=+\n", page)
    found = {}
    for heading, text in zip(parts[::2], parts[1::2]):
        code, = re.findall(r"code-block:: \w+\n\n((?:   .*\n)+)", text)
        name = heading.lower().replace(" ", "-")
        found[f"/recipes/{name}"] = textwrap.dedent(code)
    return found


class Programs(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.result = guest.run(
            SESSION, kernel=kernels.get("stock"), timeout=900,
            files=programs.files() | recipes(),
            overlays=("textlcd-gpio",
                      "textlcd-i2c,display_width=20,display_height=4"))

    def rows(self, name):
        panel = glass.parse(self.result.files[name].decode())
        return [row.rstrip() for row in glass.text(panel)]

    def assert_shows(self, name, *rows):
        self.assertEqual(self.rows(name), list(rows),
                         f"{name}\n{self.result.output}")

    def assert_matches(self, name, pattern):
        self.assertRegex("/".join(self.rows(name)), f"^{pattern}$",
                         self.result.output)

    def test_the_panels_timing_is_kept(self):
        self.assertEqual(re.findall(rb"^violations (\d+)",
                                    self.result.files["counters"], re.M),
                         [b"0", b"0"])

    def test_tput(self):
        for term in TERMS:
            self.assert_shows(f"tput-{term}", "done", "a       1", "kept",
                              "          20x4")

    def test_watch(self):
        for term in TERMS:
            self.assert_shows(f"watch-{term}", "a first line that wr", "aps",
                              "third", "fourth")

    def test_dialog(self):
        shown = {name: self.rows(name) for name in self.result.files
                 if name.startswith("dialog-")}
        box = ["┌──────────────────┐",
               "│ Backup done      │",
               "│ No errors        │",
               "└──────────────────┘"]
        self.assertEqual(shown, {f"dialog-{term}-{locale}": box
                                 for term in TERMS
                                 for locale in ("C", "C.UTF-8")})

    def test_tail(self):
        self.assert_shows("tail", "3", "four", "a fifth line, which",
                          "is long")

    def test_every_recipe_is_run(self):
        scripts = SESSION + (ROOT / "tests/command/session.sh").read_text()
        run = re.findall(r"(?:^recipe |python3 /recipes/)(\S+)", scripts, re.M)
        self.assertCountEqual([f"/recipes/{name}" for name in run], recipes())

    def test_recipe_for_a_value(self):
        self.assert_matches("value", r"Load: \d\.\d\d/")

    def test_recipe_for_two_scripts(self):
        self.assert_matches("rows", r"\d\d:\d\d:\d\d/greenhouse")

    def test_recipe_for_a_song_title(self):
        self.assert_shows("title-start", "Debussy - Clair", "Track 3")
        self.assert_matches("title-later", ".*Suite.*/Track 3")
        self.assertIn(self.rows("title-later")[0], TITLE)

    def test_recipe_for_the_journal(self):
        self.assert_shows("journal", "Door opened", "Door closed")

    def test_recipe_for_watch(self):
        for name in "watch-first", "watch-later":
            self.assert_matches(name, r"\d\d:\d\d:\d\d/greenhouse")
        self.assertNotEqual(self.rows("watch-first"), self.rows("watch-later"))

    def test_recipe_for_python(self):
        self.assert_shows("python", "Temp 21.5°C", "Fan on")

    def test_recipe_for_lcdproc(self):
        self.assert_matches("lcdproc-alone", "## .* ##/Cli: 0  Scr: 0")
        self.assert_shows("lcdproc-client", "From a client",
                          "          corner")
