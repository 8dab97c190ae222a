# SPDX-License-Identifier: GPL-2.0
"""The command and the scripts read each sample config.txt in the same way.

Each folder in tests/config-samples is a /boot. Its file `expected` has the
kind of config.txt, the overlays' folder, and each display after its verdict.
"""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

from harness import host
from test_setup_text import run

SAMPLES = host.ROOT / "tests/config-samples"
SCRIPT = """
set -eu
ROOT=$1
. packaging/lib/firmware.sh
kind=plain
! config_is_generated || kind=generated
! config_is_pointer || kind=pointer
echo config $kind
overlay_prefixes | sed "s|^$ROOT|folder |"
config_displays
"""


def shell(script, root):
    return host.run("sh", "-c", script, "sh", root, cwd=host.ROOT)


def read_in_shell(root):
    """The scripts keep a display's lines whole, with the Pi's own audio=on."""
    text = shell(SCRIPT, root).replace(",audio=on", "")
    return text.replace("\tdtoverlay=", " ").replace("\tdtparam=", ",")


class ConfigSamples(unittest.TestCase):
    maxDiff = None

    def root_with(self, sample):
        root = Path(self.enterContext(
            tempfile.TemporaryDirectory(prefix="SD card ")))
        shutil.copytree(sample, root / "boot")
        return root

    def test_both_readers_find_what_is_expected(self):
        samples = sorted(path for path in SAMPLES.iterdir() if path.is_dir())
        self.assertTrue(samples)
        for sample in samples:
            root = self.root_with(sample)
            expected = re.sub(r"(?m)^#.*\n", "",
                              (sample / "expected").read_text())
            with self.subTest(sample.name, reader="C"):
                self.assertEqual(run("firmware", root), expected)
            with self.subTest(sample.name, reader="shell"):
                self.assertEqual(read_in_shell(root), expected)

    def test_a_line_lasts_on_debian_only_if_the_custom_file_has_it(self):
        root = self.root_with(SAMPLES / "debian")
        custom = root / "etc/default/raspi-firmware-custom"
        custom.parent.mkdir(parents=True)
        line = "dtoverlay=textlcd-i2c,addr=0x27\n"
        script = "ROOT=$1; . packaging/lib/firmware.sh; displays_not_lasting"
        self.assertEqual(shell(script, root), line)
        for text, lost in ((line, ""), (line.replace("\n", "\r\n"), ""),
                           (f"#{line}", line), (f"[none]\n{line}", line)):
            custom.write_text(text)
            self.assertEqual(shell(script, root), lost, text)
