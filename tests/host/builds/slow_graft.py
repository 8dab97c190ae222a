# SPDX-License-Identifier: GPL-2.0
"""Grafted into a kernel tree, the driver builds in and kunit.py passes."""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

from harness import debian, graft, kbuild, kernels, kunit
from harness.host import CACHE, ROOT, locked, run, staged

RELEASED = "a43a622"
PARENT = "drivers/auxdisplay"


def make_graft(tree, checkout=ROOT):
    """Return the command that it prints."""
    output = run("make", "-s", "-C", checkout, "graft", f"TREE={tree}")
    return output.splitlines()[-1].strip()


def contents(tree):
    return {str(path.relative_to(tree)): path.read_bytes()
            for path in (tree / PARENT).rglob("*") if path.is_file() and
            not path.is_relative_to(tree / graft.LEFTOVERS)}


class Again(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def tree(self, name, series="6.12"):
        """Return as much of a kernel tree as a graft touches."""
        source, tree = debian.kernel_source(series), self.folder / name
        shutil.copytree(source / PARENT, tree / PARENT)
        shutil.copy(source / "Makefile", tree)
        return tree

    def test_a_second_graft_adds_nothing(self):
        for series in "6.1", "6.12", debian.newest_series():
            tree = self.tree(series, series)
            for _ in range(2):
                make_graft(tree)
            for name in "Kconfig", "Makefile":
                lines = (tree / PARENT / name).read_text().splitlines()
                self.assertEqual(sum("textlcd" in line for line in lines), 1)

    def test_over_the_released_version(self):
        fresh, old = self.tree("fresh"), self.tree("old")
        checkout = self.folder / "checkout"
        run("git", "clone", "--no-checkout", ROOT, checkout)
        run("git", "checkout", RELEASED, cwd=checkout)
        make_graft(old, checkout)
        (old / graft.DRIVER / "mine.c").write_text("a user's own")
        for tree in fresh, old:
            make_graft(tree)
        self.assertEqual(contents(old).keys(), contents(fresh).keys())
        self.assertTrue(contents(old) == contents(fresh))
        self.assertEqual((old / graft.LEFTOVERS / "mine.c").read_text(),
                         "a user's own")


class PrintedCommand(unittest.TestCase):
    """The tree stays in the cache, so that its kernel is compiled once."""

    @classmethod
    def setUpClass(cls):
        cls.source = kernels.source()
        tree = CACHE / f"graft-{kbuild.version(cls.source)}"
        cls.enterClassContext(locked(tree))
        if not tree.exists():
            with staged(tree) as partial:
                run("cp", "-alT", cls.source, partial)
        cls.out = tree / ".kunit"
        shutil.rmtree(cls.out / graft.DRIVER, ignore_errors=True)
        cls.output = run("sh", "-c", make_graft(tree), cwd=tree)

    def test_every_case_passes(self):
        self.assertRegex(self.output, r"Ran ([1-9]\d*) tests: passed: \1\n")

    def test_nothing_warns(self):
        self.assertNotRegex(self.output, r"textlcd/\S+: warning")

    def test_no_source_drops_out(self):
        missing = [path for path in (ROOT / "kunit").rglob("*.c")
                   if not (self.out / graft.DRIVER /
                           path.relative_to(ROOT)).with_suffix(".o").exists()]
        self.assertEqual(missing, [])

    def test_every_suite_runs(self):
        self.assertEqual(
            set(re.findall(r"\[PASSED\] (textlcd[\w-]*) =", self.output)),
            {suite.pattern for suite in kunit.suites(kernels.get("test"))})

    def test_the_drivers_are_built_in(self):
        built_in = (self.out / "modules.builtin").read_text()
        for name in "", "-gpio", "-spi", "-i2c":
            self.assertIn(f"/textlcd{name}.ko\n", built_in)

    def test_hard_linked_originals_are_untouched(self):
        for name in "Kconfig", "Makefile":
            self.assertNotIn("textlcd",
                             (self.source / PARENT / name).read_text())
