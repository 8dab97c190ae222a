# SPDX-License-Identifier: GPL-2.0
"""The modules build, without a warning, for every kernel that is supported."""

import re
import shutil
import unittest

from harness import guest, kbuild, kernels, products
from harness.host import BUILD, run

MODULES = {"textlcd", "textlcd_gpio", "textlcd_spi", "textlcd_i2c",
           "textlcd_leds", "textlcd_sim"}

# Its options, and the folders whose exports a kernel without it lacks
FEATURES = {
    "spi": (["SPI"], ["drivers/spi"]),
    "i2c": (["I2C"], ["drivers/i2c"]),
    "pwm": (["PWM"], ["drivers/pwm"]),
    "iio": (["IIO"], ["drivers/iio"]),
    "leds": (["NEW_LEDS"], ["drivers/leds"]),
    "nls": (["NLS"], ["fs/nls"]),
    "pm": (["SUSPEND", "PM"], ["kernel/power", "drivers/base/power"]),
    "debugfs": (["DEBUG_FS"], ["fs/debugfs"]),
    "regulators": (["REGULATOR"], ["drivers/regulator"]),
    "tty": (["TTY"], ["drivers/tty"]),
}


class Build(unittest.TestCase):
    def assert_builds(self, target, expected):
        self.assertEqual(products.make_modules(target, "W=1"), "")
        self.assertLessEqual(expected, set(products.built_modules(target)))


class GuestKernels(Build):
    """arm64. The guests of CI and of release-check use these same builds."""

    def check(self, name):
        kernel = kernels.get(name)
        self.assert_builds(kernel, MODULES)
        self.assertEqual(products.all_warnings(kernel), "",
                         "from an earlier build; `make clean` forgets it")
        if name != "stock":
            self.assertLessEqual(set(guest.IN_TREE) - {"fixed"},
                                 set(guest.in_tree_modules(kernel)))

    def test_6_1(self):
        self.check("test-6.1")

    def test_6_12(self):
        self.check("test")

    def test_6_18(self):
        self.check("test-6.18")

    def test_debian_s_own(self):
        self.check("stock")

    def test_the_newest_with_iio(self):
        self.check("debug")
        config = (kernels.get("debug").kdir / ".config").read_text()
        self.assertIn("\nCONFIG_IIO=y\n", config)


def exports_without(folders):
    """Return the test kernel's Module.symvers, less those folders' symbols.

    That lets modpost find an undefined symbol, at no cost of a kernel build.
    """
    full = kernels.get("test").kdir
    gone = set()
    for folder in folders:
        symbols = run("aarch64-linux-gnu-nm", full / folder / "built-in.a")
        exported = re.findall(r"__export_symbol_(\w+)", symbols)
        assert exported, f"{folder} exports nothing"
        gone.update(exported)
    lines = (full / "Module.symvers").read_text().splitlines(keepends=True)
    return "".join(line for line in lines if line.split()[1] not in gone)


class Without(Build):
    """One folder serves all, so only what a feature touches is rebuilt."""

    @classmethod
    def setUpClass(cls):
        shutil.rmtree(BUILD / "kernels/without", ignore_errors=True)

    def check(self, *features):
        options = [name for key in features for name in FEATURES[key][0]]
        folders = [name for key in features for name in FEATURES[key][1]]
        off = [f"# CONFIG_{name} is not set" for name in ("KUNIT", *options)]
        kdir = kbuild.build(kernels.source(), "without",
                            kbuild.fragments("test") + off, "modules_prepare")
        config = (kdir / ".config").read_text()
        for name in options:
            self.assertNotIn(f"\nCONFIG_{name}=", config)
        (kdir / "Module.symvers").write_text(exports_without(folders))
        self.assert_builds(kernels.Target("without", kdir, kbuild.ARM64),
                           MODULES - {f"textlcd_{key}" for key in features} -
                           ({"textlcd_leds"} if "i2c" in features else set()))

    def test_0_any_feature(self):
        self.check(*FEATURES)


# Switching PM, I2C or TTY rebuilds nearly every file, so one is switched back
# on in the same build as the next is switched off.
for number, feature in enumerate(
        ("pm", "tty", "i2c", "spi", "pwm", "iio", "leds", "nls"), 1):
    setattr(Without, f"test_{number}_{feature}",
            lambda self, feature=feature: self.check(feature))
