# SPDX-License-Identifier: GPL-2.0
"""The benchmark's results, for the terminal, the manual and the README."""

import math
import re
from pathlib import Path
from typing import NamedTuple

import chart
from figures import HEADLINES, NOT_IN_MANUAL, Figure
from harness import host

PAGE = host.ROOT / "Documentation/performance.rst"
CHART = host.ROOT / "Documentation/images/repaint.svg"
README = host.ROOT / "README.md"
HEADINGS = ["Figure", "textlcd", "In-tree", "Limit"]


class Result(NamedTuple):
    figure: Figure
    textlcd: float
    in_tree: float | None


def amount(value: float | None, unit: str) -> str:
    if value is None:
        return "n/a"
    if value == math.inf:
        return "never"
    digits = f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return digits + (f" {unit}" if unit not in ("", "x", "%") else unit)


def bounds(result: Result) -> list[tuple[str, bool]]:
    """Each part of the target in words, and whether it is met."""
    figure, value, in_tree = result
    target = figure.target
    parts = []
    if target.at_most is not None:
        parts.append((f"≤ {amount(target.at_most, figure.unit)}",
                      value <= target.at_most))
    if target.times_less and in_tree:
        parts.append((f"{target.times_less}x less ({in_tree / value:.1f}x)",
                      value * target.times_less <= in_tree))
    if target.percent_of_limit and figure.limit:
        percent = 100 * figure.limit / value
        parts.append((f"{target.percent_of_limit}% of limit ({percent:.1f}%)",
                      percent >= target.percent_of_limit))
    return parts


def is_met(result: Result) -> bool:
    return all(met for _, met in bounds(result))


def cells(result: Result) -> list[str]:
    figure = result.figure
    return [figure.title, amount(result.textlcd, figure.unit),
            amount(result.in_tree, figure.unit),
            amount(figure.limit, figure.unit) if figure.limit else ""]


def verdict(result: Result) -> list[str]:
    target = ", ".join(words for words, _ in bounds(result))
    return [target, target and ("met" if is_met(result) else "MISSED")]


def table(rows: list[list[str]]) -> str:
    """As reST, which reads well in a terminal too."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    rule = ["=" * width for width in widths]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip()
                     for row in [rule, rows[0], rule, *rows[1:], rule])


def with_targets(results: list[Result]) -> str:
    return table([[*HEADINGS, "Target", "Result"],
                  *(cells(result) + verdict(result) for result in results)])


def headlines(results: list[Result]) -> str:
    shown = {result.figure.title: cells(result)[1:3] for result in results}
    rows = [["", "textlcd", "In-tree driver"], ["---"] * 3,
            *([words, *shown[title]] for title, words in HEADLINES.items())]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def replace(page: Path, pattern: str, new: str) -> None:
    """Put `new` in place of the pattern's group."""
    text = page.read_text()
    found = re.search(pattern, text, re.MULTILINE)
    if not found:
        raise host.Error(f"{page} has no table under its Figures heading")
    page.write_text(text[:found.start(1)] + new + text[found.end(1):])


def update_manual(results: list[Result]) -> None:
    replace(PAGE, r"^Figures\n(?:.*\n)+?(=+  =.*(?:\n.+)+)",
            table([HEADINGS, *(cells(result) for result in results
                               if result.figure.title not in NOT_IN_MANUAL)]))
    replace(README, r"^## Figures\n(?:(?!#).*\n)+?((?:\|.*\n)+)",
            headlines(results))
    CHART.write_text(chart.draw([
        (figure.title.removeprefix("Repaint, "), ours, theirs, figure.limit)
        for figure, ours, theirs in results
        if figure.title.startswith("Repaint, ") and figure.limit]))
