# SPDX-License-Identifier: GPL-2.0
"""A FAT32 boot partition whose power is cut after each sector of a write.

QEMU logs what a guest writes. The host replays the log, and reads each state
with mtools, as the firmware would, before and after fsck.
"""

import re
import struct
import subprocess
from collections import namedtuple

from harness import guest, host, kernels, needs

SECTOR, CLUSTER, ENTRY = 512, 2048, 32
SLOTS = CLUSTER // ENTRY
# The least that makes FAT32 with such clusters. Only the start is ever used.
SIZE, USED = 130 << 20, 1 << 20
RUBBISH = "RUBBISH"

_LOG_MAGIC = 0x6a736677736872
_LOG_DISCARD = 4

# Without the kernel's periodic writing, only what a program syncs is on disk.
_HELPERS = """
set -e
modprobe -a virtio_mmio virtio_blk vfat nls_cp437 nls_ascii
echo 0 >/proc/sys/vm/dirty_writeback_centisecs
mkdir -p /boot/firmware
insert() {
    name=$1
    disk=$(dirname $(grep -lx $name /sys/block/*/serial))
    mount -t vfat /dev/${disk##*/} /boot/firmware
}
mark() {
    read -r _ _ _ _ _ _ written _ <$disk/stat
    echo $written >>/out/$name.marks
}
eject() { umount /boot/firmware; }
"""

# `marks` counts the guest's calls of `mark` so far. `files` and `checked` map
# names to contents before and after fsck, which printed `report`.
Cut = namedtuple("Cut", "sectors marks files checked report")


def _read(image, name):
    """Return a file's bytes, None if it is absent, or mtools' complaint."""
    done = subprocess.run(["mtype", "-i", image, f"::{name}"],
                          capture_output=True)
    if done.stderr.endswith(b"not found\n"):
        return None
    return done.stderr.decode(errors="replace").split("\n")[0] or done.stdout


def _write(image, start):
    with open(image, "wb") as file:
        file.write(start)
        file.truncate(SIZE)


class Disk:
    def __init__(self, folder, name):
        needs.install(*needs.GROUPS["fat"])
        self.name, self.image = name, folder / f"{name}.img"
        self.log = self.image.with_suffix(".log")
        self.marks, self._start = [], b""
        _write(self.image, b"")
        host.run("/sbin/mkfs.vfat", "-F32", f"-s{CLUSTER // SECTOR}",
                 self.image)
        self._litter()

    def _litter(self):
        """Fill free clusters with old entries that claim other files' text."""
        start = self._used()
        reserved, = struct.unpack_from("<H", start, 14)
        table, = struct.unpack_from("<I", start, 36)
        free = (reserved + 2 * table) * SECTOR + CLUSTER
        entries = b"".join(
            struct.pack("<11sB14xHI", f"{RUBBISH} {slot:03}".encode(), 0x20,
                        3 + slot, CLUSTER) for slot in range(SLOTS))
        _write(self.image, start[:free] + entries * ((USED - free) // CLUSTER))

    def _used(self):
        with open(self.image, "rb") as file:
            return file.read(USED)

    def mtools(self, tool, *arguments):
        return host.run(tool, "-i", self.image, *arguments)

    def add(self, name, data):
        source = self.image.with_suffix(".file")
        source.write_bytes(data)
        self.mtools("mcopy", source, f"::{name}")

    def pad(self, count, folder="", stem="PAD"):
        """Use up slots of a folder, with empty files that take one each."""
        files = [self.image.with_name(f"{stem}{n}") for n in range(count)]
        for file in files:
            file.touch()
        self.mtools("mcopy", *files, f"::/{folder}")

    def read(self, name):
        return _read(self.image, name)

    def has_grown(self, folder=""):
        """Tell whether a folder has more than one cluster."""
        chain = self.mtools("mshowfat", f"::/{folder}")
        return len(re.findall(r"\d+", chain.partition("<")[2])) > 1

    def _attach(self):
        self._start = self._used()
        self.log.write_bytes(b"")
        return ("-blockdev", f"driver=blklogwrites,node-name={self.name},"
                f"file.driver=file,file.filename={self.image},"
                f"log.driver=file,log.filename={self.log}",
                "-device",
                f"virtio-blk-device,drive={self.name},serial={self.name}")

    def _written(self):
        """Yield the offset and data of each sector in a dm-log-writes log."""
        with open(self.log, "rb") as log:
            magic, _, entries = struct.unpack_from("<3Q", log.read(SECTOR))
            assert magic == _LOG_MAGIC
            for _ in range(entries):
                first, count, flags = struct.unpack_from("<3Q",
                                                         log.read(SECTOR))
                assert not flags & _LOG_DISCARD
                for sector in range(first, first + count):
                    yield sector * SECTOR, log.read(SECTOR)

    def cuts(self, names):
        """Yield a Cut for each prefix of the log, the empty one included."""
        state, image = bytearray(self._start), self.image.with_suffix(".cut")
        for sectors, (offset, data) in enumerate([(0, b""), *self._written()]):
            assert offset < USED
            state[offset:offset + len(data)] = data
            _write(image, state)
            files = {name: _read(image, name) for name in names}
            fsck = subprocess.run(["/sbin/fsck.vfat", "-a", image],
                                  capture_output=True, errors="replace")
            yield Cut(sectors, sum(mark <= sectors for mark in self.marks),
                      files, {name: _read(image, name) for name in names},
                      fsck.stdout + fsck.stderr)
        assert state == self._used(), "the log lacks some writes"
        assert self.marks and self.marks[-1] <= sectors


def run(script, disks, files=None):
    """Run a script that has `insert NAME`, `mark` and `eject`."""
    result = guest.run(
        _HELPERS + script, kernel=kernels.get("stock"), files=files,
        icount=False, timeout=600,
        modules=("virtio_mmio", "virtio_blk", "vfat", "nls_cp437",
                 "nls_ascii"),
        qemu=[word for disk in disks for word in disk._attach()])
    for disk in disks:
        marks = result.files.get(f"{disk.name}.marks", b"")
        disk.marks = [int(mark) for mark in marks.split()]
    return result
