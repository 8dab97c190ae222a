# SPDX-License-Identifier: GPL-2.0
"""The example scripts, under busybox, on panels of each shape."""

import unittest

import test_command_glass
from draw import glass
from e2e import shell
from harness.host import ROOT

SIZES = ((16, 1), (8, 2), (16, 2), (20, 4))
SETUP = """
hostname greenhouse

# The guest has no network. A function stands in, so the script is sourced.
ip() {
    case $* in *route*) echo 'default via 192.0.2.1 dev eth0'; return; esac
    echo '1: docker0    inet 172.17.0.1/16 scope global docker0'
    echo '2: eth0    inet 192.0.2.17/24 brd 192.0.2.255 scope global eth0'
}

save() {
    cat "$panel/glass" >"/out/$1-$size"
}

run_all() {
    size=$1
    date -s '2030-03-04 12:59:00' >/dev/null
    /examples/clock 1
    save clock
    (set -- 1; . /examples/status)
    save status
    seq 40 43 | /examples/progress 'Copy %s'
    save progress
}
"""
ONCE = """
/examples/status 1
save offline
ln -s lcd /dev/lcd-front
for example in clock status progress; do
    echo 7 | LCD=/dev/lcd-front /examples/$example 1
done
save link
/examples/clock x
/examples/status 0
echo 101 | /examples/progress
echo "status $?"
replug textlcd-gpio gpio
date -s '2030-03-04 23:58:00' >/dev/null
/examples/clock 1
cat "$panel/glass" >/out/late
"""


class Examples(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        script = SETUP + "".join(
            f"replug textlcd-gpio,display_width={width},display_height={rows}"
            f" gpio size={width}x{rows}\nrun_all {width}x{rows}\n"
            for width, rows in SIZES) + ONCE
        cls.result = shell.run(script, {"/examples": ROOT / "tools/examples"})

    def assert_shows(self, name, *rows):
        panel = glass.parse(self.result.files[name].decode())
        self.assertEqual([row.rstrip() for row in glass.text(panel)],
                         list(rows))

    def test_status(self):
        self.assert_shows("status-16x1", "greenhouse  --°C")
        self.assert_shows("status-8x2", "gre --°C", "192.0.2.")
        self.assert_shows("status-16x2", "greenhouse  --°C", "192.0.2.17")
        self.assert_shows("status-20x4", "greenhouse", "192.0.2.17", "--°C",
                          "04 Mar 12:59")
        self.assert_shows("offline-20x4", "greenhouse", "offline", "--°C",
                          "04 Mar 12:59")

    def test_progress(self):
        self.assert_shows("progress-16x1", " 43%█████")
        self.assert_shows("progress-8x2", "Cop  43%", "███▍")
        self.assert_shows("progress-16x2", "Copy %s      43%", "██████▊")
        self.assert_shows("progress-20x4", "Copy %s          43%",
                          "████████▌", "", "")

    def test_clock(self):
        self.assert_shows("clock-16x1", "12:59:00")
        self.assert_shows("clock-8x2", "12:59:00", "04 Mar")
        self.assert_shows("clock-20x4", "  ▄█  ▀▀█ █▀▀ █▀█",
                                        "   █  ▄▄█･█▄▄ █▄█",
                                        "   █  █  ･  █   █",
                                        "  ▀▀▀ ▀▀▀ ▀▀▀ ▀▀▀")

    def test_the_clock_on_two_rows_can_be_read(self):
        panel = glass.parse(self.result.files["late"].decode())
        self.assertEqual(test_command_glass.read_clock(panel, 3), "2358")

    def test_a_display_can_be_named_by_its_link(self):
        self.assert_shows("link-20x4", "1                 7%", "█▍", "", "")

    def test_bad_input_is_refused(self):
        self.assertEqual(self.result.output.splitlines(), [
            "usage: /examples/clock [UPDATES]",
            "usage: /examples/status [UPDATES]",
            "/examples/progress: not a whole number from 0 to 100: 101",
            "status 1"])
