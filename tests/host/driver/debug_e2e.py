# SPDX-License-Identifier: GPL-2.0
"""Runs for the debug kernel. A report from any of its checkers fails them."""

import unittest

import test_e2e
from e2e import shell
from harness import kernels


class SharedBoot(unittest.TestCase):
    """Several suites of test_e2e. Here a boot takes longer than most do."""

    def __init_subclass__(cls, suites):
        super().__init_subclass__()
        cls.suites = suites
        for index, suite in enumerate(suites):
            for name in suite.names:
                setattr(cls, f"{name}_in_{suite.__name__}",
                        lambda self, index=index, name=name:
                        test_e2e.judge(self, self.outputs[index], name))

    @classmethod
    def setUpClass(cls):
        cls.outputs = test_e2e.boot(cls.suites)


# Other files derive suites too, for programs that the checkers cannot judge.
PLAIN = [suite for suite in test_e2e.Suite.__subclasses__()
         if suite.__module__ == test_e2e.__name__ and
         suite.cpus == 1 and not suite.append]


def load_tests(loader, tests, pattern):
    """Add the classes of test_e2e that need a boot of their own."""
    for group in loader.loadTestsFromModule(test_e2e):
        tests.addTests(test for test in group if type(test) not in PLAIN)
    return tests


class FirstSuites(SharedBoot, suites=PLAIN[:-3]):
    pass


class LastSuites(SharedBoot, suites=PLAIN[-3:]):
    pass


class Stress(unittest.TestCase):
    def check(self, **options):
        result = shell.run("""
            set -e
            plug textlcd-gpio,pin_bl_pwm=12,pin_contrast_pwm=13 \\
                gpio bl-pwm=0 v0-pwm=1
            plug textlcd-spi,pin_bl=18 spi bl=18
            modprobe leds-pca963x
            plug textlcd-aip31068 i2c chip=aip31068 rgb=0x62
            for each in $panels; do
                use "$each"
                find_driver
                set -- "$@" "$driver" "$device"
            done
            leds=$(echo /sys/bus/i2c/drivers/leds-pca963x/*-0062)
            stress "$@" "${leds%/*}" "${leds##*/}"
            for each in $panels; do
                use "$each"
                setting geometry 16x2
                setting refresh_ms 0
                setting alert ''
                setting idle_timeout_ms 0
                lcd '\\ecstill\\nworks'
                shows still works
            done
            setting backlight 100
            setting backlight_color ffffff
            glass_has 'color 255 255 255'
            no_violations
            unplug
            """, shell.program(shell.HERE / "stress.c"), cpus=2, icount=False,
                           timeout=300, **options)
        self.assertIn("calls after unbind", result.output)

    def test_writers_readers_and_settings_during_unbind(self):
        self.check()

    def test_the_same_with_poisoned_slabs(self):
        """Without the checkers it runs faster, and meets other races."""
        self.check(kernel=kernels.get("test"), append="slub_debug=FZP")


class AllocationFailures(unittest.TestCase):
    def check(self, overlay_and_panel, extent=""):
        result = shell.run(f"""
            set -e
            echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
            echo 0 >/sys/kernel/debug/failslab/verbose
            plug {overlay_and_panel}
            find_driver
            starve "$driver" "$device" {extent}
            lcd 'still\\nworks'
            shows still works
            unplug
            rmmod textlcd_gpio textlcd_spi textlcd_i2c textlcd
            """, shell.program(shell.HERE / "starve.c"), icount=False)
        self.assertIn("ended the probe", result.output)

    def test_gpio(self):
        self.check("wired,supply,dac,pin_bl=18,pin_rw=5,label=front "
                   "gpio vdd=1 v0-dac=0 bl=18 rw=5")

    def test_spi(self):
        self.check("textlcd-spi,pin_bl_pwm=12,pin_contrast_pwm=13 "
                   "spi bl-pwm=0 v0-pwm=1", "bus")

    def test_i2c(self):
        self.check("textlcd-i2c pcf8574", "bus")
