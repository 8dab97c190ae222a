# SPDX-License-Identifier: GPL-2.0
"""The command line of tools/run."""

import argparse
import os
import shlex
import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from overlay import OverlayError

from . import (ci, coverage, demo, graft, guest, kernels, kunit, needs,
               products, suite)
from .host import Error, say


def _build(args: Namespace) -> int:
    """compile the modules, and show the warnings"""
    print(products.make_modules(kernels.get(), *args.options), end="")
    return 0


def _guest(args: Namespace) -> int:
    """run a shell script in a guest"""
    files = {}
    for pair in args.file:
        here, _, there = pair.partition(":")
        files[there or f"/tmp/{Path(here).name}"] = Path(here)
    for program in map(products.program, args.program):
        files[f"/usr/local/bin/{program.name}"] = program
    overlays = [Path(name) if name.endswith(".dtbo") else name
                for name in args.overlay]
    result = guest.run(sys.stdin.read() if args.script == "-" else args.script,
                       overlays=overlays, board=not args.no_board, files=files,
                       icount=not args.no_icount, cpus=args.cpus,
                       timeout=args.timeout, check=False)
    print(result.log if args.log else "", result.output, sep="", end="")
    return 1 if result.status is None else result.status


def _kunit(args: Namespace) -> int:
    """run one KUnit module, and show its log"""
    log = kunit.run([kunit.Suite(args.module, args.filter)])
    print(log, end="")
    return int(not all(case.passed for case in kunit.cases(log)))


def _test(args: Namespace) -> int:
    """run and count tests"""
    return suite.run(args.names).finish()


def _demo(args: Namespace) -> int:
    """run commands beside a simulated panel, and draw it"""
    return demo.show(args.module, args.run)


def _shell(args: Namespace) -> int:
    """give a prompt beside a simulated panel"""
    return demo.shell(args.module, args.run)


def _graft(args: Namespace) -> int:
    """copy the driver into a kernel source tree"""
    if not args.tree:
        raise Error("Name the tree: make graft TREE=/path/to/linux")
    graft.into(Path(args.tree).expanduser())
    say(f"Grafted. To test it there:\n  {shlex.join(graft.KUNIT_RUN)}")
    return 0


def _ci(args: Namespace) -> int:
    """run the checks for every change"""
    return ci.every_change().finish()


def _release_check(args: Namespace) -> int:
    """run the slow checks that ci leaves out"""
    return ci.before_release().finish()


def _coverage(args: Namespace) -> int:
    """show the driver's line coverage on the debug kernel so far"""
    print(coverage.report()[1])
    return 0


def _install(args: Namespace) -> int:
    """install the host packages for a job"""
    needs.install(*needs.GROUPS[args.group])
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tools/run")
    parser.set_defaults(kernel=None)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(action: Callable[[Namespace], int],
                on_kernel: bool = True) -> Callable[..., object]:
        name = action.__name__[1:].replace("_", "-")
        sub = commands.add_parser(name, help=action.__doc__)
        sub.set_defaults(action=action)
        if on_kernel:
            sub.add_argument("--kernel", choices=kernels.NAMES)
        return sub.add_argument

    command(_build)("options", nargs="*", help="for make, such as W=1")

    add = command(_guest)
    add("script", help="its text, or - for standard input")
    add("--overlay", action="append", default=[], metavar="NAME[,PARAM=V]")
    add("--file", action="append", default=[], metavar="HOST:GUEST")
    add("--program", action="append", default=[], metavar="SOURCE.c")
    add("--no-board", action="store_true", help="leave the simulator's out")
    add("--no-icount", action="store_true", help="run in real time")
    add("--cpus", type=int, choices=(1, 2, 3, 4), default=1)
    add("--timeout", type=float, default=120, metavar="SECONDS")
    add("--log", action="store_true", help="show the kernel log too")

    add = command(_kunit)
    add("module")
    add("--filter", default="", metavar="SUITE[.CASE]", help="globs")

    command(_test)("names", nargs="*", help="kunit, or FILE[.CLASS[.TEST]]")
    for action in _demo, _shell:
        add = command(action)
        add("--module", default="", help=", ".join(demo.MODULES))
        add("--run", default="", metavar="COMMANDS")

    command(_graft, False)("tree")
    command(_ci, False)
    command(_release_check, False)
    command(_coverage, False)
    command(_install, False)("group", choices=needs.GROUPS)
    return parser


def main() -> int:
    args = _parser().parse_args()
    if args.kernel:
        os.environ["KERNEL"] = args.kernel
    try:
        return int(args.action(args))
    except (Error, guest.Failure, OSError, OverlayError) as error:
        say(str(error))
        return 1
    except KeyboardInterrupt:
        return 130
