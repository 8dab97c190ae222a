# SPDX-License-Identifier: GPL-2.0
"""Turn text into cells, and into messages for the driver. No I/O."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterable

# As the textlcd command drops them: the display's own, then ECMA-48's
_SEQUENCE = re.compile(r"\x1b(?:\[L(?:[xyG][ -:<-~]*;?|[ -~])?|\[[ -?]*[@-~]?|"
                       r"[]PX^_][^\x07\x1b\r\n]*\x07?|[ -/]*[0-~]?)")
_CONTROL = re.compile(r"[\x08-\x1f\x7f-\x9f\ufeff]")
_LINE_END = re.compile(r"\r*\n|\r")
# Four rows of this and their marks fit the page that sysfs takes at a time.
_ROW_BYTES = 1000


def one_cell_each(text: str) -> str:
    """Join accents to their letters, and spell out ℃ and its like."""
    if text.isascii():
        return text
    cells = ""
    for char in unicodedata.normalize("NFC", text):
        if char <= "\xff" or char in "…№":
            cells += char
        elif unicodedata.category(char) not in ("Mn", "Me", "Cf"):
            spelled = unicodedata.normalize("NFKC", char)
            cells += spelled if len(spelled.strip()) > 1 else char
    return cells


def _as_text(thing: object) -> str:
    """Take a list as lines, and bytes as the textlcd command takes a file."""
    if isinstance(thing, (list, tuple)):
        return "".join(f"{line}\n" for line in lines_of(thing))
    if not isinstance(thing, (bytes, bytearray)):
        return str(thing)
    if thing.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return thing.decode("utf-16", errors="replace")
    try:
        return thing.decode()
    except UnicodeDecodeError:
        return thing.decode("cp1252", errors="ignore")


def lines_of(texts: Iterable[object]) -> list[str]:
    """Return plain lines. Characters 0 to 7 stay, as the script's glyphs."""
    lines = []
    for text in texts:
        parts = _LINE_END.split(_SEQUENCE.sub("", _as_text(text)))
        if len(parts) > 1 and not parts[-1]:
            parts.pop()
        for part in parts:
            plain = _CONTROL.sub("", part.replace("\t", " "))
            lines.append(one_cell_each(plain).encode(errors="replace")
                         [:_ROW_BYTES].decode(errors="ignore"))
    return lines


def wrapped(lines: Iterable[str], cols: int) -> list[str]:
    """Break at spaces. Only a word that is wider than a row is broken."""
    rows = []
    for line in lines:
        line = line.rstrip(" ")
        while len(line) > cols:
            indent = len(line) - len(line.lstrip(" "))
            end = line.rfind(" ", indent + 1, cols + 1)
            end = end if end > 0 else cols
            rows.append(line[:end])
            line = line[end:].lstrip(" ")
        rows.append(line)
    return rows


def message(rows: Iterable[str], left: str = "", right: str = "") -> str:
    """Return what shows the same whatever the encoding and the overflow."""
    rows = [row.rstrip(" ") for row in rows]
    if not (any(rows) or left or right):
        return "\n"
    text = "".join(f"{left}\x1b[L{{{row}\x1b[L}}{right}\n" for row in rows)
    return "\ufeff" + text.replace("\0", "\b")
