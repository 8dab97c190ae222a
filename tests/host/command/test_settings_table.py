# SPDX-License-Identifier: GPL-2.0
"""The command's table of settings is as the driver and the overlays say."""

import re
import unittest

import overlay
from harness import host, products
from test_setup_text import run

DRIVER = host.ROOT / "drivers/auxdisplay/textlcd"
COMMAND = host.ROOT / "tools/textlcd"
# The driver parses these itself, so they are not in its table of limits.
OTHER_PROPERTIES = {"encoding": "hit,encoding", "geometry": None}


def find(pattern, name):
    return re.findall(pattern, (DRIVER / name).read_text())


def words_of(array):
    """Return the driver's words, by the names of their values."""
    source = "text/rom.c" if "rom" in array else "core/settings.c"
    body, = find(rf"(?s) {array}\[[^]]*\] = {{(.*?)}};", source)
    return dict(re.findall(r'\[(\w+)\] = "(.*)"', body))


def words_in(allowed):
    return re.split(", | or ", allowed)


def driver_limits():
    """Return each setting's property, and the rest of its row."""
    rows = {key: row for key, *row in find(
        r'\[TEXTLCD_SETTING_(\w+)\]\s*= { "(.*)", (.*) }', "core/settings.c")}
    return {name: rows[key] for name, key in
            find(r"\tSETTING_ATTR\((\w+), (\w+)\)", "front/sysfs.c")}


class SettingsTable(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        rows = [line.split(" ", 3) for line in run("settings").splitlines()]
        cls.types, cls.parameters, cls.allowed = (
            {row[0]: row[column] for row in rows if row[column] != "-"}
            for column in (1, 2, 3))

    def test_it_has_each_file_and_knows_which_are_writable(self):
        writable = [*driver_limits(),
                    *find(r"DEVICE_ATTR_RW\((\w+)\)", "front/sysfs.c")]
        read_only = find(r"DEVICE_ATTR_RO\((\w+)\)", "front/sysfs.c")
        self.assertCountEqual(self.types, writable + read_only)
        self.assertCountEqual(self.allowed, writable)

    def test_its_limits_words_and_types_are_the_drivers(self):
        for name, (key, limits) in driver_limits().items():
            with self.subTest(name):
                kind, allowed = self.types[name], self.allowed[name]
                if ".words" in limits:
                    self.assertEqual(kind, "word")
                    self.assertCountEqual(
                        words_in(allowed),
                        words_of(limits.split()[-1]).values())
                elif limits == "0, 0xffffff":
                    self.assertEqual(kind, "color")
                elif limits == "0, 1":
                    self.assertEqual((kind, allowed), ("switch", "0 or 1"))
                else:
                    least, most, *or_zero = limits.split(", ")
                    self.assertEqual(allowed, f"{least} to {most}" +
                                     (", or 0" if or_zero else ""))
                    unit = key.rpartition("-")[2]
                    self.assertEqual(
                        kind, unit if unit in ("ms", "percent") else "word")

    def test_it_knows_the_controllers_that_have_roms_of_their_own(self):
        names = words_of("textlcd_rom_names")
        driver = {chip.stem: {names[rom]
                              for rom in re.findall(r"\((\w+)", row)}
                  for chip in DRIVER.glob("chip/*.c")
                  for row in find(r"\.roms = ([^,]*),", chip)}
        table, = re.findall(r"(?s)own_roms\[\] = {(.*?)};",
                            (COMMAND / "display/settings.c").read_text())
        self.assertTrue(driver)
        self.assertEqual({chip: set(words_in(allowed)) for chip, allowed in
                          re.findall(r'"(.*)", "(.*)"', table)}, driver)

    def test_each_parameter_sets_its_settings_property(self):
        properties = OTHER_PROPERTIES | {
            name: key for name, (key, _) in driver_limits().items()}
        self.assertCountEqual(self.parameters,
                              filter(properties.get, properties))
        for dts in (host.ROOT / "dts").glob("*.dts"):
            overrides = overlay.Overlay(products.overlay(dts.stem)).overrides
            # Only these boards have a backlight of three colours.
            colored = dts.stem in ("textlcd-aip31068",
                                   "textlcd-adafruit-plate")
            for name, parameter in self.parameters.items():
                if name == "backlight_color" and not colored:
                    continue
                with self.subTest(dts.stem, setting=name):
                    self.assertRegex(overlay.text(overrides[parameter]),
                                     f";{properties[name]}[:?\0]")

    def test_an_alert_can_be_as_long_as_the_setting_allows(self):
        most, = re.findall(r"#define MAX_ALERT_MS\s+(\d+)",
                           (COMMAND / "cmd/alert.c").read_text())
        self.assertEqual(self.allowed["alert_ms"], f"0 to {most}")
