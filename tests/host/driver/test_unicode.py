# SPDX-License-Identifier: GPL-2.0
"""The driver's Unicode tables, judged by Python's copy of the standard."""

import ctypes
import itertools
import re
import unicodedata
import unittest

from draw import dots


def nfc(text):
    return unicodedata.normalize("NFC", text)


def composed(text):
    char = ord(text[0])
    for mark in text[1:]:
        char = dots.charset().textlcd_unicode_compose(char, ord(mark))
    return chr(char)


def wide_strings(source):
    return [re.sub(r"\\x(....)|\\(.)",
                   lambda escape: escape[2] or chr(int(escape[1], 16)), text)
            for text in re.findall(r'L"((?:[^"\\]|\\.)*)"', source)]


def text_source(pattern):
    return "".join(path.read_text(encoding="utf-8")
                   for path in (dots.DRIVER / "text").glob(pattern))


class TablesTest(unittest.TestCase):
    """A character that is out of order would not be found."""

    def assert_ascends(self, chars):
        self.assertEqual(list(chars), sorted(set(chars)))

    def test_maps_ascend(self):
        maps = re.findall(r"struct textlcd_charmap \w+\[\] = \{(.*?)\n\};",
                          text_source("*.c"), re.DOTALL)
        look_alikes = re.findall(r"\.look_alikes = \{(.*?)\} \},",
                                 text_source("rom.c"), re.DOTALL)
        self.assertEqual(len(look_alikes), 8)
        maps += look_alikes
        self.assertGreater(len(maps), 10)
        for source in (*maps, text_source("unicode-stand-ins.h")):
            lines = wide_strings(source)
            self.assert_ascends("".join(lines[::2]))
            self.assertEqual([len(line) for line in lines[::2]],
                             [len(line) for line in lines[1::2]])

    def test_compositions_ascend(self):
        lines = wide_strings(text_source("unicode-compositions.h"))
        self.assertGreater(len(lines), 50)
        for letters in lines[1::2]:
            self.assert_ascends(letters)

    def test_the_packed_font_is_the_dot_art(self):
        sheets = re.findall(r"DOT_ART\((\d),\n(.*)\n((?:.*\n){8})",
                            text_source("font-*.h"))
        self.assertGreater(len(sheets), 30)
        for plane, labels, art in sheets:
            rows = [row.split() for row in re.findall(r'"(.*)"', art)]
            for label, *drawing in zip(wide_strings(labels)[0].split(), *rows,
                                       strict=True):
                char = chr(ord(label) + int(plane) * 0x10000)
                self.assertEqual(dots.font()[char], bytes(
                    int(row.replace(".", "0").replace("#", "1"), 2)
                    for row in drawing), char)


class UnicodeTest(unittest.TestCase):
    def test_every_spelling_of_a_letter_composes(self):
        spellings = 0
        for char in map(chr, [*range(0xc0, 0x530), *range(0x1e00, 0x2000)]):
            if not char.isalpha():
                continue
            base, *marks = unicodedata.normalize("NFD", char)
            for order in itertools.permutations(marks):
                text = base + "".join(order)
                # A cell holds one character, so each step has to be one.
                if marks and nfc(text) == char and len(nfc(text[:-1])) == 1:
                    self.assertEqual(composed(text), char, ascii(text))
                    spellings += 1
        self.assertGreater(spellings, 800)

    def test_nothing_else_composes(self):
        for base, mark in itertools.product(
                map(chr, [*range(0x20, 0x250), *range(0x386, 0x460)]),
                map(chr, range(0x300, 0x346))):
            char = composed(base + mark)
            if char != "\0":
                self.assertEqual(char, nfc(base + mark))

    def test_spellings_are_unicodes(self):
        spelling = dots.charset().textlcd_unicode_spelling
        spelling.restype = ctypes.POINTER(ctypes.c_uint16)
        count = ctypes.c_uint()
        spelt = {chr(char): "".join(map(chr, found[:count.value]))
                 for char in range(0x20000)
                 if (found := spelling(char, ctypes.byref(count)))}
        # The slashes and voicing marks are those that a ROM has.
        as_in_rom = str.maketrans("⁄∕\u3099\u309a", "//゛゜")

        def plainest(text):
            return "".join(
                char if char in "゛゜" else
                unicodedata.normalize("NFKD", char).translate(as_in_rom)
                for char in text)

        for char, text in spelt.items():
            self.assertEqual(plainest(text), plainest(char))
            # One more cell may be needed, for a space before it.
            self.assertIn(len(text), range(2, 8))
        # What comes later in Unicode is for vertical or right-to-left text.
        for char in map(chr, range(0x80, 0xfe00)):
            text = plainest(char)
            if len(text) > 1 and text.isascii() and char not in dots.font():
                self.assertTrue(char in spelt, char)

    def test_capitals_are_unicodes(self):
        for char in map(chr, [*range(0x388, 0x3cf), *range(0x1f00, 0x1f7e),
                              *range(0x401, 0x40d), *range(0x410, 0x450)]):
            if char.isalpha():
                is_greek = "GREEK" in unicodedata.name(char)
                base = unicodedata.normalize("NFD", char)[0]
                self.assertEqual(
                    chr(dots.charset().textlcd_script_letter(ord(char), 1)),
                    (base if is_greek else char).upper())

    def test_voiced_kana_split(self):
        for kana in map(chr, [*range(0x3041, 0x3097), *range(0x30a1, 0x30fb)]):
            char = ctypes.c_uint32(ord(kana))
            mark = dots.charset().textlcd_unicode_split_voiced(
                ctypes.byref(char))
            # A spacing mark comes two places after its combining form.
            self.assertEqual(chr(char.value) + (chr(mark - 2) if mark else ""),
                             unicodedata.normalize("NFD", kana))
