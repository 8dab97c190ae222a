# SPDX-License-Identifier: GPL-2.0
"""The class that takes the place of RPLCD's."""

from __future__ import annotations

import contextlib
import math
import operator
import os
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from . import arguments, text as texts
from .controller import LINE, SECOND_LINE, Cell, Controller, Panel
from .display import Display

_MAX_ALERT_SECONDS = 86400


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: str, *allowed: str) -> str:
    if value not in allowed:
        raise ValueError(f"{name} cannot be {value!r}; give one of {allowed}")
    return value


def _describe(display: Display, cols: int | None, rows: int | None) -> Panel:
    geometry = display.geometry()
    if geometry:
        return Panel(*geometry, display.get("rom") or "a00",
                     display.get("encoding") or "utf8",
                     display.get("overflow") or "clip")
    if cols and rows:
        return Panel(cols, rows)
    return Panel(*display.size_by_reading())


class CharLCD:
    """A character display, which this clears unless `clear` is False.

    It takes RPLCD's arguments, and ignores those for wiring. The size is the
    display's own unless `cols` and `rows` are given. `device` is $LCD or
    /dev/lcd by default. What a call writes is on the glass when it returns.
    """

    def __init__(self, *args: Any,
                 device: str | os.PathLike[str] | None = None,
                 clear: bool = True, **kwargs: Any) -> None:
        given = arguments.by_name(args, kwargs)
        cols, rows = given.get("cols"), given.get("rows")
        dotsize = given.get("dotsize", 8)
        if dotsize not in (8, 10):
            raise AssertionError("dotsize must be 8 or 10")
        for size in cols, rows:
            if size is not None and operator.index(size) < 1:
                raise ValueError("cols and rows must be at least 1")
        charmap = _one_of("charmap", given.get("charmap", "A02"),
                          "A00", "A02", "ST0B")
        # With that map, RPLCD's scripts write chr(223) for ROM code 223.
        self._latin_is_codes = charmap == "A02" and bool(
            given.keys() & {"charmap", *arguments.WIRING})

        self._display = Display(device)
        panel = _describe(self._display, cols, rows)
        self.lcd = LCDConfig(rows or panel.rows, cols or panel.cols, dotsize)
        self.auto_linebreaks = bool(given.get("auto_linebreaks", True))
        self.recent_auto_linebreak = False
        self._controller = Controller(panel, self.lcd.rows == 1)
        self._row = self._col = 0
        # What the script has put where, and what stands for the rest
        self._written: dict[tuple[int, int], Cell] = {}
        self._unwritten: Cell | None = None
        self._align, self._shift_mode = "left", "cursor"
        self._cursor_mode, self._enabled = "hide", True
        self._backlight: float = given.get("backlight_enabled", True)

        if clear:
            tall = dotsize == 10 and self.lcd.rows == 1
            self._controller.send("D", "c", "b", ">", "s", "fF"[tall])
            self._clear()
        if clear or "backlight_enabled" in given:
            self.backlight_enabled = self._backlight

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._display.close()

    def _flush(self) -> None:
        self._display.write(self._controller.take_output())

    # The cursor

    def _position(self, row: int, col: int) -> int:
        if self._controller.panel.lines > 2:
            return row * LINE + col
        cols = self.lcd.cols
        start = (0, SECOND_LINE, cols, SECOND_LINE + cols)[row]
        return self._controller.position_of(start + col)

    def _move(self, row: int, col: int) -> None:
        self._controller.move(self._position(row, col))
        self._row, self._col = row, col

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column, counted from 0."""
        return self._row, self._col

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("cursor_pos must be a pair: (row, column)")
        row, col = value
        rows, cols, _ = self.lcd
        if self.auto_linebreaks and not (row in range(rows) and
                                         col in range(cols)):
            raise ValueError(f"cursor_pos {value!r} is not within {rows} rows "
                             f"of {cols} columns, counted from 0")
        self._move(operator.index(row), operator.index(col))
        self._flush()

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        self._controller.home()
        self._row = self._col = 0
        self._flush()

    def _clear(self) -> None:
        self._controller.clear()
        self._row = self._col = 0
        self._written.clear()
        self._unwritten = " "

    def clear(self) -> None:
        """Blank the screen, and go home."""
        self._clear()
        self._flush()

    # Writing

    def _first_col(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _next_row(self) -> int:
        return self._row + 1 if self._row < self.lcd.rows - 1 else 0

    def _put(self, cell: Cell) -> None:
        row, col = place = self._row, self._col
        inside = row < self.lcd.rows and 0 <= col < self.lcd.cols
        # RPLCD steps over a cell that has not changed, so that shifts nothing.
        same = inside and self._written.get(place, self._unwritten) == cell
        if same:
            self._controller.repaint(self._position(row, col))
        else:
            self._controller.write(cell)
            if inside:
                self._written[place] = cell

        col += 1 if self._align == "left" else -1
        self.recent_auto_linebreak = (self.auto_linebreaks and
                                      not 0 <= col < self.lcd.cols)
        if self.recent_auto_linebreak:
            self._move(self._next_row(), self._first_col())
        elif same:
            self._move(row, col)
        else:
            self._col = col

    def _cell(self, char: str) -> Cell:
        code = ord(char)
        if code < 8:
            return code
        if code < 0x20 or 0x7f <= code <= 0xa0:
            return " "
        # A02 has other characters at these places.
        if self._latin_is_codes and (char in "\\~" or 0xa0 < code <= 0xff and
                                     char not in "¨¬¯°´µ¸Ø"):
            return code
        return char

    def write_string(self, value: str) -> None:
        """Write text. \\n moves down, and \\r to the start of the row."""
        # Any sequence of characters will do, as it does for RPLCD.
        text = texts.one_cell_each("".join(value))
        skip = False
        for index, char in enumerate(text):
            if skip:
                skip = False
            elif char not in "\r\n":
                self._put(self._cell(char))
            elif (self.recent_auto_linebreak and
                  text[index:index + 2] in ("\r\n", "\n\r")):
                skip = True
            elif char == "\n":
                self._move(self._next_row(), self._col)
            else:
                self._move(self._row, self._first_col())
        self._flush()

    def write(self, value: int) -> None:
        """Write one code of the ROM, or glyph 0 to 7."""
        code = value & 0xff
        is_ascii = 0x20 <= code < 0x7e and code != 0x5c
        self._put(chr(code) if is_ascii else code)
        self._flush()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 by eight rows of five dots, top first."""
        if not 0 <= location <= 7:
            raise AssertionError("location must be from 0 to 7")
        if len(bitmap) != 8:
            raise AssertionError("bitmap must have 8 rows")
        self._controller.define(operator.index(location),
                                bytes(row & 0x1f for row in bitmap))
        self._move(self._row, self._col)
        self._flush()

    def shift_display(self, amount: int) -> None:
        """Shift the text to the right, or to the left if negative."""
        self._controller.shift(amount)
        self._flush()

    def command(self, value: int) -> None:
        """Run an instruction, but not Function Set or Set CGRAM Address."""
        if not self._controller.run(value):
            raise NotImplementedError(
                f"the driver keeps instruction {value:#04x} to itself; "
                "use create_char() for glyphs")
        if value == 1:
            self._written.clear()
        self._flush()

    # Modes

    def _set_entry_mode(self) -> None:
        self._controller.set_entry_mode(self._align == "right",
                                        self._shift_mode == "display")

    def _set_display(self) -> None:
        self._controller.set_display(self._enabled,
                                     self._cursor_mode == "line",
                                     self._cursor_mode == "blink")
        self._flush()

    @property
    def text_align_mode(self) -> str:
        """With "right", text runs leftwards; else it is "left"."""
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._align = _one_of("text_align_mode", value, "left", "right")
        self._set_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        """What moves with each character: "cursor" or "display"."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = _one_of("write_shift_mode", value,
                                   "cursor", "display")
        self._set_entry_mode()

    @property
    def cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _one_of("cursor_mode", value,
                                    "hide", "line", "blink")
        self._set_display()

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._set_display()

    @property
    def backlight_enabled(self) -> float:
        """True, False, or a level between 0 and 1 if it can be dimmed."""
        return self._backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        # After a level, 1 is the brightest and not the last level again.
        dims = isinstance(value, float) or 0 < (self._backlight or 0) < 1
        if dims and value and self._display.can_set("backlight"):
            level = min(max(round(value * 100), 1), 100)
            self._display.set("backlight", str(level))
        self._backlight = value
        self._controller.send("+" if value else "-")
        self._flush()

    @property
    def contrast(self) -> float:
        """From 0 to 1. Without the wiring for it, it does nothing."""
        return int(self._display.get("contrast") or 50) / 100

    @contrast.setter
    def contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError("contrast must be from 0 to 1")
        if self._display.can_set("contrast"):
            self._display.set("contrast", str(round(value * 100)))

    # As the textlcd command has them

    def _rows(self, lines: Sequence[object], wrap: bool) -> list[str]:
        cols, rows, *_ = self._controller.panel
        plain = texts.lines_of(lines)[:rows]
        return (texts.wrapped(plain, cols) if wrap else plain)[:rows]

    def _replace(self, file: str, first: int, rows: list[str],
                 left: str = "", right: str = "") -> None:
        self._written.clear()
        self._unwritten = None
        if self._display.can_set(file):
            self._display.set(file, texts.message(rows, left, right))
            return
        # The device alone cannot scroll, so a long line is cut.
        cols = self._controller.panel.cols
        room = max(cols - len(left) - len(right), 0)
        if file == "message":
            self._controller.send("H")
        for y, row in enumerate(rows, first):
            self._controller.send(f"x0y{y};", "k")
            line = left + row[:room].ljust(room) + right
            for x, char in enumerate(line[:cols].rstrip(" ")):
                self._controller.paint((x, y), char)
        self._flush()

    def show(self, *lines: object, wrap: bool = False) -> None:
        """Replace the screen, a row for each line. A long line scrolls."""
        rows = self._rows(lines, wrap)
        rows += [""] * (self._controller.panel.rows - len(rows))
        self._replace("message", 0, rows)

    def row(self, number: int, text: object = "", left: object = "",
            right: object = "") -> None:
        """Replace one row. `left` and `right` stay while the text scrolls."""
        rows = self._controller.panel.rows
        if operator.index(number) not in range(rows):
            raise ValueError(f"there is no row {number}; "
                             f"give 0 to {rows - 1}")
        middle, start, end = (texts.lines_of([part])[0]
                              for part in (text, left, right))
        self._replace(f"row{number:d}", number, [middle], start, end)

    def alert(self, *lines: object, seconds: float | None = None,
              wrap: bool = False) -> None:
        """Cover the screen for `seconds`, or for the setting alert_ms.

        With 0 it stays until an alert with no text ends it.
        """
        if seconds is not None and not 0 <= seconds <= _MAX_ALERT_SECONDS:
            raise ValueError(f"seconds must be from 0 to {_MAX_ALERT_SECONDS}")
        self._display.alert(
            texts.message(self._rows(lines, wrap)),
            None if seconds is None else math.ceil(seconds * 1000))


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor before a block."""
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the screen before a block."""
    lcd.clear()
    yield
