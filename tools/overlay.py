#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Apply an overlay with parameters, as a Raspberry Pi's firmware does.

fdtoverlay ignores __overrides__, so this settles them first. It knows the
forms that the overlays in dts/ use.
"""

from __future__ import annotations

import argparse
import os
import re
import struct
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

FDT_MAGIC = b"\xd0\x0d\xfe\xed"
HEADER_SIZE = 40
BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9
TRUTH = {"y": 1, "yes": 1, "on": 1, "true": 1,
         "n": 0, "no": 0, "off": 0, "false": 0}
ESCAPE = r"""\\([abfnrtv\\'"]|x[0-9a-fA-F]{2}|(?![4-7][0-7]{2})[0-7])"""

# A property is a list of bytes. A reference is "&label;" and three fillers,
# so that offsets hold and dtc can work out the fixups again afterwards.
Value = list[int | str]


class OverlayError(Exception):
    """An overlay, or a parameter of it, that cannot be applied."""


@dataclass
class Node:
    name: str
    props: dict[str, Value] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path or "/", self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")


def read_dtb(path: Path) -> Node:
    blob = path.read_bytes()
    if not blob.startswith(FDT_MAGIC):
        raise OverlayError(f"{path} is not a compiled device tree")
    if len(blob) < max(HEADER_SIZE, int.from_bytes(blob[4:8], "big")):
        raise OverlayError(f"{path} is cut short")
    return parse_dtb(blob)


def parse_dtb(blob: bytes) -> Node:
    def string(start: int) -> str:
        return blob[start:blob.index(0, start)].decode()

    at, names = struct.unpack_from(">II", blob, 8)
    stack = [Node("")]
    while (token := struct.unpack_from(">I", blob, at)[0]) != END:
        at += 4
        if token == BEGIN_NODE:
            stack.append(Node(string(at)))
            stack[-2].children.append(stack[-1])
            at += len(stack[-1].name) + 1
        elif token == END_NODE:
            stack.pop()
        elif token == PROPERTY:
            size, name = struct.unpack_from(">II", blob, at)
            at += 8 + size
            stack[-1].props[string(names + name)] = list(blob[at - size:at])
        at += -at % 4
    return stack[0].children[0]


def text(value: Value) -> str:
    """References come out as their labels."""
    return "".join(chr(v) if isinstance(v, int) else v for v in value)


def cells(value: Value) -> list[int]:
    data = bytes(map(int, value))
    return [cell for cell, in struct.iter_unpack(">I", data)]


def to_reference(label: str) -> Value:
    return [label, "", "", ""]


def to_cell(word: str) -> Value:
    try:
        base = 8 if re.fullmatch(r"0\d+", word) else 0
        number = TRUTH[word] if word in TRUTH else int(word, base)
        return list(number.to_bytes(4, "big"))
    except (ValueError, OverflowError):
        raise OverlayError(f"'{word}' is not a 32-bit number") from None


def to_string(word: str) -> Value:
    if not re.fullmatch(rf"([^\\]|{ESCAPE})*", word):
        raise OverlayError(f"bad escape in '{word}'")
    return [*os.fsencode(word).decode("unicode_escape").encode("latin-1"), 0]


def look_up(table: str, key: str) -> str:
    entries = dict(re.findall(r"(\w+)=\0?('[^']*'|&\w+;|\w+)", table))
    if key not in entries:
        raise OverlayError(f"'{key}' is not one of {', '.join(entries)}")
    return str(entries[key]).strip("'")


class Overlay:
    def __init__(self, dtbo: Path) -> None:
        self.root = read_dtb(dtbo)
        self.nodes = dict(self.root.walk())
        self.labels = {f"&local{cells(node.props.pop('phandle'))[0]};": node
                       for node in self.nodes.values()
                       if "phandle" in node.props}
        for path, name, at, label in list(self.references()):
            self.nodes[path].props[name][at:at + 4] = to_reference(label)
        self.overrides = self.nodes.get("/__overrides__", Node("")).props
        self.root.children = [node for node in self.root.children
                              if node.name.startswith("fragment@")]

    def references(self) -> Iterator[tuple[str, str, int, str]]:
        """Each phandle's node, property, offset and label."""
        for label, uses in self.nodes.get("/__fixups__",
                                          Node("")).props.items():
            for use in text(uses).split("\0")[:-1]:
                path, name, offset = use.split(":")
                yield path, name, int(offset), f"&{label};"
        for path, node in self.nodes.get("/__local_fixups__", Node("")).walk():
            for name, offsets in node.props.items():
                value = self.nodes[path].props[name]
                for at in cells(offsets):
                    phandle, = cells(value[at:at + 4])
                    yield path, name, at, f"&local{phandle};"

    def set_parameter(self, name: str, word: str) -> None:
        if name not in self.overrides:
            raise OverlayError("no such parameter; there are "
                               + ", ".join(sorted(self.overrides)))
        # Each step is a node (or 0), what to change, and perhaps a table.
        for label, target, table in re.findall(
                r"(&\w+;|\0{4})([^{\0]*)(\{[^}]*\})?\0",
                text(self.overrides[name])):
            value = look_up(table, word) if table else word
            if label not in self.labels:
                self.switch_fragments(target, value)
            elif table and target == "target:0":
                self.labels[label].props["target"] = to_reference(value)
            else:
                self.assign(self.labels[label], target, value)

    def switch_fragments(self, switches: str, word: str) -> None:
        for sign, number in re.findall(r"([-+=])(\d+)", switches):
            enable = any(to_cell(word)) if sign == "=" else sign == "+"
            payload, = self.nodes[f"/fragment@{number}"].children
            payload.name = "__overlay__" if enable else "__dormant__"

    @staticmethod
    def assign(node: Node, target: str, word: str) -> None:
        target, _, literal = target.partition("=")
        word = literal or word
        name, is_cell, offset = target.partition(":")
        if is_cell:
            at = int(offset)
            node.props.setdefault(name, [])[at:at + 4] = to_cell(word)
            if name == "reg":
                address, = cells(node.props[name])
                node.name = re.sub("@.*", f"@{address:x}", node.name)
        elif name.endswith("?"):
            node.props.pop(name[:-1], None)
            if any(to_cell(word)):
                node.props[name[:-1]] = []
        elif name == "name":
            if not re.fullmatch(r"[\w,.+-]+(@\w+)?", word, re.ASCII):
                raise OverlayError(f"'{word}' is not a node name")
            node.name = word
        else:
            node.props[name] = to_string(word)

    def merge_inner_fragments(self) -> None:
        """Leave only the enabled fragments that change the base tree."""
        outer = []
        for fragment in self.root.children:
            payload, = fragment.children
            if payload.name != "__overlay__":
                continue
            target = self.labels.get(text(fragment.props.get("target", [])))
            if target:
                target.props.update(payload.props)
                target.children += payload.children
            else:
                outer.append(fragment)
        self.root.children = outer

    def source(self, node: Node) -> str:
        lines = [f"{label[1:-1]}:" for label, labelled in self.labels.items()
                 if labelled is node]
        lines.append(f"{node.name or '/'} {{")
        for name, value in node.props.items():
            parts = [f"[{v:02x}]" if isinstance(v, int) else f"<{v[:-1]}>"
                     for v in value if v != ""]
            lines.append(f"{name} = {', '.join(parts) or '[]'};")
        return "\n".join([*lines, *map(self.source, node.children), "};"])

    def compile(self) -> bytes:
        self.merge_inner_fragments()
        source = f"/dts-v1/; /plugin/; {self.source(self.root)}"
        return run(["dtc", "-q", "-I", "dts", "-O", "dtb"], source.encode())


def run(command: list[str], stdin: bytes) -> bytes:
    done = subprocess.run(command, input=stdin, capture_output=True)
    if done.returncode:
        raise OverlayError(f"{command[0]}: {done.stderr.decode().strip()}")
    return done.stdout


def settle(overlay_dtbo: Path, params: list[str]) -> bytes:
    """Return a plain overlay. Each parameter is NAME=VALUE or NAME."""
    overlay = Overlay(overlay_dtbo)
    for param in params:
        name, has_value, word = param.partition("=")
        try:
            overlay.set_parameter(name, word if has_value else "true")
        except OverlayError as error:
            raise OverlayError(
                f"{overlay_dtbo.stem}: {name}: {error}") from None
    if not overlay.overrides:
        return overlay_dtbo.read_bytes()  # as it is, so with its symbols
    return overlay.compile()


def buses(base: Node, kind: str) -> list[str]:
    """Return the paths of the tree's I2C or SPI controllers."""
    return [path for path, node in base.walk()
            if re.fullmatch(rf"{kind}(@.*|-?\d*|-gpio.*)", node.name)]


def explain(base: Node, overlay: Node) -> list[str]:
    """Say what an overlay needs that the tree lacks, and what to do."""
    def names(tree: Node, path: str) -> set[str]:
        return set(dict(tree.walk()).get(path, Node("")).props)

    missing = names(overlay, "/__fixups__") - names(base, "/__symbols__")
    lines = [f"the tree has no label {label}" for label in sorted(missing)]
    places = {*dict(base.walk()), *names(base, "/aliases")}
    nowhere = {text(node.props["target-path"])[:-1]
               for node in overlay.children
               if "target-path" in node.props} - places
    lines += [f"the tree has no node {path}" for path in sorted(nowhere)]
    for kind, label in ("i2c", "i2c_arm"), ("spi", "spi0"):
        found = [f"  {kind}-path={path}" for path in buses(base, kind)]
        if label in missing or nowhere and found:
            lines += [f"name the display's bus with {kind}-path=", *found]
    if missing - {"i2c_arm", "spi0", "spidev0", "spidev1"}:
        lines.append("the other labels are a Raspberry Pi's: build its tree "
                     "with dtc -@, or describe the display in the board's own")
    return lines


def apply(base_dtb: Path, overlay_dtbo: Path, params: list[str],
          out: Path) -> None:
    """Write the base tree with the overlay in it. out may be base_dtb."""
    settled = settle(overlay_dtbo, params)
    try:
        run(["fdtoverlay", "-i", str(base_dtb), "-o", str(out), "-"], settled)
    except OverlayError as error:
        lines = explain(read_dtb(base_dtb), parse_dtb(settled))
        raise OverlayError("\n".join([*lines, str(error)])) from None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in "base_dtb", "overlay_dtbo", "out":
        parser.add_argument(name, type=Path)
    parser.add_argument("params", nargs="*", metavar="NAME[=VALUE]")
    try:
        apply(**vars(parser.parse_args()))
    except (OverlayError, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
