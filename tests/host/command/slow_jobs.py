# SPDX-License-Identifier: GPL-2.0
"""The recipes that use the command, the Python package, and the address."""

import re
import textwrap
import unittest

import slow_programs
from command import guest_python
from draw import glass
from e2e import shell
from harness import guest, kernels
from harness.host import ROOT

HERE = ROOT / "tests/command"
MPC = """#!/bin/sh
case $1 in
current) cat /tmp/title ;;
volume) echo "volume: $(cat /tmp/volume)%" ;;
idle) cat /tmp/news ;;
esac
"""
# A root with busybox and the one device, entered as the given user
DOCKER = """#!/usr/bin/python3
import os, sys
run, rm, device_option, device, user_option, user, image, *words = sys.argv[1:]
assert (run, device_option, user_option) == ("run", "--device", "--user")
os.makedirs("/box/dev")
os.link("/bin/busybox", "/box/sh")
os.system(f"cp -a {device} /box{device}")
os.chroot("/box")
uid, gid = map(int, user.split(":"))
os.setgid(gid)
os.setuid(uid)
os.execv("/sh", words)
"""


def porting_examples():
    page = (ROOT / "Documentation/porting.rst").read_text()
    blocks = re.findall(r"code-block:: python\n\n((?:   .*\n|\n)+)", page)
    return {f"/porting/{number}": textwrap.dedent(code)
            for number, code in enumerate(blocks)}


class Jobs(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        files = {"/bin/mpc": MPC, "/bin/docker": DOCKER,
                 "/calls.py": ROOT / "tests/host/support/python_calls.py",
                 **slow_programs.recipes(), **porting_examples(),
                 **guest_python.files()}
        cls.result = shell.run((HERE / "session.sh").read_text(), files,
                               timeout=900, check=False)

    def panel(self, name):
        self.assertIn(name, list(self.result.files), self.result.output)
        return glass.parse(self.result.files[name].decode())

    def rows(self, name):
        return [row.rstrip() for row in glass.text(self.panel(name))]

    def assert_shows(self, name, *rows):
        self.assertEqual(self.rows(name), list(rows), self.result.output)

    def test_nothing_complains(self):
        self.assertEqual(self.result.output, "")

    def test_recipe_for_a_radio(self):
        self.assert_shows("radio-start", "▶ Radio One: Deb", "Vol ██████")
        for name in "radio-later", "radio-louder":
            self.assertRegex(self.rows(name)[0], "^▶ .*Clair de")
        self.assert_shows("radio-next", "▶ Radio One: Deb", "Vol █████████")

    def test_recipe_for_a_thermostat(self):
        self.assert_shows("thermostat-now", "Now 19.5°C", "Heating")
        self.assert_shows("thermostat-target", "Target 21°C", "12:00")
        self.assert_shows("thermostat-hot", "Too hot!", "")
        self.assert_shows("thermostat-idle", "Now 22.0°C", "Idle")

    def test_recipe_for_a_menu(self):
        self.assert_shows("menu-start", "Menu 1/3", "> Host name")
        self.assert_shows("menu-up", "Menu 3/3", "> Date")
        self.assert_shows("menu-select", "greenhouse", "")
        self.assert_shows("menu-back", "Menu 1/3", "> Host name")

    def test_recipe_for_a_container(self):
        self.assert_shows("container", "Hello from", "a container")

    def test_status_has_the_temperature(self):
        self.assertEqual(self.rows("status-warm")[0], "greenhouse  22°C")

    def test_the_examples_for_porting(self):
        self.assert_shows("rplcd", "Hello", "21°C")
        self.assertEqual(self.rows("flushed")[0], "21°C █")

    def test_python_breaks_lines_as_rplcd_does(self):
        self.assert_shows("py-breaks", "01z3456789abcdef", "xy")
        self.assert_shows("py-folded", "0123456789" * 2, "", "runs on", "")
        self.assert_shows("py-closed", "", "", "", "")

    def test_python_sends_codes_and_glyphs_but_no_sequences(self):
        panel = self.panel("py-codes")
        self.assertEqual(bytes(panel.rows[0]).rstrip(),
                         b"\0 21\xdfC\xdf\xff\0\x7e\xe1\xb1\xb2")
        self.assertEqual(panel.glyphs[0, 0][:8],
                         bytes((0, 10, 31, 31, 14, 4, 0, 0)))
        self.assertEqual(self.rows("py-codes")[1], "   [L- !")
        self.assertEqual((panel.cursors, panel.levels["backlight"]),
                         ({(1, 8)}, 100))

    def test_pythons_modes(self):
        self.assert_shows("py-shifted", "e 5°C and beyond", "")
        self.assertEqual(self.rows("py-home")[0][:5], "Café ")
        self.assertEqual(self.rows("py-home")[1], "!            cba")
        self.assertEqual(self.panel("py-home").levels["backlight"], 0)
        self.assert_shows("py-off", "", "")

    def test_python_with_other_settings(self):
        for name in ("encoding=raw", "encoding=utf8", "overflow=wrap",
                     "overflow=marquee"):
            self.assert_shows(f"py-{name}", "21°C, and a line", "")

    def test_pythons_show_row_and_alert(self):
        self.assert_shows("py-wrap", "one two three", "four five")
        self.assert_shows("py-alert", "Door", "bell")
        self.assertEqual(self.panel("py-row").rows[0][0], 0)
        self.assertEqual(self.rows("py-row")[0][1:], " The next  3:07")
        self.assertRegex(self.rows("py-row-later")[0], "titl.* 3:07$")

    def test_python_with_only_the_device(self):
        self.assert_shows("py-alone", "The size is read", "é            end")


class Address(unittest.TestCase):
    def test_status_follows_the_default_route(self):
        result = guest.run(
            (HERE / "network.sh").read_text(), kernel=kernels.get("stock"),
            modules=("dummy", "ipv6"), timeout=600, overlays=[
                "textlcd-gpio,display_width=40,display_height=4,pin_en2=16,"
                "refresh_ms=0"])
        self.assertEqual(result.output.split(), [
            "docker-alone=offline", "ipv6-alone=2001:db8::7",
            "wireless=198.51.100.7", "cable=192.0.2.17", "source=192.0.2.18",
            "unplugged=198.51.100.7", "all-down=offline",
            "no-router=10.0.0.2"])
