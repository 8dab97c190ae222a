# SPDX-License-Identifier: GPL-2.0
"""Cut the power after each sector that is written to the boot partition."""

import random
import tempfile
import unittest
from pathlib import Path

import fat_disk
from fat_disk import CLUSTER, RUBBISH, SLOTS, Disk
from harness import debian, host

CONFIG, BACKUP = "config.txt", "config.txt.before-textlcd"
SHORT = b"dtparam=audio=on\n"
LONG = b"".join(b"# Line %d of the owner's notes\n" % number
                for number in range(CLUSTER // 12)) + SHORT

# The text, the free slots before its entry, and those after it. A draft takes
# three slots, so the folder grows at another step with each of the small ones.
ROOT_FOLDERS = {
    "plain": (SHORT, 0, 40),
    "long": (LONG, 0, 40),
    "gap": (LONG, 12, 20),
    "full": (LONG, 0, 0),
    "spare2": (SHORT, 0, 2),
    "spare3": (SHORT, 0, 3),
    "spare6": (SHORT, 0, 6),
}

# The mark is set as the word appears, and not when setup has ended.
SET_UP_TWICE = """
set_up() {
    textlcd setup --board gpio --yes "$@" | while read -r line; do
        case $line in Done*) mark ;; esac
        echo "$line"
    done
}
twice() {
    insert $1
    set_up
    cat /boot/firmware/config.txt >/out/$1.first
    set_up --size 20x4
    eject
}
"""

# Names of several lengths, so that some entries lie across two sectors
OVERLAYS = [f"overlays/textlcd-{name}.dtbo"
            for name in ("adafruit-backpack", "gpio", "i2c", "st7036-i2c")]
OTHER = "overlays/other.dtbo"
ACTIONS = {"upgrade": "add", "empty": "add", "no-folder": "add",
           "restore": "restore", "remove": "remove", "last": "remove"}
# Debian's busybox would run its own commands, whatever the PATH.
COREUTILS = {"coreutils": "cp ls mkdir mv rm sync touch", "dash": "dash"}


def contents(version):
    return {name: random.Random(version + name).randbytes(CLUSTER + 300 * size)
            for size, name in enumerate(OVERLAYS)}


OLD, NEW = contents("old"), contents("new")


def describe(content):
    return f"{len(content)} bytes" if isinstance(content, bytes) else content


class PowerCut(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))

    def assert_every_cut(self, disk, *stages):
        """A stage maps names to what they may hold; each mark ends one."""
        self.assertEqual(len(disk.marks), len(stages) - 1, self.result.output)
        faults = {}
        for cut in disk.cuts(stages[0]):
            found = [f"{name} {when} fsck: {describe(files[name]) or 'absent'}"
                     for when, files in (("before", cut.files),
                                         ("after", cut.checked))
                     for name, allowed in stages[cut.marks].items()
                     if files[name] not in allowed]
            if RUBBISH in cut.report:
                found.append("a folder has grown over old entries")
            if "free cluster" in cut.report:
                found.append("a file has a cluster that is free")
            if found:
                faults[cut.sectors] = "; ".join(found)
        if faults:
            self.fail(f"{len(faults)} of {cut.sectors + 1} cuts do harm; the "
                      f"marks are at {disk.marks}\n" + "\n".join(
                          f"after sector {sectors}: {fault}"
                          for sectors, fault in list(faults.items())[:10]))


class Setup(PowerCut):
    @classmethod
    def make_disk(cls, name, text, before, after):
        disk = Disk(cls.folder, name)
        if before:
            disk.pad(before, stem="GONE")
        disk.pad(SLOTS - before - after - 1)
        disk.add(CONFIG, text)
        if before:
            disk.mtools("mdel", "::GONE*")
        return disk

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.disks = {name: cls.make_disk(name, *layout)
                     for name, layout in ROOT_FOLDERS.items()}
        cls.result = fat_disk.run(
            SET_UP_TWICE + "".join(f"twice {name}\n" for name in cls.disks),
            cls.disks.values())

    def assert_whole(self, name, grows=False):
        disk, old = self.disks[name], ROOT_FOLDERS[name][0]
        first, second = self.result.files[f"{name}.first"], disk.read(CONFIG)
        self.assertRegex(first, rb"\ndtoverlay=textlcd-gpio\n")
        self.assertRegex(second, rb"\ndtoverlay=textlcd-gpio,\S*width=20")
        self.assertTrue(first.startswith(old) and second.startswith(old))
        self.assertEqual(disk.has_grown(), grows)
        self.assert_every_cut(
            disk, {CONFIG: (old, first), BACKUP: (None, b"", old)},
            {CONFIG: (first, second), BACKUP: (old,)},
            {CONFIG: (second,), BACKUP: (old,)})

    def test_a_short_file(self):
        self.assert_whole("plain")

    def test_a_file_of_several_clusters(self):
        self.assert_whole("long")

    def test_free_slots_before_its_entry(self):
        self.assert_whole("gap")

    def test_a_full_folder(self):
        self.assert_whole("full", grows=True)

    def test_a_folder_that_fills_meanwhile(self):
        for name in "spare2", "spare3", "spare6":
            with self.subTest(name):
                self.assert_whole(name, grows=True)


class Overlays:
    """packaging/firmware-overlays, with the programs of one kind of system."""

    @classmethod
    def make_disk(cls, name):
        disk = Disk(cls.folder, name)
        disk.add(CONFIG, SHORT)
        if name == "no-folder":
            disk.pad(SLOTS - 1)
            return disk
        disk.mtools("mmd", "::overlays")
        if name == "empty":
            return disk
        for overlay, data in OLD.items():
            if name != "restore" or overlay in OVERLAYS[:2]:
                disk.add(overlay, data)
        if name == "last":
            disk.add("overlays/made-by-textlcd", b"")
            return disk
        disk.add(OTHER, LONG)
        if name == "restore":
            disk.add(OVERLAYS[2], b"")
        # That leaves no room for a draft.
        disk.pad(SLOTS - (16 if name == "restore" else 19), "overlays")
        return disk

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.disks = {name: cls.make_disk(name) for name in ACTIONS}
        share = "/usr/share/textlcd"
        files = {f"{share}/{name}": data for name, data in NEW.items()}
        for name in "firmware-overlays", "lib":
            files[f"{share}/{name}"] = host.ROOT / "packaging" / name
        cls.result = fat_disk.run(
            "".join(f"insert {name}\n"
                    f"{cls.SHELL} {share}/firmware-overlays {action}\n"
                    "mark\neject\n" for name, action in ACTIONS.items()),
            cls.disks.values(), files | cls.programs())

    def assert_changes(self, name, before, after, others):
        """An overlay is as before or as after; a new one may yet be empty."""
        kept = {other: (data,)
                for other, data in ({CONFIG: SHORT} | others).items()}
        self.assert_every_cut(
            self.disks[name],
            kept | {overlay: (before[overlay], after.get(overlay))
                    if overlay in before else (None, b"", after[overlay])
                    for overlay in OVERLAYS},
            kept | {overlay: (after.get(overlay),) for overlay in OVERLAYS})

    def test_add_over_older_overlays(self):
        self.assert_changes("upgrade", OLD, NEW, {OTHER: LONG})
        self.assertTrue(self.disks["upgrade"].has_grown("overlays"))

    def test_add_to_an_empty_folder(self):
        self.assert_changes("empty", {}, NEW, {})

    def test_add_with_no_folder(self):
        self.assert_changes("no-folder", {}, NEW, {})

    def test_restore_what_is_missing_or_empty(self):
        there = {name: OLD[name] for name in OVERLAYS[:2]}
        self.assert_changes("restore", there, NEW | there, {OTHER: LONG})

    def test_remove(self):
        self.assert_changes("remove", OLD, {}, {OTHER: LONG})

    def test_remove_with_the_folder(self):
        self.assert_changes("last", OLD, {}, {})
        self.assertNotIn("overlays", self.disks["last"].mtools("mdir"))


class OverlaysWithBusybox(Overlays, PowerCut):
    SHELL = "sh"

    @staticmethod
    def programs():
        return {}


class OverlaysWithCoreutils(Overlays, PowerCut):
    SHELL = "PATH=/debian:$PATH /debian/dash"

    @staticmethod
    def programs():
        files = {}
        for package, names in COREUTILS.items():
            root = debian.unpacked(package, "arm64", depends=True)
            files |= {f"/debian/{name}": root / "usr/bin" / name
                      for name in names.split()}
            files |= {f"/lib/{library.name}": library
                      for library in root.glob("usr/lib/*-gnu/*.so.?")}
        return files
