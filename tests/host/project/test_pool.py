# SPDX-License-Identifier: GPL-2.0
"""The pool of jobs, with made-up builds and tests."""

import contextlib
import io
import os
import tempfile
import time
import unittest
from pathlib import Path
from unittest import mock

from harness import host, kernels, pool, products
from harness.pool import Build, Job, Tally


def passes():
    return Tally(1)


def fails():
    raise host.Error("no compiler")


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))


class Scheduling(InFolder):
    def run_pool(self, jobs, builds=()):
        with mock.patch.object(pool, "JOBS", 2), \
                mock.patch.object(pool, "_TIMES", self.folder / "times"), \
                mock.patch.object(pool, "_inherited", []), \
                contextlib.redirect_stdout(io.StringIO()), \
                contextlib.redirect_stderr(io.StringIO()):
            return pool.run(jobs, builds)

    def test_a_job_waits_for_its_own_kernel_and_no_other(self):
        tested, built = self.folder / "tested", self.folder / "built"

        def slow_build():
            deadline = time.monotonic() + 20
            while not tested.exists():
                assert time.monotonic() < deadline, "no job ran meanwhile"
                time.sleep(0.01)
            built.touch()
            return []

        def early():
            tested.touch()
            return passes()

        def late():
            assert built.exists(), "it ran before its build"
            return passes()

        self.assertEqual(self.run_pool(
            [Job("late", "slow", late), Job("early", "quick", early)],
            [Build("slow", slow_build), Build("quick", list)]), Tally(2))

    def test_the_jobs_that_a_build_lists_are_run(self):
        listed = [Job(name, "new", passes) for name in "abc"]
        self.assertEqual(self.run_pool([], [Build("new", lambda: listed)]),
                         Tally(3))

    def test_a_failed_build_fails_once_and_stops_only_its_own_jobs(self):
        self.assertEqual(self.run_pool(
            [Job("a", "bad", passes), Job("b", "good", passes)],
            [Build("bad", fails), Build("good", list)]),
            Tally(1, [("the build [bad]", "no compiler")]))

    def test_a_job_that_crashes_is_counted_with_the_rest(self):
        total = self.run_pool([Job("a", "test", lambda: 1 / 0),
                               Job("b", "test", passes)])
        self.assertEqual(str(total), "1 passed, 1 failed")
        self.assertIn("ZeroDivisionError", total.failures[0][1])

    def test_a_job_and_its_failures_have_its_kernel(self):
        job = Job("a", "debug", lambda: Tally(0, [("b", os.getenv("KERNEL"))]))
        self.assertEqual(self.run_pool([job]).failures,
                         [("b [debug]", "debug")])


class KeptBuilds(InFolder):
    def build(self, name, *outcomes):
        """Each outcome is what one run of make prints, or its failure."""
        target = kernels.Target(name, self.folder, ())
        for number, outcome in enumerate(outcomes):
            def make(*command):
                products.modules_dir(target).mkdir(exist_ok=True)
                if isinstance(outcome, Exception):
                    raise outcome
                return outcome

            with mock.patch.object(products, "run", make), \
                    contextlib.suppress(host.Error):
                products.make_modules(target, f"RUN={number}")

    def test_only_a_build_that_never_warned_or_failed_is_kept(self):
        self.enterContext(mock.patch.object(products, "BUILD", self.folder))
        self.build("clean", "", "")
        self.build("warned", "warning: unused", "")
        self.build("failed", "", host.Error())
        self.build("mended", "", host.Error(), "")
        products.remove_doubtful_builds()
        self.assertEqual([path.name for path in self.folder.glob("kernels/*")
                          if path.is_dir()], ["clean"])
