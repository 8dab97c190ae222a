# SPDX-License-Identifier: GPL-2.0
"""The binding under dt-schema: its examples, our overlays, and its limits."""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

import overlay
from overlay_cases import BASE, CASES
from harness import debian, graft, host, needs, products

BINDINGS = "Documentation/devicetree/bindings"
OURS = host.ROOT / BINDINGS / "auxdisplay/hit,hd44780u.yaml"
BACKLIGHT = host.ROOT / BINDINGS / "leds/dfrobot,dfr0464-backlight.yaml"


def pins(name, count):
    cells = ", ".join(f"<&gpio {pin} 0>" for pin in range(count))
    return f"{name}-gpios = {cells};"


def size(width, height):
    return (f"display-width-chars = <{width}>;"
            f"display-height-chars = <{height}>;")


def parallel(compatible="hit,hd44780u", data=4, enables=1):
    return (f'compatible = "{compatible}";' + pins("data", data)
            + pins("enable", enables) + pins("rs", 1))


MODULE = parallel("orientdisplay,amc1602b")
SPI = 'compatible = "orientdisplay,amc2004ar-spi"; reg = <0>;' + pins("rs", 1)
DAC = 'io-channels = <&dac 0>; io-channel-names = "contrast";'
PWM = 'pwms = <&pwm 0 50000 0>; pwm-names = "{}";'
I2C = 'compatible = "hit,hd44780-pcf8574"; reg = <0x27>;' + size(16, 2)


def on_i2c(compatible, height=2):
    return f'compatible = "{compatible}"; reg = <0x3e>;' + size(16, height)


ST7032, US2066 = on_i2c("sitronix,st7032"), on_i2c("wisechip,us2066", 4)

GOOD = [
    MODULE, SPI, I2C,
    parallel("hit,hd44780") + size(16, 2),
    parallel(data=8) + size(80, 1),
    parallel() + size(40, 2),
    parallel() + size(20, 4),
    parallel(enables=2) + size(40, 3),
    parallel() + size(40, 1) + "hit,split-row;",
    MODULE + pins("rw", 1) + "hit,busy-flag;",
    MODULE + "clock-frequency = <20000>;",
    MODULE + "clock-frequency = <1000000>;",
    MODULE + "hit,contrast-range-percent = <0 100>;",
    MODULE + DAC + PWM.format("backlight"),
    SPI + size(40, 2),
    ST7032 + "hit,supply-millivolt = <2700>; hit,glyph-slots = <0>;",
    US2066 + 'hit,character-rom = "us2066-a"; hit,hotplug;',
    I2C + "hit,clear-delay-ms = <2000>; hit,idle-timeout-ms = <86400000>;",
    I2C + "leds = <&dac>;",
]

# Each node, and a word that the complaint about it must have.
BAD = {
    parallel(): "display-width-chars",
    parallel(data=5) + size(16, 2): "data-gpios",
    parallel() + size(0, 1): "display-width-chars",
    parallel() + size(81, 1): "display-width-chars",
    parallel() + size(41, 2): "display-width-chars",
    parallel() + size(21, 3): "display-width-chars",
    parallel() + size(16, 5): "display-height-chars",
    parallel(enables=2) + size(41, 4): "display-width-chars",
    parallel(enables=2) + size(40, 2): "display-height-chars",
    parallel(enables=3) + size(40, 4): "enable-gpios",
    parallel() + size(15, 1) + "hit,split-row;": "display-width-chars",
    parallel() + size(42, 1) + "hit,split-row;": "display-width-chars",
    MODULE + "hit,split-row;": "hit,split-row",
    MODULE + "display-width-chars = <41>;": "display-width-chars",
    MODULE + "hit,busy-flag;": "rw-gpios",
    MODULE + "clock-frequency = <19999>;": "clock-frequency",
    MODULE + "clock-frequency = <1000001>;": "clock-frequency",
    MODULE + "hit,default-backlight-percent = <101>;": "backlight-percent",
    MODULE + "hit,default-contrast-percent = <101>;": "contrast-percent",
    MODULE + "hit,contrast-range-percent = <101 0>;": "range-percent",
    MODULE + "hit,contrast-range-percent = <0 101>;": "range-percent",
    MODULE + "hit,contrast-range-percent = <40>;": "range-percent",
    MODULE + 'hit,character-rom = "a01";': "hit,character-rom",
    MODULE + "hit,pin-map = <0 1 2 3 4 5 6 7>;": "hit,pin-map",
    MODULE + "pwms = <&pwm 0 50000 0>;": "pwm-names",
    MODULE + PWM.format("v0"): "pwm-names",
    MODULE + DAC + PWM.format("contrast"): "pwm-names",
    MODULE + "hit,split-rows;": "hit,split-rows",
    SPI.replace(pins("rs", 1), ""): "rs-gpios",
    SPI + "display-width-chars = <21>;": "display-width-chars",
    SPI + pins("rw", 1) + "hit,busy-flag;": "rw-gpios",
    I2C + pins("rs", 1): "rs-gpios",
    I2C + "hit,busy-flag;": "hit,busy-flag",
    I2C + "hit,pin-map = <0 1 2 3 4 5 6>;": "hit,pin-map",
    I2C + "hit,pin-map = <0 1 2 3 4 5 6 8>;": "hit,pin-map",
    I2C + "hit,pin-map = <0 1 2 3 4 5 6 6>;": "hit,pin-map",
    I2C + "hit,refresh-ms = <99>;": "hit,refresh-ms",
    I2C + "hit,scroll-step-ms = <19>;": "hit,scroll-step-ms",
    I2C + "hit,clear-delay-ms = <2001>;": "hit,clear-delay-ms",
    I2C + "hit,idle-timeout-ms = <86400001>;": "hit,idle-timeout-ms",
    I2C + 'hit,on-shutdown = "dark";': "hit,on-shutdown",
    I2C + 'hit,overflow = "word";': "hit,overflow",
    I2C + "leds = <&dac>, <&dac>;": "leds",
    I2C + "hit,backlight-color = <0>;": "leds",
    I2C + "leds = <&dac>; hit,backlight-color = <0x1000000>;": "color",
    I2C + "hit,supply-millivolt = <5000>;": "hit,supply-millivolt",
    SPI + "hit,hotplug;": "hit,hotplug",
    ST7032 + "spi-max-frequency = <1000000>;": "rs-gpios",
    ST7032 + "hit,supply-millivolt = <5501>;": "hit,supply-millivolt",
    ST7032 + "hit,glyph-slots = <9>;": "hit,glyph-slots",
    ST7032 + "sitronix,follower-ratio = <8>;": "follower-ratio",
    ST7032 + "wisechip,rotate-180;": "wisechip,rotate-180",
    on_i2c("sitronix,st7032", 3): "display-height-chars",
    on_i2c("sitronix,st7036", 4): "display-height-chars",
    US2066 + "sitronix,quarter-bias;": "sitronix,quarter-bias",
    US2066 + pins("rs", 1): "rs-gpios",
}


