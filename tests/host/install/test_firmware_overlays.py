# SPDX-License-Identifier: GPL-2.0
"""packaging/firmware-overlays puts overlays where config.txt says."""

import tempfile
import unittest
from pathlib import Path

from harness import host

NAME = "textlcd-i2c.dtbo"
CONFIG = "firmware/config.txt"

# The files under /boot, with None for a folder; the prefixes that get a copy.
LAYOUTS = {
    "Raspberry Pi OS": (
        {CONFIG: "", "firmware/overlays": None, "config.txt": "# It moved"},
        ["firmware/overlays/"]),
    "older Raspberry Pi OS": (
        {"config.txt": "", "overlays": None}, ["overlays/"]),
    "Debian": ({CONFIG: "upstream_kernel=1"}, ["firmware/overlays/"]),
    "Ubuntu": (
        {CONFIG: "[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/",
         "firmware/current/overlays/README": ""},
        ["firmware/current/overlays/"]),
    "an os_prefix whose overlays have no README": (
        {CONFIG: "os_prefix=test/", "firmware/test/overlays": None,
         "firmware/overlays": None}, ["firmware/overlays/"]),
    "the same, and no shared folder yet": (
        {CONFIG: "os_prefix=test/", "firmware/test/overlays": None},
        ["firmware/overlays/"]),
    "one os_prefix with a README, and one without": (
        {CONFIG: "[pi4]\nos_prefix=a/\n[pi5]\nos_prefix=b/",
         "firmware/a/overlays/README": "", "firmware/b/overlays": None},
        ["firmware/a/overlays/", "firmware/overlays/"]),
    "an upstream kernel whose overlays have no README": (
        {CONFIG: "upstream_kernel=1", "firmware/upstream/overlays": None},
        ["firmware/overlays/"]),
    "an os_prefix that shares the overlays": (
        {CONFIG: "os_prefix=test/", "firmware/test": None,
         "firmware/overlays": None}, ["firmware/overlays/"]),
    "an os_prefix that is no folder": (
        {CONFIG: "os_prefix=backup-", "firmware/backup-overlays/README": ""},
        ["firmware/backup-overlays/"]),
    "an overlay_prefix": (
        {CONFIG: "overlay_prefix=mine/"}, ["firmware/mine/"]),
    "an overlay_prefix that is no folder": (
        {CONFIG: "overlay_prefix=o-"}, ["firmware/o-"]),
    "an overlay_prefix that is no folder, with its README": (
        {CONFIG: "os_prefix=a/\noverlay_prefix=o-", "firmware/a/o-README": ""},
        ["firmware/a/o-", "firmware/o-"]),
    "both, saved on Windows, one in an included file": (
        {CONFIG: " os_prefix=a/ \r\ninclude more.txt\r\n",
         "firmware/more.txt": "overlay_prefix=b/\r\n",
         "firmware/a/b/README": ""},
        ["firmware/a/b/"]),
    "lines that are switched off": (
        {CONFIG: "#overlay_prefix=a/\n[none]\noverlay_prefix=b/\n[all]"},
        ["firmware/overlays/"]),
    "a file that includes itself": (
        {CONFIG: "include config.txt"}, ["firmware/overlays/"]),
    "a prefix that leaves the partition": (
        {CONFIG: "overlay_prefix=../../etc/"}, ["firmware/overlays/"]),
    "not a Raspberry Pi": ({"grub": None}, []),
}


class FirmwareOverlays(unittest.TestCase):
    def make_root(self, files):
        self.root = Path(self.enterContext(
            tempfile.TemporaryDirectory(prefix="SD card ")))
        self.boot = self.root / "boot"
        for name, text in (
                files | {f"../usr/share/textlcd/overlays/{NAME}": "new"}
        ).items():
            path = self.boot / name
            (path if text is None else path.parent).mkdir(parents=True,
                                                          exist_ok=True)
            if text is not None:
                path.write_text(text)

    def do(self, action):
        return host.run(host.ROOT / "packaging/firmware-overlays", action,
                        self.root)

    def test_each_layout_gets_its_copies_and_loses_them_again(self):
        for title, (files, prefixes) in LAYOUTS.items():
            with self.subTest(title):
                self.make_root(files)
                before = set(self.root.rglob("*"))
                self.do("add")
                self.assertEqual(
                    set(self.root.rglob("*.dtbo")) - before,
                    {self.boot / f"{prefix}{NAME}" for prefix in prefixes})
                self.do("remove")
                self.assertEqual(set(self.root.rglob("*")), before)

    def test_restore_silently_copies_only_what_is_missing(self):
        self.make_root({CONFIG: "", f"firmware/overlays/{NAME}": "edited"})
        copy = self.boot / "firmware/overlays" / NAME
        self.assertEqual((self.do("restore"), copy.read_text()),
                         ("", "edited"))
        copy.unlink()
        self.assertEqual((self.do("restore"), copy.read_text()), ("", "new"))

    def test_removal_takes_the_draft_that_a_power_cut_left(self):
        self.make_root({CONFIG: "", f"firmware/overlays/{NAME}.new": "half"})
        self.do("remove")
        self.assertEqual(list(self.boot.rglob("textlcd*")), [])

    def test_a_full_partition_keeps_the_old_overlay(self):
        self.make_root({CONFIG: "", f"firmware/overlays/{NAME}": "old"})
        copy = self.boot / "firmware/overlays" / NAME
        Path(f"{copy}.new").symlink_to("/dev/full")
        with self.assertRaisesRegex(host.Error, "is the partition full"):
            self.do("add")
        self.assertEqual(list(copy.parent.iterdir()), [copy])
        self.assertEqual(copy.read_text(), "old")

    def test_removal_finds_a_folder_that_has_no_readme(self):
        self.make_root({CONFIG: "os_prefix=a-",
                        f"firmware/a-overlays/{NAME}": ""})
        self.do("remove")
        self.assertEqual(list(self.boot.rglob("*.dtbo")), [])

    def test_removal_finds_the_folder_of_an_earlier_kernel(self):
        self.make_root({CONFIG: "", f"firmware/old/overlays/{NAME}": ""})
        self.do("remove")
        self.assertEqual(list(self.boot.rglob("*.dtbo")), [])
