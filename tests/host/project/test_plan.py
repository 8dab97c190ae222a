# SPDX-License-Identifier: GPL-2.0
"""Between them, .ci/run and `make release-check` run every test."""

import unittest

from harness import plan, suite

# It is a program for a guest, and has no tests.
NOT_FOR_THE_HOST = {"python_calls"}


def ids(tests):
    return {test.id() for test in tests}


def on_any_kernel(tests):
    return set().union(*map(ids, tests.values()))


class Plans(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.ci, cls.release = plan.every_change(), plan.before_release()

    def test_every_test_of_every_file_is_in_one(self):
        files = sorted(set(suite.named("*")) - NOT_FOR_THE_HOST)
        planned = (on_any_kernel(self.ci) | on_any_kernel(self.release) |
                   ids(suite.load([plan.COVERAGE])))
        self.assertEqual(ids(suite.load(files)) - planned, set())

    def test_every_name_loads(self):
        for tests in self.ci, self.release:
            self.assertEqual([name for name in on_any_kernel(tests)
                              if name.startswith("unittest.")], [])

    def test_no_two_files_have_one_name(self):
        """One would hide the other, since the folder is no part of a name."""
        files = suite.named("*")
        self.assertEqual(files, sorted(set(files)))

    def test_ci_has_what_every_change_needs(self):
        needed = suite.load([*suite.usual(), "lint", "slow_binding",
                             "slow_install.Readme", "slow_power_cut"])
        self.assertEqual(ids(needed) - ids(self.ci["test"]), set())
        self.assertIn("debug_e2e.Stress", {
            name.rpartition(".")[0] for name in ids(self.ci["debug"])})
        self.assertEqual(plan.KUNIT_IN_CI, ("test", "debug"))

    def test_release_check_repeats_nothing_of_ci(self):
        for kernel, tests in self.release.items():
            self.assertEqual(ids(tests) & ids(self.ci.get(kernel, ())), set())
