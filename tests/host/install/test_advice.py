# SPDX-License-Identifier: GPL-2.0
"""What the manual and the installer tell a user to install, or to write to."""

import re
import unittest

from harness import host

HEADERS = {
    "6.18.2+rpt-rpi-v8": "linux-headers-rpi-v8",
    "6.18.2+rpt-rpi-2712": "linux-headers-rpi-2712",
    "6.1.0-rpi7-rpi-v6": "linux-headers-rpi-v6",
    "6.1.21-v7l+": "raspberrypi-kernel-headers",
    "6.1.21+": "raspberrypi-kernel-headers",
    "6.1.0-18-armmp-lpae": "linux-headers-armmp-lpae",
    "6.1.0-0.deb11.7-arm64": "linux-headers-arm64",
    "6.12.22+deb13-cloud-arm64": "linux-headers-cloud-arm64",
    "6.8.0-1010-raspi": "linux-headers-raspi",
    "6.6.16-current-sunxi": "linux-headers-current-sunxi",
}
FIRST_STEPS = ("README.md", "Documentation/index.rst",
               "Documentation/install.rst")


def text(name):
    return " ".join((host.ROOT / name).read_text().split())


class Headers(unittest.TestCase):
    def advice(self, release):
        return host.run("sh", "-c", f"""
            . packaging/lib/kernels.sh
            uname() {{ echo {release}; }}
            has_headers() {{ false; }}
            kernel_advice""", cwd=host.ROOT)

    def test_the_advice_names_the_package_that_follows_the_kernel(self):
        for release, package in HEADERS.items():
            with self.subTest(release):
                self.assertIn(f"sudo apt install {package}\n",
                              self.advice(release))

    def test_a_kernel_of_no_flavour_gets_no_guess(self):
        for release in "6.12.3", "6.13.0-rc2":
            self.assertEqual(self.advice(release),
                             f"sudo apt install linux-headers-{release}\n")

    def test_every_page_has_the_readmes_first_line(self):
        lines = {re.search(r"sudo apt install .*? sudo", text(page))[0]
                 for page in FIRST_STEPS}
        self.assertEqual(len(lines), 1, lines)
        self.assertNotIn("headers", lines.pop())


class Reports(unittest.TestCase):
    def test_the_pages_say_where_a_report_goes(self):
        for page in ("README.md", "CONTRIBUTING.md", "Documentation/index.rst",
                     "Documentation/troubleshooting.rst"):
            with self.subTest(page):
                self.assertTrue("where you got textlcd" in text(page))

    def test_only_formats_that_need_an_address_have_one(self):
        """Debian's tools and the device tree's schema refuse to go without."""
        found = host.run("grep", "-rlE", r"\w@\w+\.[a-z]+>", "README.md",
                         "CONTRIBUTING.md", "Documentation", "debian",
                         "packaging", cwd=host.ROOT).split()
        self.assertCountEqual(
            [name for name in found if not name.endswith(".yaml")],
            ["debian/changelog", "debian/control"])
