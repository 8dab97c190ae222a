# SPDX-License-Identifier: GPL-2.0
"""One version number. slow_install asks the installed parts for theirs."""

import re
import unittest

from harness.host import ROOT
from installed import VERSION


class Version(unittest.TestCase):
    def assert_first(self, name, pattern):
        found = re.search(pattern, (ROOT / name).read_text())
        self.assertEqual(found[1], VERSION)

    def test_the_packages_and_dkms(self):
        self.assert_first("debian/changelog", r"\((.*?)\)")

    def test_the_python_package(self):
        self.assert_first("tools/python/textlcd/__init__.py",
                          r'__version__.* = "(.*)"')
