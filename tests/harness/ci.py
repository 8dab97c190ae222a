# SPDX-License-Identifier: GPL-2.0
"""Run .ci/run's or release-check's plan, and count it into one total."""

import os
import time
from collections.abc import Sequence
from functools import partial

from . import coverage, kernels, needs, plan, pool, products, suite
from .host import Error
from .pool import Build, Job, Tally


def _build(kernel: str, with_kunit: bool) -> list[Job]:
    suite.prepare(kernel)
    # Every guest has the command. A job that waited for it would idle a CPU.
    products.command()
    return suite.kunit_jobs(kernels.get(kernel)) if with_kunit else []


def _set_up(*groups: str) -> None:
    if os.geteuid():
        raise Error("Run this as root: some tests install into a chroot.")
    os.environ.pop("KERNEL", None)
    # One build for each kernel serves its guests and shows its warnings.
    os.environ["W"] = "1"
    products.remove_doubtful_builds()
    needs.install(*(name for group in groups for name in needs.GROUPS[group]))


def _run(tests: plan.Plan, with_kunit: Sequence[str]) -> Tally:
    return pool.run(
        [job for kernel in tests
         for job in suite.class_jobs(tests[kernel], kernel)],
        [Build(kernel, partial(_build, kernel, kernel in with_kunit))
         for kernel in tests])


def _print_time(start: float) -> None:
    print(f"It took {(time.monotonic() - start) / 60:.1f} minutes, "
          f"and {sum(os.times()[:4]) / 60:.1f} of CPU time", flush=True)


def every_change() -> Tally:
    start = time.monotonic()
    _set_up("test", "docs", "fuzz", "lint", "binding", "roots", "fat")
    coverage.reset()
    total = _run(plan.every_change(), plan.KUNIT_IN_CI)
    total.add(suite.run([plan.COVERAGE]))
    _print_time(start)
    return total


def before_release() -> Tally:
    start = time.monotonic()
    _set_up("test", "deb", "roots", "matrix")
    total = _run(plan.before_release(), plan.KUNIT_IN_RELEASE)
    _print_time(start)
    return total
