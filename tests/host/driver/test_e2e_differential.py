# SPDX-License-Identifier: GPL-2.0
"""The in-tree driver and textlcd leave the same glass, cursor and backlight.

STREAMS in the environment sets the number of streams, over both sizes.
"""

import os
import re
import unittest

from e2e import shell, streams
from harness import kernels


def seeds():
    """The parser is the same on every kernel, so one gets the long run."""
    usual = 200 if kernels.chosen() == "test" else 20
    return range(int(os.environ.get("STREAMS", usual)) // 2)


class Differential:
    def test_streams_agree(self):
        columns, rows = self.size
        steps = {f"{seed}.{index}": step for seed in seeds()
                 for index, step
                 in enumerate(streams.stream(seed, columns, rows))}
        playlist = b"".join(
            f"{name} {pause_ms} {len(data)}\n".encode() + data
            for name, (data, pause_ms) in steps.items())
        overlay = (f"in-tree,pin_bl=18,display_width={columns},"
                   f"display_height={rows}")
        result = shell.run(f"""
            set -e
            play() {{
                replug {overlay} gpio size={columns}x{rows} bl=18 osc=190000
                # A repair hides the cursor for a moment.
                [ "$1" = in-tree ] || setting refresh_ms 0
                sleep 5
                replay </playlist >"$1"
                same "$(wc -l <"$1")" {len(steps)}
            }}
            play textlcd
            no_violations
            unplug
            switch_to_in_tree
            play in-tree
            [ -e /sys/bus/platform/drivers/hd44780/auxdisplay ]
            paste in-tree textlcd | awk -F '\\t' '$1 != $2' >/out/differences
            """, {"/playlist": playlist,
                  **shell.program(shell.HERE / "replay.c")},
            timeout=120 + len(seeds()), **shell.SLOW_CLOCK)

        reports = {}
        for line in result.files["differences"].decode().splitlines():
            name, theirs, ours = re.match(r"(\S+) (.*)\t\S+ (.*)",
                                          line).groups()
            reports.setdefault(int(name.split(".")[0]),
                               self.describe(name, theirs, ours))
        self.assertEqual(len(reports), 0,
                         "".join(list(reports.values())[:10]))

    def describe(self, name, theirs, ours):
        seed, index = map(int, name.split("."))
        steps = streams.stream(seed, *self.size)[:index + 1]
        theirs, ours = set(theirs.split("|")), set(ours.split("|"))
        return (f"\nseed {seed}: {[step.data for step in steps]}\n"
                f"  in-tree: {sorted(theirs - ours)}\n"
                f"  textlcd: {sorted(ours - theirs)}")


class TwoRows(Differential, unittest.TestCase):
    size = 16, 2


class FourRows(Differential, unittest.TestCase):
    size = 20, 4
