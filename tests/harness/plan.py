# SPDX-License-Identifier: GPL-2.0
"""Which tests .ci/run has, which `make release-check`, and on which kernel."""

import unittest

from . import suite

# Slow, and seldom broken. CI has every test of slow_*.py that is not here.
RELEASE_ONLY = (
    "slow_fresh_debian",
    "slow_bench",
    "slow_graft",
    "slow_other_system",
    "slow_machines",
    "slow_raspi3b",
    "slow_builds.Without",
    "slow_small_build",
    "slow_install.Package",
    "slow_install_cases",
    "slow_setup.Upgrade",
    "slow_setup.SetupWithSystemd",
    "slow_programs",
)
# Each judges the build for its kernel, so it waits for that kernel.
_RELEASE_KERNELS = {
    "test-6.1": "slow_builds.GuestKernels.test_6_1",
    "test-6.18": "slow_builds.GuestKernels.test_6_18",
}
# It judges what the guests on "debug" leave behind, so CI runs it last.
COVERAGE = "line_coverage"
# The kernels that run the KUnit suites. `make test` has those of "test".
KUNIT_IN_CI = ("test", "debug")
KUNIT_IN_RELEASE = tuple(_RELEASE_KERNELS)

# The tests of each kernel. The kernels are built in this order.
Plan = dict[str, list[unittest.TestCase]]


def _without(tests: list[unittest.TestCase],
             *names: str) -> list[unittest.TestCase]:
    prefixes = tuple(f"{name}." for name in names)
    return [test for test in tests if not f"{test.id()}.".startswith(prefixes)]


def every_change() -> Plan:
    slow = _without(suite.load(suite.named("slow_*")), *RELEASE_ONLY,
                    *_RELEASE_KERNELS.values())
    return {
        # The slow tests boot it by name, whatever their own kernel.
        "stock": [],
        "test": [*slow, *suite.load(["lint", *suite.usual()])],
        # debug_e2e has all of test_e2e, in fewer boots.
        "debug": suite.load([*suite.named("debug_*"),
                             *suite.named("test_e2e_*")]),
    }


def before_release() -> Plan:
    plan: Plan = {"stock": [], "test": suite.load(RELEASE_ONLY)}
    for kernel, build in _RELEASE_KERNELS.items():
        plan[kernel] = suite.load([build, *suite.named("test_e2e*")])
    return plan
