# SPDX-License-Identifier: GPL-2.0
"""Turn the KUnit suites and the classes of tests/host into jobs."""

import sys
import unittest
from collections.abc import Iterator, Sequence
from functools import partial

from . import guest, kernels, kunit, needs, pool, products, toolchain
from .host import ROOT, Error, say
from .pool import Job, Tally

TESTS = ROOT / "tests/host"
KUNIT = "kunit"


class _Counter(unittest.TestResult):
    passed = 0

    def addSuccess(self, test: unittest.TestCase) -> None:
        self.passed += 1


def _flatten(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        if isinstance(test, unittest.TestSuite):
            yield from _flatten(test)
        else:
            yield test


def _run_class(tests: list[unittest.TestCase]) -> Tally:
    result = _Counter()
    unittest.TestSuite(tests).run(result)
    failed = [*result.errors, *result.failures, *result.expectedFailures,
              *((test, f"skipped: {why}") for test, why in result.skipped),
              *((test, "was to fail") for test in result.unexpectedSuccesses)]
    return Tally(result.passed, [(test.id(), why) for test, why in failed])


def _run_kunit(share: Sequence[kunit.Suite]) -> Tally:
    cases = kunit.cases(kunit.run(share), share)
    return Tally(sum(case.passed for case in cases),
                 [(case.name, case.log) for case in cases if not case.passed])


def kunit_jobs(kernel: kernels.Kernel) -> list[Job]:
    return [Job("KUnit " + " ".join(map(str, share)), kernel.name,
                partial(_run_kunit, share)) for share in kunit.shares(kernel)]


def load(names: Sequence[str]) -> list[unittest.TestCase]:
    """Return the tests for each FILE, FILE.CLASS or FILE.CLASS.TEST."""
    # A file's name is enough, in TESTS= and in imports, whatever its folder.
    folders = {str(path.parent) for path in TESTS.rglob("*.py")}
    sys.path += sorted(folders - set(sys.path))
    return list(_flatten(unittest.TestLoader().loadTestsFromNames(
        [name for name in names if name != KUNIT])))


def class_jobs(tests: Sequence[unittest.TestCase], kernel: str) -> list[Job]:
    classes: dict[str, list[unittest.TestCase]] = {}
    for test in tests:
        title = f"{type(test).__module__}.{type(test).__name__}"
        classes.setdefault(title, []).append(test)
    return [Job(title, kernel, partial(_run_class, members))
            for title, members in classes.items()]


def named(pattern: str) -> list[str]:
    """Return the test modules whose file names match a glob."""
    return sorted(path.stem for path in TESTS.rglob(f"{pattern}.py"))


def usual() -> list[str]:
    """Return what a plain `make test` runs."""
    return [KUNIT, *named("test_*")]


def prepare(name: str) -> None:
    """Build what all of a kernel's guests need, before the first starts."""
    toolchain.install(*needs.GROUPS["test"])
    kernel = kernels.get(name)
    say(f"Building the modules for Linux {kernel.release} ({name})")
    products.modules(kernel)


def run(names: Sequence[str] = ()) -> Tally:
    names = names or usual()
    kernel = kernels.chosen()
    planned = []
    try:
        if KUNIT in names:
            prepare(kernel)
            planned += kunit_jobs(kernels.get(kernel))
        planned += class_jobs(load(names), kernel)
    except (Error, guest.Failure) as error:
        say(str(error))
        return Tally(0, [("the build", str(error))])
    return pool.run(planned)
