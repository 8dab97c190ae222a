# SPDX-License-Identifier: GPL-2.0
"""Run KUnit suites in guests, and read their results."""

import functools
import re
import shlex
from collections.abc import Sequence
from typing import NamedTuple

from . import guest, kernels, products
from .host import JOBS, Error
from .kernels import Kernel

_IN_TREE = ("gpio_pcf857x", "gpio_74x164")
_FILTER = "/sys/module/kunit/parameters/filter_glob"
# Options that shorten a module on the kernels that repeat the tests of "test"
_BRIEF = {"textlcd_stack_test": "brief=1"}
_BRIEF_ON = ("test-6.1", "debug")

_SUBTEST = re.compile(r"( *)# Subtest: (\S+)")
_RESULT = re.compile(r"( *)(ok|not ok) \d+ (?:- )?(.*)")


class Case(NamedTuple):
    name: str
    passed: bool
    log: str


class Suite(NamedTuple):
    """A module's suites that match a pattern; with none, all of them."""

    module: str
    pattern: str = ""

    def __str__(self) -> str:
        return self.pattern or self.module


def _modules(kernel: Kernel) -> list[str]:
    return [name for name in products.modules(kernel)
            if name.endswith("_test")]


def _can_filter(kernel: Kernel) -> bool:
    """Linux 6.1 lists and filters only the suites that are built in."""
    return not kernel.release.startswith("6.1.")


def _boot(kernel: Kernel, script: str, append: str = "") -> str:
    """Run a script with the simulator and the drivers; return the log."""
    drivers = [name for name in products.modules(kernel)
               if name.startswith("textlcd_") and not name.endswith("_test")]
    load = " ".join(["modprobe -a textlcd_sim", *drivers, *_IN_TREE])
    log = guest.run(f"set -e\n{load}\n{script}", kernel=kernel, board=False,
                    append=append, timeout=900).log
    return log.partition("as init process\n")[2]


@functools.cache
def suites(kernel: Kernel) -> list[Suite]:
    """Ask KUnit for the suites of each of our modules."""
    found: list[Suite] = []
    modules = _modules(kernel)
    log = _boot(kernel, "".join(f"echo == >/dev/kmsg; modprobe {module}\n"
                                for module in modules), "kunit.action=list")
    for module, listing in zip(modules, log.split("==\n")[1:], strict=True):
        names = re.findall(r"^([\w-]+)\.\w+$", listing, re.M)
        if not names:
            raise Error(f"KUnit lists no suite in {module}:\n{listing}")
        found += [Suite(module, name) for name in dict.fromkeys(names)]
    return found


def shares(kernel: Kernel) -> list[list[Suite]]:
    """Share all of the suites among guests."""
    if not _modules(kernel):
        raise Error(f"The {kernel.name} kernel has no KUnit")
    if not _can_filter(kernel):
        return [[Suite(module)] for module in _modules(kernel)]
    every = suites(kernel)
    # The debug kernel is slow to boot, so it gets as few guests as will do.
    guests = min(JOBS, len(every)) if kernel.name == "debug" else len(every)
    return [every[first::guests] for first in range(guests)]


def run(share: Sequence[Suite]) -> str:
    """Run suites in one guest, and return its kernel log."""
    kernel, lines = kernels.get(), []
    for suite in share:
        module = products.module_name(suite.module)
        options = _BRIEF.get(module, "") if kernel.name in _BRIEF_ON else ""
        if _can_filter(kernel):
            pattern = shlex.quote(suite.pattern or "*")
            lines.append(f"printf %s {pattern} >{_FILTER}")
        lines += [f"modprobe {shlex.quote(module)} {options}",
                  f"rmmod {shlex.quote(module)}"]
    return _boot(kernel, "\n".join(lines))


def cases(log: str, expected: Sequence[Suite] = ()) -> list[Case]:
    """Return each case, or each of its parameters, in a KTAP log.

    A skip is a failure, and so is a suite that is cut short, that fails
    although none of its cases did, or that was expected and did not run.
    """
    found: list[Case] = []
    groups: list[tuple[str, int]] = []
    notes: list[str] = []
    for line in log.splitlines():
        notes.append(line)
        if subtest := _SUBTEST.match(line):
            groups.append((subtest[2], len(found)))
        elif result := _RESULT.match(line):
            name = result[3].partition(" # ")[0]
            passed = result[2] == "ok" and "# SKIP" not in line
            members: list[Case] = []
            if len(result[1]) // 4 < len(groups):
                members = found[groups.pop()[1]:]
            if not members or passed < all(case.passed for case in members):
                path = [group for group, _ in groups] + [name]
                found.append(Case(".".join(path), passed, "\n".join(notes)))
            notes = []
    if groups or not found:
        found.append(Case("unfinished", False, log[-2000:]))
    ran = {case.name.partition(".")[0] for case in found}
    found += [Case(suite.pattern, False, "It did not run.")
              for suite in expected
              if suite.pattern and suite.pattern not in ran]
    return found
