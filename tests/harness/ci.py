# SPDX-License-Identifier: GPL-2.0
"""Everything that .ci/run checks, counted into one total."""

import os
import shutil
import time
from concurrent.futures import ThreadPoolExecutor

from . import coverage, guest, kernels, kunit, needs, pool, suite
from .host import BUILD, JOBS, Error
from .pool import Job, Tally

# These exercise only code that calls nothing in the kernel. They run on "test"
# and under the sanitizers of "debug"; Linux 6.1 could not change their result.
_SAME_ON_EVERY_KERNEL = ("KUnit textlcd_unit_test", "test_e2e.Terminal")


def _plan() -> dict[str, list[str]]:
    """Return each kernel's tests, with those that are usually long first."""
    in_guests = [suite.KUNIT, *suite.named("test_e2e*")]
    return {
        "stock": [],
        "test": [*suite.named("slow_*"), "lint", *suite.usual()],
        # debug_e2e has all of test_e2e, in fewer boots.
        "debug": [*suite.named("debug_*"), suite.KUNIT,
                  *suite.named("test_e2e_*")],
        "test-6.1": in_guests,
    }


def _build(name: str, tests: list[str]) -> None:
    suite.prepare(name)
    if suite.KUNIT in tests:
        # This boots a guest to list the suites, and keeps the answer.
        kunit.shares(kernels.get(name))


def _jobs(total: Tally) -> list[Job]:
    """Build each kernel and our modules for it, and return the jobs."""
    plan, jobs = _plan(), []
    # Each build uses every CPU, but for its serial steps.
    with ThreadPoolExecutor(JOBS) as builders:
        builds = {name: builders.submit(_build, name, tests)
                  for name, tests in plan.items()}
    for kernel, names in plan.items():
        try:
            builds[kernel].result()
            jobs += suite.jobs(names, kernel)
        except (Error, guest.Failure) as error:
            print(error, flush=True)
            total.failures.append((f"the build [{kernel}]", str(error)))
    return [job for job in jobs if job.kernel != "test-6.1" or
            job.name not in _SAME_ON_EVERY_KERNEL]


def run() -> Tally:
    start = time.monotonic()

    def heading(title: str) -> None:
        minute = (time.monotonic() - start) / 60
        print(f"== {title} (minute {minute:.1f})", flush=True)

    os.environ.pop("KERNEL", None)
    # One build for each kernel serves its guests and shows its warnings.
    os.environ["W"] = "1"
    shutil.rmtree(BUILD / "kernels", ignore_errors=True)
    coverage.reset()
    needs.install(*(name for group in needs.GROUPS.values() for name in group))

    total = Tally()
    heading("Kernels and modules")
    jobs = _jobs(total)
    heading("Tests")
    total.add(pool.run(jobs))
    heading("Coverage")
    total.add(suite.run(["line_coverage"]))
    heading("Done")
    return total
