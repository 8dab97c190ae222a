# SPDX-License-Identifier: GPL-2.0
"""What characters look like: the driver's font, and the rest of the ROMs.

The driver's own tables are built for the host and called, so a picture shows
the dots that the driver sends.
"""

import ctypes
import functools
import os
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOOLS = HERE.parent
DRIVER = TOOLS.parent / "drivers/auxdisplay/textlcd"
SHIM = TOOLS.parent / "tests/shim"
# In the order of the driver's enum textlcd_rom.
ROMS = ("a00", "a02", "cyrillic", "0b", "st7032", "us2066-a", "us2066-b",
        "us2066-c")
ROWS = 8
BLANK = bytes(ROWS)
# Of characters that share a drawing, those that are more often meant.
USUAL_TWINS = "▊▌▏▁▔♦ГПФк"


@functools.cache
def charset() -> ctypes.CDLL:
    """The functions of the driver's charset.h."""
    with tempfile.TemporaryDirectory() as folder:
        library = os.path.join(folder, "charset.so")
        subprocess.run(["gcc", "-shared", "-fPIC", "-O1", "-fshort-wchar",
                        "-I", SHIM, "-o", library,
                        DRIVER / "text/charmap.c", DRIVER / "text/compose.c",
                        DRIVER / "text/rom.c", DRIVER / "text/font.c",
                        DRIVER / "text/scripts.c", DRIVER / "text/unicode.c"],
                       check=True)
        functions = ctypes.CDLL(library)
    functions.textlcd_font_draw.restype = ctypes.c_bool
    return functions


@functools.cache
def font() -> dict[str, bytes]:
    """Every drawing of the built-in font, in code point order."""
    rows = ctypes.create_string_buffer(ROWS)
    draw = charset().textlcd_font_draw
    return {chr(char): rows.raw for char in range(0x21, 0x20000)
            if draw(char, rows)}


@functools.cache
def rom_art() -> dict[str, bytes]:
    """The characters that only a ROM has."""
    art = {}
    text = (HERE / "rom-dots.txt").read_text(encoding="utf-8")
    for sheet in text.split("\n\n")[1:]:
        labels, *lines = sheet.splitlines()
        for index, char in enumerate(labels.split()):
            art[char] = bytes(
                sum(0x10 >> x for x in range(5) if line[6 * index + x] == "#")
                for line in lines).ljust(ROWS, b"\0")
    return art


def rom_char(rom: str, code: int) -> str:
    return chr(charset().textlcd_rom_char(ROMS.index(rom), code))


def of_char(char: str) -> bytes:
    """A character's dot rows, top first, bit 4 leftmost; blank if unknown."""
    return rom_art().get(char, font().get(char, BLANK))


def depicted(rows: bytes) -> str | None:
    """The character that the font draws as `rows`."""
    if rows == BLANK:
        return " "
    return next((char for char in (*USUAL_TWINS, *font())
                 if font()[char] == rows), None)
