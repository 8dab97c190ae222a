# SPDX-License-Identifier: GPL-2.0
"""Cut the power after each sector that is written to the boot partition."""

import tempfile
import unittest
from pathlib import Path

import fat_disk
from fat_disk import CLUSTER, RUBBISH, SLOTS, Disk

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
