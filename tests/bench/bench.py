#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Measure textlcd beside the in-tree hd44780 driver, on the simulator."""

import argparse
import math
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import report
from figures import FIGURES, SCENARIOS, HostScenario, Readings, Scenario
from report import Result
from e2e import shell
from harness import guest, host

HERE = Path(__file__).resolve().parent
SWITCH = "--- in-tree"


def in_guest(scenario: Scenario, compare: bool) -> tuple[Readings, Readings]:
    script = ["set -e -o pipefail", "modprobe gpio-pcf857x", scenario.textlcd,
              f"echo {SWITCH}", "unplug", "switch_to_in_tree",
              scenario.in_tree if compare else ""]
    sources = sorted(HERE.glob("*.c"), key=lambda path: path.stem != "measure")
    output = shell.run("\n".join(script), shell.program(*sources),
                       timeout=1800, append=scenario.append).output
    ours, theirs = map(parse, output.split(SWITCH))
    return ours, theirs


def measure(name: str, compare: bool) -> list[Result]:
    scenario = SCENARIOS[name]
    if isinstance(scenario, HostScenario):
        ours, theirs = scenario.textlcd(), scenario.in_tree()
    else:
        ours, theirs = in_guest(scenario, compare)
    host.say(f"Measured {name}")
    return [Result(figure, figure.value(ours),
                   figure.value(theirs) if theirs else None)
            for figure in FIGURES if figure.scenario == name]


def parse(output: str) -> Readings:
    return {key: math.inf if value == "never" else int(value) for key, value
            in re.findall(r"^(\w+) (-?\d+|never)$", output, re.MULTILINE)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="SCENARIO",
                        help=f"only these, of: {', '.join(SCENARIOS)}")
    parser.add_argument("--update-manual", action="store_true",
                        help="rewrite the figures in the manual and README")
    parser.add_argument("--no-in-tree", dest="compare", action="store_false",
                        help="measure textlcd alone, which is much quicker")
    options = parser.parse_args()
    for name in set(options.names) - set(SCENARIOS):
        parser.error(f"{name} is not one of {', '.join(SCENARIOS)}")
    if options.update_manual and (options.names or not options.compare):
        parser.error("--update-manual needs every figure")

    with ThreadPoolExecutor(host.JOBS) as pool:
        measured = pool.map(lambda name: measure(name, options.compare),
                            options.names or SCENARIOS)
        results = [result for scenario in measured for result in scenario]
    results.sort(key=lambda result: FIGURES.index(result.figure))
    print(report.with_targets(results))
    if options.update_manual:
        report.update_manual(results)
    if not all(map(report.is_met, results)):
        sys.exit("Some targets were missed.")


if __name__ == "__main__":
    try:
        main()
    except (host.Error, guest.Failure) as error:
        sys.exit(str(error))
