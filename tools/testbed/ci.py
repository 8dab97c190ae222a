# SPDX-License-Identifier: GPL-2.0
"""Everything that .ci/run checks, counted into one total."""

import os
import re
import subprocess
import time

from . import coverage, needs, suite
from .host import ROOT
from .suite import Tally


def _make_test() -> Tally:
    """Run the command that a user runs, and take over its count."""
    last = ""
    with subprocess.Popen(["make", "--no-print-directory", "test"], cwd=ROOT,
                          stdout=subprocess.PIPE, text=True) as make:
        assert make.stdout
        failures = []
        for last in make.stdout:
            print(f"  {last}", end="", flush=True)
            if last.startswith("FAILED "):
                failures.append((last.removeprefix("FAILED ").strip(), ""))
    count = re.fullmatch(r"(\d+) passed, \d+ failed\n", last)
    if not failures and (make.returncode or not count):
        failures.append(("make test", ""))
    return Tally(int(count[1]) if count else 0, failures)


def run() -> Tally:
    os.environ.pop("KERNEL", None)
    needs.install(*(name for group in needs.GROUPS.values() for name in group))
    coverage.reset()
    in_guests = ["kunit", *suite.named("test_e2e*")]
    stages = {
        "make test": _make_test,
        "Linters, packages, builds and fuzzing":
            lambda: suite.run(["lint", *suite.named("slow_*")]),
        "Linux 6.1": lambda: suite.run(in_guests, "test-6.1"),
        "The debug kernel":
            lambda: suite.run([*in_guests, *suite.named("debug_*")], "debug"),
        "Coverage": lambda: suite.run(["line_coverage"]),
    }
    total = Tally()
    start = time.monotonic()
    for title, stage in stages.items():
        print(f"== {title} (minute {(time.monotonic() - start) / 60:.1f})",
              flush=True)
        tally = stage()
        total.add(Tally(tally.passed, [(f"{name} [{title}]", why)
                                       for name, why in tally.failures]))
    print(f"== Done in {(time.monotonic() - start) / 60:.1f} minutes")
    return total
