# SPDX-License-Identifier: GPL-2.0
"""The drawings of the glass, and the font's picture in the manual."""

import struct
import unittest
import zlib

from draw import dots, font_picture, glass

ROWS = "row 0 32 31 df 00\nrow 1 ca df 01 --\n"
GLYPHS = "dots 0 3 00 0a 1f 1f 0e 04 00 00\ndots 1 2 1f 1f 00 00 00 00 18 18\n"


def pixels(png):
    """The lines of a picture that Canvas saved."""
    width, = struct.unpack(">I", png[16:20])
    data = zlib.decompress(png[png.index(b"IDAT") + 4:])
    return [data[i + 1:i + 1 + 3 * width]
            for i in range(0, len(data), 1 + 3 * width)]


def inked_dots(dump):
    panel = glass.parse(dump)
    ink = bytes(glass.colors(panel, False)[2])
    area = (glass.DOT[0] - 1) * (glass.DOT[1] - 1)
    return sum(line.count(ink) for line in pixels(glass.png(panel))) / area


class GlassTest(unittest.TestCase):
    def test_cells_read_as_what_they_show(self):
        self.assertEqual(glass.text(glass.parse(ROWS + GLYPHS)),
                         ["21°♥", "ﾊﾟ⡉ "])

    def test_codes_follow_the_rom(self):
        for rom, text in {"a00": "ｱ[ﾃ", "a02": "±[Ã", "cyrillic": "Я[ы",
                          "0b": "¨[◸", "st7032": "ｱ[ﾃ", "us2066-a": "¢ÄΥ",
                          "us2066-b": "Ş[Ã", "us2066-c": "ｱ[ﾃ"}.items():
            panel = glass.parse(f"rom {rom}\nrow 0 b1 5b c3")
            self.assertEqual(glass.text(panel), [text])

    def test_a_display_that_is_off_is_blank(self):
        self.assertEqual(glass.text(glass.parse("display 0\n" + ROWS)),
                         ["    "] * 2)
        self.assertEqual(inked_dots("display 0\n" + ROWS), 0)

    def test_terminal(self):
        panel = glass.parse("cursor 0 1\nrow 0 48 69")
        self.assertEqual(glass.terminal(panel, color=False),
                         "╭────╮\n│ Hi │\n╰────╯")
        self.assertIn("H\x1b[4mi\x1b[24m", glass.terminal(panel))

    def test_picture_has_each_dot(self):
        for dump, count in (("row 0 2d", 5), ("cursor 0 0\nrow 0 2d", 10),
                            ("blink 0 0\nrow 0 2d", 40),
                            ("font 11\nblink 0 0\nrow 0 2d", 55),
                            ("row 0 00\ndots 0 0 11 00 00 00 00 00 00 04", 3)):
            self.assertEqual(inked_dots(dump), count, dump)

    def test_backlight_and_contrast_show(self):
        def brightness(setting):
            panel = glass.parse(setting + "\n" + ROWS)
            return [sum(color) for color in glass.colors(panel, False)]

        self.assertLess(brightness("backlight 0")[0],
                        brightness("backlight 100")[0])
        self.assertEqual(len(set(brightness("v0 40"))), 1)
        self.assertLess(brightness("v0 0")[1], brightness("v0 16")[1])

    def test_an_oled_is_light_on_black_and_dims(self):
        def levels(contrast):
            panel = glass.parse(f"oled 1\ncontrast {contrast}\n{ROWS}")
            return [max(color) for color in glass.colors(panel, False)]

        bare, off, on = levels("none")
        self.assertLess(max(bare, off), 10)
        self.assertEqual(on, 255)
        self.assertTrue(off < levels(0)[2] < levels(127)[2] < on)

    def test_bad_dumps_are_refused(self):
        for dump in ("", "row 0", "row 0 zz", "row 0 20\nrow 1 20 20",
                     "cursor 0\nrow 0 20", "v0 dark\nrow 0 20",
                     "rom a01\nrow 0 20"):
            with self.assertRaisesRegex(ValueError, "glass dump"):
                glass.parse(dump)

    def test_every_rom_character_has_dots(self):
        chars = {dots.rom_char(rom, code)
                 for rom in dots.ROMS for code in range(256)}
        self.assertEqual({c for c in chars if dots.of_char(c) == dots.BLANK},
                         {" ", "\ufffd"})

    def test_the_manual_lists_the_symbols(self):
        manual = (font_picture.PICTURE.parents[1] / "text.rst").read_text(
            encoding="utf-8")
        listed = manual.partition("Kind   ")[2].partition("\n\n")[0]
        self.assertEqual(
            {char for char in listed if not char.isascii()},
            {char for char in dots.font() if char >= "\u2000" or char == "฿"}
            - set("\u2126\u212a\u212b‐‑–’−"))

    def test_the_manual_shows_the_present_font(self):
        self.assertTrue(pixels(font_picture.PICTURE.read_bytes())
                        == font_picture.picture().lines,
                        "run make font-picture")
