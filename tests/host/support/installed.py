# SPDX-License-Identifier: GPL-2.0
"""What the install tests assert about a root."""

import re
import unittest

import debian_root
from checkouts import DRIVER, MODULES
from debian_root import FIRMWARE
from harness import debian, host

OVERLAYS = sorted(f"{source.stem}.dtbo"
                  for source in (host.ROOT / "dts").glob("*.dts"))
VERSION, = re.findall(r'TEXTLCD_VERSION "(.*)"',
                      (host.ROOT / DRIVER / "version.h").read_text())
TOOLS = ("usr/bin/textlcd", "usr/bin/textlcd-doctor",
         "usr/lib/systemd/system/textlcd-status.service",
         "usr/lib/udev/rules.d/60-textlcd-setup.rules",
         "usr/lib/python3/dist-packages/textlcd/__init__.py")
MAKE_INSTALL = "sudo make -C textlcd install"
MAKE_UNINSTALL = "sudo make -C textlcd uninstall"
APT_REMOVE = "sudo apt remove -y textlcd-dkms"
# The mount lasts as long as the script that makes it.
READ_ONLY_BOOT = "sudo mount --bind -o ro /boot /boot"


def overlays_in(folder):
    return sorted(file.name for file in folder.glob("textlcd*"))


def module_names(files):
    return sorted(file.name.partition(".ko")[0] for file in files)


def readme_steps(word):
    """Return the README's block of commands that has a word in it."""
    readme = (host.ROOT / "README.md").read_text()
    steps, = (block for block in re.findall(r"```sh\n(.*?)```", readme, re.S)
              if word in block)
    return steps


def manual_steps(word):
    """The same for the manual's page on installation."""
    page = (host.ROOT / "Documentation/install.rst").read_text()
    steps, = (block for block in re.findall(r":: sh\n\n((?: +.*\n)+)", page)
              if word in block)
    return steps


def second_kernel():
    """Name Debian's cloud kernel. It has no SPI or I2C for DKMS to build."""
    return debian.dependency("linux-headers-cloud-arm64", "arm64",
                             r"linux-headers-\S+"
                             ).removeprefix("linux-headers-")


class InFreshRoot(unittest.TestCase):
    """Each test has a root of its own."""

    maxDiff = None

    def setUp(self):
        self.root = debian_root.fresh(self.enterContext)
        self.clean = self.root.files()

    def assert_driver(self, tag, release=None, names=MODULES):
        """Assert that a kernel has these modules, once, with this tag."""
        files = self.root.modules(release)
        self.assertEqual(module_names(files), names)
        paths = [f"/{file.relative_to(self.root.path)}" for file in files]
        # Only the running kernel has an index to find modules by name in.
        tags = self.root.run("/sbin/modinfo -k $(uname -r) -d " +
                             " ".join(paths if release else names))
        self.assertEqual(tags, f"{tag}\n" * len(names))

    def assert_one_version(self):
        self.assertRegex(self.root.run("sudo dkms status"),
                         r"\Atextlcd/.*: installed\n\Z")
        self.assertEqual(len(list(self.root.path.glob("usr/src/textlcd*"))), 1)

    def assert_overlays(self, folder=f"{FIRMWARE}/overlays"):
        self.assertEqual(overlays_in(self.root.path / folder), OVERLAYS)

    def assert_apt_is_usable(self):
        self.assertEqual(self.root.run("sudo dpkg --audit"), "")

    def assert_removes_cleanly(self, command):
        self.root.run(command)
        self.assertEqual(self.root.changes_since(self.clean), [])
