# SPDX-License-Identifier: GPL-2.0
"""Copies of the project to install from, and packages built from them.

Where a test judges only the packaging, empty modules and an empty program
stand in for the driver and the command, which take far longer to compile.
The modules' description is a tag that tells which copy they came from.
"""

import functools
import re
import shutil
import tempfile
from pathlib import Path

from harness import host, needs

FIRST_RELEASE, SECOND_RELEASE, THIRD_RELEASE = "a43a622", "924018d", "410b3c3"
DRIVER = "drivers/auxdisplay/textlcd"
RELEASED_MODULES = ["textlcd", "textlcd-gpio", "textlcd-i2c", "textlcd-spi"]
MODULES = sorted([*RELEASED_MODULES, "textlcd-leds"])
# The tag of a stand-in that does not compile.
BROKEN = "broken"

STAND_IN_MAKEFILE = """
obj-$(CONFIG_TEXTLCD) += textlcd.o
obj-$(CONFIG_TEXTLCD_GPIO) += textlcd-gpio.o
obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
obj-$(CONFIG_TEXTLCD_LEDS) += textlcd-leds.o
obj-$(CONFIG_TEXTLCD_SPI) += textlcd-spi.o
"""
STAND_IN = r"""
static const char info[] __attribute__((used, section(".modinfo"))) =
    "license=GPL\0description=TAG";
"""


def _copy_working_tree(folder):
    listed = host.run("git", "ls-files", "-co", "--exclude-standard",
                      cwd=host.ROOT).splitlines()
    host.run("cp", "--parents", "-a",
             *(name for name in listed if (host.ROOT / name).exists()),
             folder, cwd=host.ROOT)


def _copy_release(folder, commit):
    archive = folder / "release.tar"
    try:
        host.run("git", "archive", "-o", archive, commit, cwd=host.ROOT)
    except host.Error:
        raise host.Error(
            f"The upgrade tests need commit {commit}, which this clone "
            "lacks. Get the history with: git fetch --unshallow") from None
    host.run("tar", "-xf", archive, cwd=folder)
    archive.unlink()


def make(folder, tag=None, release=None, version=None):
    """Fill a folder with the project; with a tag, its driver is a stand-in."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    if release:
        _copy_release(folder, release)
    else:
        _copy_working_tree(folder)
    if version:
        changelog = folder / "debian/changelog"
        changelog.write_text(re.sub(r"\(.*?\)", f"({version})",
                                    changelog.read_text(), count=1))
    if tag:
        driver = folder / DRIVER
        shutil.rmtree(driver)
        driver.mkdir()
        (driver / "Makefile").write_text(STAND_IN_MAKEFILE)
        for name in MODULES:
            (driver / f"{name}.c").write_text(
                "#error broken\n" if tag == BROKEN
                else STAND_IN.replace("TAG", tag))
        for source in folder.glob("tools/textlcd/**/*.c"):
            source.unlink()
        if not release:
            (folder / "tools/textlcd/main.c").write_text("int main(void) {}\n")


def give(root, tag=None, **options):
    """Give the user pi a copy in ~/textlcd, in place of the one before."""
    make(root.path / "home/pi/textlcd", tag, **options)
    root.run("chown -R pi: /home/pi/textlcd", user="root")


def make_deb(folder, *variables):
    """Return the packages that it builds, by name."""
    needs.install(*needs.GROUPS["deb"], *needs.PROGRAMS)
    host.run("make", "deb", "BUILD=build", *variables, cwd=folder)
    return {package.name.partition("_")[0]: package
            for package in folder.glob("build/*.deb")}


@functools.cache
def _package(tag, **options):
    with tempfile.TemporaryDirectory() as folder:
        make(Path(folder, "textlcd"), tag, **options)
        built = make_deb(Path(folder, "textlcd"), "DEB_OPTIONS=-A --no-sign")
        return built["textlcd-dkms"].read_bytes()


def install_package(root, tag, first="", **options):
    """Have apt install a stand-in's textlcd-dkms, after the script `first`."""
    (root.path / "srv/textlcd.deb").write_bytes(_package(tag, **options))
    return root.run(f"{first}\nsudo apt install -y /srv/textlcd.deb")
