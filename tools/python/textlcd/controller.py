# SPDX-License-Identifier: GPL-2.0
"""An HD44780 as a script sees it, played as sequences for the driver. No I/O.

Scripts rely on the controller's habits, such as row 0 running on into row 2.
Each cell is placed and each shift is sent by itself, so the driver's own modes
stay as other programs expect them.
"""

from __future__ import annotations

from typing import NamedTuple, Union

# A code for the controller, or a character for the driver to find
Cell = Union[int, str]

LINE = 40
SECOND_LINE = 0x40
_KATAKANA_ROMS = ("a00", "st7032", "us2066-c")


class Panel(NamedTuple):
    cols: int
    rows: int
    split: bool = False
    rom: str = "a00"
    encoding: str = "utf8"
    overflow: str = "clip"

    @property
    def is_folded(self) -> bool:
        """Rows 2 and 3 are the second halves of two lines."""
        return self.rows == 4 and self.cols <= LINE // 2

    @property
    def lines(self) -> int:
        return 2 if self.rows <= 2 or self.is_folded else self.rows


class Controller:
    def __init__(self, panel: Panel, one_line: bool) -> None:
        self.panel = panel
        self._one_line = one_line and panel.rows == 1
        self._ram: dict[int, Cell] = {}
        # Counts through the lines, one after the other
        self._position = 0
        self._step = 1
        self._shifts = False
        self._output = bytearray()
        # Where the driver's cursor is known to be
        self._cursor: tuple[int, int] | None = None

    def send(self, *commands: str) -> None:
        for command in commands:
            self._output += b"\x1b[L" + command.encode()

    def take_output(self) -> bytes:
        self._go_to(self._place(self._position))
        output, self._output = bytes(self._output), bytearray()
        # Another program may move it before the next call.
        self._cursor = None
        return output

    def _place(self, position: int) -> tuple[int, int] | None:
        """Return the column and row, or None if the driver has none."""
        panel = self.panel
        row, col = (0, position) if self._one_line else divmod(position, LINE)
        if panel.is_folded and col >= panel.cols:
            row, col = row + 2, col - panel.cols
        elif panel.split and not self._one_line:
            if col >= panel.cols // 2:
                return None
            row, col = 0, col + row * panel.cols // 2
        # Only with "clip" does text wait past the edge for a shift.
        hides = panel.rows <= 2 and panel.overflow == "clip"
        if row < panel.rows and (col < panel.cols or hides):
            return col, row
        return None

    def _go_to(self, place: tuple[int, int] | None) -> None:
        if place and place != self._cursor:
            self.send("x%dy%d;" % place)
            self._cursor = place

    def _encode(self, cell: Cell) -> bytes:
        rom, encoding = self.panel.rom, self.panel.encoding
        if isinstance(cell, int):
            # Codes 8 to 15 are the glyphs again, and 0x1b would be ESC.
            if cell < 0x10 or cell == 0x1b:
                return bytes([cell & 7]) if cell < 0x10 else b" "
            if rom in _KATAKANA_ROMS and encoding == "utf8":
                return {0x5c: "¥".encode(), 0x7e: "→".encode()}.get(
                    cell, bytes([cell]))
            return bytes([cell])
        if encoding == "raw" and cell == "°" and rom in _KATAKANA_ROMS:
            return b"\xdf"
        try:
            return cell.encode("latin-1" if encoding == "raw" and rom == "a02"
                               else encoding, errors="replace")
        except LookupError:
            return cell.encode("ascii", errors="replace")

    def paint(self, place: tuple[int, int] | None, cell: Cell) -> None:
        if place:
            self._go_to(place)
            data = self._encode(cell)
            self._output += data
            # The next move keeps two ROM codes from being taken for UTF-8.
            plain = len(data) == 1 and data.isascii()
            self._cursor = (place[0] + 1, place[1]) if plain else None

    def move(self, position: int) -> None:
        self._position = position % (self.panel.lines * LINE)

    def position_of(self, address: int) -> int:
        address &= 0x7f
        if self._one_line or address < SECOND_LINE:
            return address
        return address - SECOND_LINE + LINE

    def write(self, cell: Cell) -> None:
        self._ram[self._position] = cell
        self.paint(self._place(self._position), cell)
        self.move(self._position + self._step)
        if self._shifts:
            self.shift(-self._step)

    def repaint(self, position: int) -> None:
        """Send a cell as it is, in case another program has written there."""
        position %= self.panel.lines * LINE
        self.paint(self._place(position), self._ram.get(position, " "))

    def clear(self) -> None:
        self._output += b"\f"
        self._ram.clear()
        self._cursor = (0, 0)
        self._position = 0
        self._step = 1

    def home(self) -> None:
        self.send("H")
        self._cursor = (0, 0)
        self._position = 0

    def shift(self, right: int) -> None:
        self.send(*("R" if right > 0 else "L") * (abs(right) % (2 * LINE)))

    def set_entry_mode(self, leftwards: bool, shifts: bool) -> None:
        self._step = -1 if leftwards else 1
        self._shifts = shifts

    def set_display(self, on: bool, underline: bool, blink: bool) -> None:
        self.send("dD"[on], "cC"[underline], "bB"[blink])

    def define(self, glyph: int, rows: bytes) -> None:
        self.send(f"G{glyph}{rows.hex()};")

    def run(self, instruction: int) -> bool:
        """Return False for an instruction that the driver keeps to itself."""
        def bit(number: int) -> bool:
            return bool(instruction >> number & 1)

        kind = instruction.bit_length()
        if kind == 8:
            self.move(self.position_of(instruction))
        elif kind == 5 and bit(3):
            self.shift(1 if bit(2) else -1)
        elif kind == 5:
            self.move(self._position + (1 if bit(2) else -1))
        elif kind == 4:
            self.set_display(bit(2), bit(1), bit(0))
        elif kind == 3:
            self.set_entry_mode(not bit(1), bit(0))
        elif kind == 2:
            self.home()
        elif kind == 1:
            self.clear()
        return 1 <= kind <= 5 or kind == 8