class Binding(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        needs.install(*needs.GROUPS["binding"])
        cls.kernel = debian.kernel_source("6.12")
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.schema = cls.folder / "schema.json"
        host.run("dt-mk-schema", "-j", "-o", cls.schema, OURS,
                 cls.kernel / BINDINGS / "auxdisplay/hit,hd44780.yaml")

    def validate(self, *dtbs):
        """Return how many nodes were ours, and the complaints."""
        output = host.run("dt-validate", "-M", "-s", self.schema,
                          "-l", "hit,hd44780", *dtbs)
        matches = re.compile(r".*matched on schema\(s\)\n\t.*/(.*)#\n")
        count = matches.findall(output).count(OURS.name)
        return count, matches.sub("", output)

    def validate_source(self, text):
        # dt-validate knows a compiled tree only by this suffix.
        return self.validate(shutil.copy(products.compile_dts(text),
                                         self.folder / "source.dtb"))

    def validate_nodes(self, nodes):
        children = "".join(f"display-{number} {{ {node} }};"
                           for number, node in enumerate(nodes))
        dac = "dac: dac { #io-channel-cells = <1>; };"
        return self.validate_source(f"{BASE}/ {{ {dac} {children} }};")

    def test_the_schema_is_well_formed(self):
        self.assertEqual(
            host.run("dt-doc-validate", "-u", host.ROOT / BINDINGS, OURS), "")
        # This one refers to a schema of the kernel's, which must be beside it.
        leds = self.folder / "bindings/leds"
        leds.mkdir(parents=True)
        shutil.copy(self.kernel / BINDINGS / "leds/common.yaml", leds)
        self.assertEqual(host.run("dt-doc-validate", "-u", leds.parent,
                                  shutil.copy(BACKLIGHT, leds)), "")
        rules = self.kernel / BINDINGS / ".yamllint"
        self.assertEqual(host.run("yamllint", "-c", rules, OURS, BACKLIGHT),
                         "")

    def test_graft_lists_every_vendor_once(self):
        schema = graft.with_our_vendors(
            (self.kernel / graft.VENDORS).read_text())
        self.assertEqual(graft.with_our_vendors(schema), schema)
        used = re.findall(r"^ +(?:- )?([a-z-]+),\w", OURS.read_text(), re.M)
        self.assertIn("i-core", used)
        for vendor in set(used):
            self.assertEqual(schema.count(f'"^{vendor},.*":'), 1, vendor)

    def test_the_examples(self):
        source = self.folder / "examples.dts"
        source.write_text(host.run("dt-extract-example", OURS))
        plain = host.run("cpp", "-P", "-undef", "-x", "assembler-with-cpp",
                         "-nostdinc", "-I", self.kernel / "include", source)
        self.assertEqual(self.validate_source(plain), (4, ""))

    def test_every_overlay_with_every_parameter(self):
        base, dtbs = products.compile_dts(BASE), []
        for name, cases in CASES.items():
            for params in cases:
                dtbs.append(self.folder / f"{name}-{len(dtbs)}.dtb")
                overlay.apply(base, products.overlay(name),
                              re.findall("[^,]+", params), dtbs[-1])
        self.assertEqual(self.validate(*dtbs), (len(dtbs), ""))

    def test_the_overlays_in_the_manual(self):
        manual = (host.ROOT / "Documentation/overlays.rst").read_text()
        sources = re.findall(r"code-block:: dts\n((?:\n|    .*)+)", manual)
        self.assertTrue(sources)
        out = self.folder / "manual.dtb"
        for source in sources:
            overlay.apply(products.compile_dts(BASE),
                          products.overlay("textlcd-gpio"), [], out)
            overlay.apply(out, products.compile_dts(source), [], out)
            self.assertEqual(self.validate(out), (1, ""))

    def test_nodes_at_the_limits_pass_and_the_in_tree_one_is_not_ours(self):
        self.assertEqual(self.validate_nodes(GOOD), (len(GOOD) - 1, ""))

    def test_nodes_past_the_limits_fail(self):
        _, complaints = self.validate_nodes(BAD)
        for number, (node, word) in enumerate(BAD.items()):
            with self.subTest(node):
                self.assertRegex(complaints,
                                 f"display-{number}: [^{{\n]*{word}")
