# SPDX-License-Identifier: GPL-2.0
"""Every overlay parameter, judged by all that it changes in a Pi-like tree."""

import re
import tempfile
import unittest
from pathlib import Path

import overlay
from overlay_cases import BASE, CASES, DEFAULTS, ELSEWHERE, pwm
from harness import host, products

LABELS = ("gpio", "pwm", "i2c0", "i2c_arm", "spi0", "spi1", "spidev0",
          "spidev1")
STRINGS = re.compile(r"compatible|status|label|function|pins|hit,encoding|"
                     r"hit,overflow|.*-(names|rom|message|shutdown|trigger)")
CELLS_PER_PHANDLE = {"gpios": 3, "pwms": 4, "0": 1, "leds": 1, "providers": 1}


class Tree:
    """A compiled tree, with paths and phandles written as labels."""

    def __init__(self, dtb):
        self.nodes = dict(overlay.read_dtb(dtb).walk())
        symbols = self.nodes["/__symbols__"].props
        self.labels = sorted(((overlay.text(symbols[label])[:-1], label)
                              for label in LABELS), reverse=True)
        self.paths = {overlay.cells(node.props["phandle"])[0]: path
                      for path, node in self.nodes.items()
                      if "phandle" in node.props}

    def shorten(self, path):
        for prefix, label in self.labels:
            if f"{path}/".startswith(f"{prefix}/"):
                return f"&{label}{path[len(prefix):]}"
        return path

    def show(self, name, value):
        if STRINGS.fullmatch(name):
            return bytes(value[:-1]).decode()
        stride = CELLS_PER_PHANDLE.get(name.split("-")[-1])
        return " ".join(self.shorten(self.paths[cell])
                        if stride and i % stride == 0 else str(cell)
                        for i, cell in enumerate(overlay.cells(value)))

    def changes_from(self, base):
        changes = {}
        for path, node in self.nodes.items():
            old = base.nodes.get(path, overlay.Node("")).props
            for name, value in node.props.items():
                if (value != old.get(name) and name != "phandle"
                        and not name.startswith("#")):
                    key = f"{self.shorten(path)}:{name}"
                    changes[key] = self.show(name, value)
        # A pin node that nothing refers to has no effect.
        used = " ".join(changes.values()).split()
        return {key: value for key, value in changes.items()
                if ":brcm," not in key or key.split(":")[0] in used}


def expected(name, differences):
    props = DEFAULTS[name] | differences
    path = props.pop("path")
    return {key if ":" in key else f"{path}:{key}": value
            for key, value in props.items() if value is not None}


class OverlayTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = self.enterContext(tempfile.TemporaryDirectory())
        self.out = Path(folder) / "out.dtb"
        self.base = products.compile_dts(BASE)

    def changes(self, *lines):
        """Each line is what follows dtoverlay= in config.txt."""
        dtb = self.base
        for line in lines:
            name, *params = line.rstrip(",").split(",")
            overlay.apply(dtb, products.overlay(name), params, self.out)
            dtb = self.out
        return Tree(dtb).changes_from(Tree(self.base))


class Parameters(OverlayTest):
    def test_each_case(self):
        for name, cases in CASES.items():
            for params, differences in cases.items():
                with self.subTest(f"{name},{params}"):
                    self.assertEqual(self.changes(f"{name},{params}"),
                                     expected(name, differences))


class SeveralDisplays(OverlayTest):
    def test_each_overlay_twice_with_a_pwm_each(self):
        first = pwm(backlight=(12, 4, "0 1000000 0"))
        second = pwm("rear", backlight=(19, 2, "1 1000000 0"))
        for name, (params, moved) in ELSEWHERE.items():
            with self.subTest(name):
                self.assertEqual(
                    self.changes(f"{name},pin_bl_pwm=12",
                                 f"{name},{params},pin_bl_pwm=19"),
                    expected(name, first) | expected(name, moved | second))

    def test_other_buses_and_addresses_need_no_node_name(self):
        self.assertEqual(
            self.changes("textlcd-gpio", "textlcd-spi,pin_bl_pwm=12",
                         "textlcd-spi,cs=1", "textlcd-i2c,pin_bl_pwm=13",
                         "textlcd-i2c,addr=0x3f"),
            expected("textlcd-gpio", {})
            | expected("textlcd-spi", CASES["textlcd-spi"]["pin_bl_pwm=12"])
            | expected("textlcd-spi", CASES["textlcd-spi"]["cs=1"])
            | expected("textlcd-i2c", CASES["textlcd-i2c"]["pin_bl_pwm=13"])
            | expected("textlcd-i2c", CASES["textlcd-i2c"]["addr=0x3f"]))


