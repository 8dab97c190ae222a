# SPDX-License-Identifier: GPL-2.0
"""For `make lint`: the layers of each part depend one way."""

import graphlib
import re

from harness import kernels, products
from harness.host import ROOT, run

PATH = "drivers/auxdisplay/textlcd"
DRIVER = ROOT / PATH

# What each folder may include, besides its own files, compat.h and version.h
ALLOWED = {
    "text": (),
    "chip": ("text/", "op.h", "variant.h"),
    "bus": ("bus.h",),
    "core": ("text/", "chip/", "bus.h", "display.h"),
    "front": ("text/", "display.h"),
    "leds": (),
    "op.h": (),
    "variant.h": (),
    "compat.h": (),
    "bus.h": ("op.h", "variant.h"),
    "display.h": ("text/",),
    "main.c": ("bus.h", "core/lifetime.h", "front/front.h"),
}

SIMULATOR = ROOT / "sim"
SIMULATOR_ALLOWED = {
    "chips": ("sim.h",),
    "buses": ("chips/", "words.h"),
    "board": ("buses/",),
    "main.c": ("board/",),
    "sim.h": ("test-compat.h",),
    "test-compat.h": (),
    "words.c": ("sim.h", "words.h"),
    "words.h": (),
}

COMMAND = ROOT / "tools/textlcd"
# Each may include from those after it.
COMMAND_FOLDERS = ("cmd/", "setup/", "selftest/", "status/", "boot/", "i2c/",
                   "display/", "boards/", "text/", "lib/")
COMMAND_ALLOWED = {"main.c": COMMAND_FOLDERS} | {
    folder[:-1]: COMMAND_FOLDERS[place + 1:]
    for place, folder in enumerate(COMMAND_FOLDERS)}


def includes(path, root):
    for name in re.findall(r'^#include "(.*)"', path.read_text(), re.M):
        if not name.endswith("/version.h"):
            yield str((path.parent / name).resolve().relative_to(root))


def symbols(path, *options):
    return set(run("aarch64-linux-gnu-nm", "-j", *options, path).split())


def forbidden_in(root, allowed):
    found = [(path.relative_to(root), name) for path in root.rglob("*.[ch]")
             for name in includes(path, root)]
    assert found
    return [f"{root.name}/{path} includes {name}" for path, name in found
            if not name.startswith((f"{path.parts[0]}/", "compat.h",
                                    "version.h", *allowed[path.parts[0]]))]


def forbidden_includes():
    return "\n".join(forbidden_in(DRIVER, ALLOWED)
                     + forbidden_in(SIMULATOR, SIMULATOR_ALLOWED)
                     + forbidden_in(COMMAND, COMMAND_ALLOWED))


def circle_of_calls():
    kernel = kernels.get("test")
    products.modules(kernel)
    objects = [products.modules_dir(kernel) / path.relative_to(ROOT)
               .with_suffix(".o")
               for root in (DRIVER, SIMULATOR) for path in root.rglob("*.c")]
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
