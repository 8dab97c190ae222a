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
    specs = re.findall(r"[ \t-](textlcd-[\w-]+(?:,[\w=]+)*)[\s}]", script)
    files = {f"/overlays/{spec}": shell.settled(spec) for spec in set(specs)
             if (host.ROOT / "dts" / f"{spec.split(',')[0]}.dts").exists()}
    files["/overlays/i2c_arm=on"] = products.compile_dts(HERE / "i2c-on.dts")
    files["/overlays/other-bus"] = products.compile_dts(HERE / "other-bus.dts")
    files["/firmware-tool"] = HERE / "firmware-tool"
    return script, files | owner_at_a_terminal()


class Setup(test_e2e.Suite, source=HERE / "setup.sh"):
    @classmethod
    def definitions(cls):
        return definitions(cls.source)


class Selftest(test_e2e.Suite, source=HERE / "selftest.sh"):
    @classmethod
    def definitions(cls):
        return definitions(cls.source)
