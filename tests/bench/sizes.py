# SPDX-License-Identifier: GPL-2.0
"""Code and data of the kernel modules that a display on GPIO needs."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from harness import guest, host, kernels, products

OURS = ("textlcd", "textlcd_gpio")
IN_TREE = ("charlcd", "hd44780_common", "hd44780")


def total(modules: Mapping[str, Path], names: tuple[str, ...]) -> int:
    paths = [modules[name] for name in names]
    table = host.run("aarch64-linux-gnu-size", *paths)
    return sum(int(row.split()[3]) for row in table.splitlines()[1:])


def measure() -> dict[str, float]:
    kernel = kernels.get()
    sizes: dict[str, float] = {
        "whole": total(products.modules(kernel), OURS)}
    for name, options in products.SMALL_BUILDS.items():
        small = replace(kernel, name=name)
        products.make_modules(small, *options, "W=1")
        sizes[name] = total(products.built_modules(small), OURS)
    return sizes


def measure_in_tree() -> dict[str, float]:
    size = total(guest.in_tree_modules(kernels.get()), IN_TREE)
    return {"whole": size, "small": size, "smallest": size}
