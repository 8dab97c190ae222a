# SPDX-License-Identifier: GPL-2.0
"""setup, detect and selftest on a terminal. The cases are in tests/setup/."""

import re

import test_e2e
from e2e import shell
from harness import host, products

HERE = host.ROOT / "tests/setup"


def owner_at_a_terminal():
    return {"/bin/owner": HERE / "owner",
            "/bin/on-terminal": products.program(HERE / "on-terminal.c",
                                                 "-D_GNU_SOURCE")}


def definitions(source):
    """Return a suite's script, and every overlay that it spells out."""
    script = (HERE / "common.sh").read_text() + source.read_text()
    specs = re.findall(r"[ \t=-](textlcd-[\w-]+(?:,[\w=]+)*)(?=[\s}\\])",
                       script)
    files = {f"/overlays/{spec}": shell.settled(spec) for spec in set(specs)
             if (host.ROOT / "dts" / f"{spec.split(',')[0]}.dts").exists()}
    files["/overlays/i2c_arm=on"] = products.compile_dts(HERE / "i2c-on.dts")
    files["/overlays/other-bus"] = products.compile_dts(HERE / "other-bus.dts")
    files["/firmware-tool"] = HERE / "firmware-tool"
    files["/bin/fail-call"] = products.program(HERE / "fail-call.c",
                                               "-D_GNU_SOURCE")
    for name in "aliased-bus", "spi-on":
        files[f"/overlays/{name}"] = products.compile_dts(HERE / f"{name}.dts")
    return script, files | owner_at_a_terminal()


class OnTerminal:
    @classmethod
    def definitions(cls):
        return definitions(cls.source)


class Setup(OnTerminal, test_e2e.Suite, source=HERE / "setup.sh"):
    pass


class Pins(OnTerminal, test_e2e.Suite, source=HERE / "pins.sh"):
    pass


class Life(OnTerminal, test_e2e.Suite, source=HERE / "life.sh"):
    pass


class Harmless(OnTerminal, test_e2e.Suite, source=HERE / "harmless.sh"):
    pass


class Selftest(OnTerminal, test_e2e.Suite, source=HERE / "selftest.sh"):
    pass
