# SPDX-License-Identifier: GPL-2.0
"""Other machines: 32-bit Arm, as a Pi Zero is, and a PC with no device tree.

Debian's headers list the kernel's exports, so modpost finds a 64-bit division.
No code depends on both architecture and version, so each is built once.
"""

import os
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from checkouts import MODULES
from harness import guest, kernels, needs, products
from harness.host import ROOT, run
from installed import VERSION, module_names

SCRIPT = r"""
set -e
SIM=/sys/kernel/debug/textlcd-sim
modprobe textlcd-sim i2c_adapter=1
echo add lcd pcf8574 >$SIM/control
modprobe -a textlcd-i2c i2c-dev
adapter=$(dirname $(grep -l textlcd-sim /sys/bus/i2c/devices/*/name))
uname -m >/out/machine
ls /sys/firmware >/out/firmware

textlcd detect --bus ${adapter##*-} --address 0x27 >/out/detect
# Trying one pin map after another breaks the panel's rules.
echo >$SIM/lcd/counters
echo hd44780-pcf8574 0x27 >$adapter/new_device
printf '\f21°C\nwritten' >/dev/lcd
grep '^row' $SIM/lcd/glass >/out/echo
printf 'From the\r\ncommand\r\n' | textlcd show
cat $SIM/lcd/text >/out/show
textlcd alert --for 0 Doorbell
cat $SIM/lcd/text >/out/alert
textlcd --version >/out/version
grep '^violations' $SIM/lcd/counters >/out/violations
echo 0x27 >$adapter/delete_device
rmmod textlcd-i2c textlcd
"""


class Machine:
    @classmethod
    def setUpClass(cls):
        needs.install(*needs.GUEST, *needs.GROUPS["matrix"])
        kernel = cls.kernel = kernels.debians(cls.ARCH, cls.SERIES)
        cls.folder = products.modules_dir(kernel)
        shutil.rmtree(cls.folder, ignore_errors=True)
        with mock.patch.dict(os.environ, W="1"):
            cls.built = set(products.modules(kernel))
        cls.files = guest.run(SCRIPT, kernel=kernel, timeout=600).files

    def rows(self, name):
        return [row.rstrip() for row in self.files[name].decode().splitlines()]

    def make(self, *words):
        """Run the checkout's make as Yocto does, beside the first build."""
        run("make", "-C", ROOT, f"KERNEL_SRC={self.kernel.kdir}", "W=1",
            f"MODULES_DIR={self.folder}", *self.kernel.options, *words)

    def listed(self):
        return module_names(products.built_modules(self.kernel).values())

    def test_the_modules_build_without_a_warning(self):
        self.assertEqual(products.all_warnings(self.kernel), "")
        self.assertEqual(self.built, set(map(products.module_name,
                                             [*MODULES, "textlcd-sim"])))

    def test_it_is_that_machine(self):
        self.assertEqual(self.rows("machine"), [self.UNAME])
        self.assertEqual("devicetree" in self.rows("firmware"),
                         self.ARCH == "arm")

    def test_echo_reaches_the_glass_through_new_device(self):
        self.assertEqual(self.rows("echo"), [
            "row 0 32 31 df 43" + " 20" * 12,
            "row 1 " + b"written".ljust(16).hex(" ")])
        self.assertEqual(self.rows("violations"), ["violations 0"])

    def test_the_command(self):
        self.assertIn("dtoverlay=textlcd-i2c", self.files["detect"].decode())
        self.assertEqual(self.rows("show"), ["From the", "command"])
        self.assertEqual(self.rows("alert"), ["Doorbell", ""])
        self.assertEqual(self.rows("version"), [f"textlcd {VERSION}"])

    def test_yocto_and_buildroot_get_the_driver_alone(self):
        with tempfile.TemporaryDirectory() as stage:
            self.make("modules_install", "DEPMOD=echo",
                      f"INSTALL_MOD_PATH={stage}")
            self.assertEqual(module_names(Path(stage).rglob("*.ko*")), MODULES)
        self.assertIn("textlcd-sim", self.listed())

        run("make", "-C", self.kernel.kdir, f"M={self.folder}", "W=1",
            *self.kernel.options, "modules")
        self.assertEqual(self.listed(), MODULES)
        (self.folder / "modules.order").unlink()
        self.make()
        self.assertEqual(self.listed(), MODULES)


class Arm(Machine, unittest.TestCase):
    ARCH, SERIES, UNAME = "arm", "6.12", "armv7l"


class Pc(Machine, unittest.TestCase):
    ARCH, SERIES, UNAME = "x86_64", "6.1", "x86_64"