class Completeness(OverlayTest):
    @staticmethod
    def parameters(name):
        return set(overlay.Overlay(products.overlay(name)).overrides)

    def test_every_overlay_has_cases(self):
        shipped = {dts.stem for dts in (host.ROOT / "dts").glob("*.dts")}
        self.assertEqual(shipped, set(CASES))

    def test_every_parameter_has_a_case(self):
        for name, cases in CASES.items():
            tested = re.findall(r"(?:^|,)([\w-]+)", ",".join(cases))
            self.assertEqual(set(tested), self.parameters(name), name)

    def test_the_manual_lists_every_parameter(self):
        manual = (host.ROOT / "Documentation/overlays.rst").read_text()
        first_columns = " ".join(re.findall(r"\* - (.*)", manual))
        listed = set(re.findall(r"``([\w-]+)``", first_columns)) - set(CASES)
        self.assertEqual(listed, set().union(*map(self.parameters, CASES)))

    def test_the_table_of_boards_has_every_overlay_and_its_lines_apply(self):
        manual = (host.ROOT / "Documentation/boards.rst").read_text()
        lines = set(re.findall(r"  - ``(textlcd-[^`]+)``\n", manual))
        self.assertEqual({line.split(",")[0] for line in lines}, set(CASES))
        for line in lines:
            with self.subTest(line):
                self.changes(line)

    def test_defaults_need_only_fdtoverlay(self):
        for name in DEFAULTS:
            host.run("fdtoverlay", "-i", self.base, "-o", self.out,
                     products.overlay(name))
            self.assertEqual(Tree(self.out).changes_from(Tree(self.base)),
                             expected(name, {}))

    def test_an_overlay_with_no_parameters_keeps_its_labels(self):
        plain = products.compile_dts("/dts-v1/; /plugin/; &{/} {dac: d {};};")
        overlay.apply(self.base, plain, [], self.out)
        self.assertEqual(host.run("fdtget", self.out, "/__symbols__", "dac"),
                         "/d\n")


class RaspberryPisKernel(OverlayTest):
    """Its drivers, from the modules of Linux 6.18.34 as Raspberry Pi ships it.
    """
    HAS = {"nxp,pca9633", "si-en,sn3218", "gpio-leds", "microchip,mcp23008",
           "microchip,mcp23017", "nxp,pcf8574", "pwm-gpio", "i2c-gpio"}
    # `textlcd keys` reads these keys without a driver.
    NOT_NEEDED = {"gpio-keys-polled"}

    @classmethod
    def without_driver(cls, compatibles):
        sources = (host.ROOT / "drivers").rglob("*.c")
        ours = re.findall(r'"([\w-]+,[\w-]+)"',
                          "".join(path.read_text() for path in sources))
        return set(compatibles) - cls.HAS - cls.NOT_NEEDED - set(ours)

    def test_every_node_of_every_overlay_has_a_driver(self):
        for name in CASES:
            # Dormant fragments count too, whichever parameter wakes them.
            nodes = overlay.read_dtb(products.overlay(name)).walk()
            needed = [overlay.text(node.props["compatible"])[:-1]
                      for path, node in nodes
                      if path.startswith("/fragment@")
                      and "compatible" in node.props]
            self.assertTrue(needed, name)
            self.assertEqual(self.without_driver(needed), set(), name)

    def test_the_manual_warns_of_an_example_that_has_none(self):
        manual = (host.ROOT / "Documentation/overlays.rst").read_text()
        for section in re.split(r"\n-+\n", manual):
            used = re.findall(r'compatible = "(.*)";', section)
            if self.without_driver(used):
                self.assertIn("Raspberry Pi OS has no driver", section)


class BadInput(OverlayTest):
    def test_a_bad_parameter_is_named_and_nothing_is_written(self):
        for line, message in {
            "textlcd-gpio,pin_e=5": "pin_e: no such parameter.* pin_en,",
            "textlcd-gpio,pin_rs=five": "pin_rs: 'five' is not a",
            "textlcd-gpio,pin_rs=-1": "pin_rs: '-1' is not a",
            "textlcd-gpio,pin_rs=0x100000000": "is not a 32-bit number",
            "textlcd-gpio,pin_rs=&gpio;": "is not a 32-bit number",
            "textlcd-gpio,pin_bl_pwm=5": "'5' is not one of 12, 13, 18, 19",
            "textlcd-gpio,controller=x": "one of hd44780u, s6a0069, sed1278",
            "textlcd-gpio,node_name=a {": "'a {' is not a node name",
            r"textlcd-gpio,boot_message=\e[H": "boot_message: bad escape",
            "textlcd-spi,cs=2": "cs: '2' is not one of 0, 1",
            "textlcd-i2c,i2c-path=/nowhere": "fdtoverlay",
        }.items():
            with self.subTest(line):
                with self.assertRaisesRegex(overlay.OverlayError, message):
                    self.changes(line)
                self.assertFalse(self.out.exists())

    def test_a_file_that_is_no_overlay(self):
        whole = products.overlay("textlcd-gpio").read_bytes()
        for content in b"", b"/dts-v1/;", whole[:6], whole[:100], whole[:-1]:
            self.out.write_bytes(content)
            with self.assertRaisesRegex(overlay.OverlayError, "out.dtb is"):
                overlay.apply(self.base, self.out, [], self.out)

    def test_text_stays_text(self):
        message = '°"; }; /include/ "x'
        changes = self.changes(f"textlcd-gpio,boot_message={message}")
        self.assertEqual(changes["/auxdisplay:hit,boot-message"], message)
