# SPDX-License-Identifier: GPL-2.0
"""The README's commands for those with no display, on a fresh Debian 13.

Each run starts from a root with no compiler, make or Python, so a package that
the commands forget to install is missed. Only the user's cache is kept from
run to run, since building its kernel takes longer than all the rest.
"""

import re
import tempfile
import unittest
from pathlib import Path

import checkouts
from debian_root import bootstrap, cached
from harness import debian
from harness.host import CACHE, ROOT, locked, run

OPTIONS = ("--variant=important", "--include=sudo",
           "--aptopt=APT::Get::Assume-Yes true")
SETUP = r"""
useradd -m -u 1000 user
printf 'Defaults !fqdn\nuser ALL=NOPASSWD: ALL\n' >/etc/sudoers.d/user
install -d -o user /home/user/.cache /home/user/.cache/textlcd
"""
# These mounts are in a namespace of their own, which ends with the script.
ENTER = """
mount --bind "$1" "$1"
mount --bind "$2" "$1/home/user/.cache/textlcd"
mount -t proc proc "$1/proc"
mount -t tmpfs -o mode=1777 tmpfs "$1/dev/shm"
mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts"
exec chroot "$1" env -i /sbin/runuser -l user -c "$3"
"""


def install_debian(folder):
    bootstrap(folder, *OPTIONS)
    run("chroot", folder, "sh", "-ec", SETUP)


def readme_commands():
    blocks = re.findall(r"^```sh\n(.*?)^```", (ROOT / "README.md").read_text(),
                        re.M | re.S)
    return next(block for block in blocks if "\nmake test" in block)


class Readme(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        name = f"fresh-{debian.TRIXIE}"
        cls.pristine = cached(name, (OPTIONS, SETUP), install_debian)
        users_cache = CACHE / f"{name}-cache"
        cls.enterClassContext(locked(users_cache))
        users_cache.mkdir(exist_ok=True)
        run("chown", "1000", users_cache)

        # Not in /tmp, where sudo and device nodes may not work.
        root = Path(cls.enterClassContext(
            tempfile.TemporaryDirectory(dir=CACHE)))
        run("cp", "-aT", "--reflink=auto", cls.pristine, root)
        checkouts.make(root / "home/user/textlcd")
        run("chroot", root, "chown", "-R", "user:", "/home/user")
        cls.output = run(
            "unshare", "--mount", "--pid", "--kill-child", "sh", "-ec", ENTER,
            "sh", root, users_cache,
            f"set -e; cd textlcd; sudo apt-get update\n{readme_commands()}")

    def test_the_commands_install_their_own_tools(self):
        for tool in "gcc", "make", "python3", "qemu-system-aarch64":
            self.assertFalse((self.pristine / "usr/bin" / tool).exists(), tool)
        self.assertRegex(self.output, "sudo apt-get: .*qemu-system-arm")

    def test_the_demo_shows_its_text(self):
        self.assertIn("│ Hello, world!    │", self.output)
        self.assertIn("No timing violations", self.output)

    def test_make_test_passes(self):
        self.assertRegex(self.output, r"\n[1-9]\d{3,} passed, 0 failed\n")
