# SPDX-License-Identifier: GPL-2.0
"""For `make lint`: the driver's layers depend on each other one way."""

import graphlib
import re

from harness import kernels, products
from harness.host import ROOT, run

PATH = "drivers/auxdisplay/textlcd"
DRIVER = ROOT / PATH

# What each folder may include, apart from its own files, compat.h and version.h
ALLOWED = {
    "text": (),
    "chip": ("text/", "op.h", "variant.h"),
    "bus": ("bus.h",),
    "core": ("text/", "chip/", "bus.h", "display.h"),
    "front": ("text/", "display.h"),
    "op.h": (),
    "variant.h": (),
    "compat.h": (),
    "bus.h": ("op.h", "variant.h"),
    "display.h": ("text/",),
    "main.c": ("bus.h", "core/lifetime.h", "front/front.h"),
}


def includes(path):
    for name in re.findall(r'^#include "(.*)"', path.read_text(), re.M):
        yield str((path.parent / name).resolve().relative_to(DRIVER))


def symbols(path, *options):
    return set(run("aarch64-linux-gnu-nm", "-j", *options, path).split())


def forbidden_includes():
    found = [(path.relative_to(DRIVER), name)
             for path in DRIVER.rglob("*.[ch]") for name in includes(path)]
    assert found
    return "\n".join(
        f"{path} includes {name}" for path, name in found
        if not name.startswith((f"{path.parts[0]}/", "compat.h", "version.h",
                                *ALLOWED[path.parts[0]])))


def circle_of_calls():
    kernel = kernels.get("test")
    products.modules(kernel)
    objects = [products.modules_dir(kernel) / path.relative_to(ROOT)
               .with_suffix(".o") for path in DRIVER.rglob("*.c")]
    owners = {name: path for path in objects
              for name in symbols(path, "-g", "--defined-only")}
    calls = {path: {owners[name] for name in symbols(path, "-u")
                    if name in owners} for path in objects}
    assert any(calls.values())
    try:
        graphlib.TopologicalSorter(calls).prepare()
    except graphlib.CycleError as error:
        return " is used by ".join(path.stem for path in error.args[1])
    return ""
