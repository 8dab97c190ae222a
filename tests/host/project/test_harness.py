# SPDX-License-Identifier: GPL-2.0
"""The test bed must not let a failure pass."""

import unittest
from unittest import mock

from harness import debian, guest, host, kunit, needs, pool

SUITE = """\
KTAP version 1
1..1
    # Subtest: suite
    1..2
    ok 1 plain
        # Subtest: table
        ok 1 first
        {} 2 second{}
    {} 2 table
{} 1 suite
"""


class Ktap(unittest.TestCase):
    def failed(self, log):
        return [case.name for case in kunit.cases(log) if not case.passed]

    def test_each_parameter_counts_once(self):
        cases = kunit.cases(SUITE.format("ok", "", "ok", "ok"))
        self.assertEqual([case[:2] for case in cases], [
            ("suite.plain", True), ("suite.table.first", True),
            ("suite.table.second", True)])

    def test_a_failure_counts_once(self):
        log = SUITE.format("not ok", "", "not ok", "not ok")
        self.assertEqual(self.failed(log), ["suite.table.second"])

    def test_a_skip_fails(self):
        log = SUITE.format("ok", " # SKIP no bus", "ok", "ok")
        self.assertEqual(self.failed(log), ["suite.table.second"])

    def test_a_suite_can_fail_by_itself(self):
        log = SUITE.format("ok", "", "ok", "not ok")
        self.assertEqual(self.failed(log), ["suite"])

    def test_a_short_log_fails(self):
        for log in "", SUITE[:SUITE.index("        {}")]:
            self.assertEqual(self.failed(log), ["unfinished"])

    def test_a_suite_that_did_not_run_fails(self):
        expected = [kunit.Suite("module", name) for name in ("suite", "other")]
        cases = kunit.cases(SUITE.format("ok", "", "ok", "ok"), expected)
        self.assertEqual([case.name for case in cases if not case.passed],
                         ["other"])


class Pool(unittest.TestCase):
    def test_new_jobs_go_first_and_then_the_longest(self):
        jobs = [pool.Job(name, "test", pool.Tally)
                for name in ("short", "new", "long", "newer")]
        ordered = pool.longest_first(jobs, {"short": 1, "long": 9})
        self.assertEqual([job.name for job in ordered],
                         ["new", "newer", "long", "short"])


class Guest(unittest.TestCase):
    def test_output_log_files_and_status_come_apart(self):
        result = guest.run(r"""
            printf 'a\0\377'; echo marker >/dev/kmsg; printf 'b\r\n'
            cp /given /out/taken; exit 7
        """, files={"/given": bytes(range(256))}, check=False)
        self.assertEqual(result.raw, b"a\0\xffb\r\n")
        self.assertIn("\nmarker\n", result.log)
        self.assertEqual(result.files, {"taken": bytes(range(256))})
        self.assertEqual(result.status, 7)

    def test_a_kernel_report_fails(self):
        with self.assertRaisesRegex(guest.Failure, "reported a bug"):
            guest.run("echo 'BUG: KASAN: made up' >/dev/kmsg", check=False)

    def test_a_hang_fails(self):
        with self.assertRaisesRegex(guest.Failure, "still ran"):
            guest.run("sleep 1000", icount=False, timeout=1, check=False)


class MakeLint(unittest.TestCase):
    def chosen(self, *options):
        command = host.run("make", "-sn", "lint", *options, cwd=host.ROOT)
        return command.partition("tools/run test")[2].split()

    def test_all_linters_run_by_default(self):
        self.assertEqual(self.chosen(), ["lint", "slow_binding"])

    def test_some_can_be_picked(self):
        self.assertEqual(self.chosen("LINT=flake8 mypy"),
                         ["lint.Lint.test_flake8", "lint.Lint.test_mypy"])


class SourcePackages(unittest.TestCase):
    def newest(self, *versions):
        listing = "".join(f"     linux | {version}~bpo13+1 | mirror Sources\n"
                          for version in versions)
        with mock.patch.object(debian, "locked"), \
                mock.patch.object(debian, "_update"), \
                mock.patch.object(debian, "_apt", return_value=listing):
            return debian._newest_version("6.18")

    def test_the_newest_of_the_series_is_taken(self):
        self.assertEqual(
            self.newest("6.18.9-1", "6.18.15-2", "6.18.15-1", "6.19.6-1"),
            "6.18.15-2~bpo13+1")

    def test_a_dropped_series_is_named(self):
        with self.assertRaisesRegex(host.Error, "no longer has Linux 6.18"):
            self.newest("6.1.18-1", "6.16.18-1", "6.19.6-1")


class OtherDistribution(unittest.TestCase):
    def test_missing_tools_are_named(self):
        with mock.patch.object(needs, "has_apt", return_value=False), \
                mock.patch.dict("os.environ", PATH=""), \
                self.assertRaisesRegex(host.Error, "bc qemu-system-aarch64"):
            needs.install("qemu-system-arm", "bc")
