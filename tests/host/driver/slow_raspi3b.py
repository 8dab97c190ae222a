# SPDX-License-Identifier: GPL-2.0
"""The shipped overlays on a real Pi's device tree and bus drivers.

A boot is slow, so each class has as many displays as the pins allow.
"""

import unittest

from harness import products
from traced_pi import Pi

# What Raspberry Pi's hd44780-lcd overlay describes with its default pins.
IN_TREE_NODE = """/dts-v1/;
/plugin/;
&{/} {
    auxdisplay {
        compatible = "hit,hd44780";
        display-width-chars = <16>;
        display-height-chars = <2>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        data-gpios = <&gpio 6 0 &gpio 13 0 &gpio 19 0 &gpio 26 0>;
    };
};
"""


def shipped(name, params=""):
    return products.overlay(name), *params.split()


class Defaults(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pi = Pi([shipped("textlcd-amc1602b"),
                     shipped("textlcd-amc2004ar-spi"),
                     shipped("textlcd-i2c")], """
            show auxdisplay 'Hello, Raspberry\n21°C'
            show spi0.0 'Twenty columns of it\nand\nfour\nrows, up to the end.'
            show 1-0027 'A backpack on a\nRaspberry Pi 3 B'
            """, backpacks=[0x27])

    def test_amc1602b(self):
        self.assertEqual(self.pi.on_gpio().rows(16),
                         [b"Hello, Raspberry", b"21\xdfC"])

    def test_amc2004ar_spi(self):
        self.assertEqual(self.pi.controllers["spi0.0"], "spi-bcm2835")
        self.assertEqual(self.pi.on_spi().rows(20, 4), [
            b"Twenty columns of it", b"and", b"four", b"rows, up to the end."])

    def test_backpack(self):
        self.assertEqual(self.pi.controllers["1-0027"], "i2c-bcm2835")
        self.assertEqual(self.pi.on_backpack(0x27).rows(16),
                         [b"A backpack on a", b"Raspberry Pi 3 B"])


class Small(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pi = Pi([shipped("textlcd-amc0802br"),
                     shipped("textlcd-amc0802br-spi"),
                     shipped("textlcd-ac082a",
                             "node_name=rear pin_rs=4 pin_en=5 pin_d4=22 "
                             "pin_d5=23 pin_d6=16 pin_d7=17")], """
            show auxdisplay 'Hello,\nPi'
            show spi0.0 'Hello,\nSPI'
            show rear 'Привет\nPi'
            """)

    def test_amc0802br(self):
        self.assertEqual(self.pi.on_gpio().rows(8), [b"Hello,", b"Pi"])

    def test_amc0802br_spi(self):
        self.assertEqual(self.pi.on_spi().rows(8), [b"Hello,", b"SPI"])

    def test_ac082a_shows_cyrillic_from_its_rom(self):
        self.assertEqual(self.pi.on_gpio((22, 23, 16, 17), 4, 5).rows(8),
                         [b"\xa8p\xb8\xb3e\xbf", b"Pi"])


class OtherWiring(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pi = Pi([(products.compile_dts(IN_TREE_NODE),),
                     shipped("textlcd-spi", "cs=1 pin_rs=24"),
                     shipped("textlcd-i2c",
                             "addr=0x3f mjkdz display_width=20 "
                             "display_height=4")], """
            show auxdisplay 'Old overlay,\nnew driver'
            show spi0.1 'The second\nchip select'
            show 1-003f 'one\ntwo\nthree\nfour'
            """, backpacks=[0x3f])

    def test_the_in_tree_node(self):
        self.assertEqual(self.pi.on_gpio().rows(16),
                         [b"Old overlay,", b"new driver"])

    def test_textlcd_spi_on_the_second_chip_select(self):
        self.assertEqual(self.pi.on_spi(1, rs=24).rows(16),
                         [b"The second", b"chip select"])

    def test_an_mjkdz_backpack(self):
        panel = self.pi.on_backpack(0x3f, (0, 1, 2, 3), rs=6, rw=5, enable=4)
        self.assertEqual(panel.rows(20, 4),
                         [b"one", b"two", b"three", b"four"])


class AnyModule(unittest.TestCase):
    def test_textlcd_gpio_twice(self):
        first = "pin_bl_pwm=12 pin_contrast_pwm=19 pin_d6=24"
        second = ("node_name=rear pin_rs=4 pin_en=5 pin_bl=16 pin_d0=17 "
                  "pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 display_width=20")
        pi = Pi([shipped("textlcd-gpio", first),
                 shipped("textlcd-gpio", second)], """
            for node in auxdisplay rear; do
                show $node "The node is named\n$node"
            done""")
        self.assertEqual(pi.on_gpio((6, 13, 24, 26)).rows(16),
                         [b"The node is name", b"auxdisplay"])
        self.assertEqual(
            pi.on_gpio((17, 27, 22, 23, 7, 8, 9, 10), 4, 5).rows(20),
            [b"The node is named", b"rear"])
        self.assertEqual(pi.level(16), 1)
        self.assertEqual(pi.functions["gpio12"], "alt0")
        self.assertEqual(pi.functions["gpio19"], "alt5")
