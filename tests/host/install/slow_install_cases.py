# SPDX-License-Identifier: GPL-2.0
"""Upgrades, kernel updates, failures and other systems, with a stand-in."""

import re
import shutil

import checkouts
import debian_guest
from checkouts import (BROKEN, FIRST_RELEASE, MODULES, RELEASED_MODULES,
                       SECOND_RELEASE, install_package)
from debian_guest import rows
from debian_root import FIRMWARE, RASPI_FIRMWARE_HOOK
from installed import (APT_REMOVE, MAKE_INSTALL, MAKE_UNINSTALL, OVERLAYS,
                       READ_ONLY_BOOT, TOOLS, InFreshRoot, manual_steps,
                       module_names, overlays_in, readme_steps, second_kernel)

OLD_KERNEL, FUTURE_KERNEL = "5.15.0-1-arm64", "10.0.0-1-arm64"
CLOUD_MODULES = ["textlcd", "textlcd-gpio"]

WITHOUT_TEXTLCD = """
panel lcd gpio
start_udev
printf '\\fStill here' > /dev/lcd
step glass cat $SIM/lcd/text
step doctor textlcd-doctor
"""

UBUNTU_CONFIG = "[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n"
# What Ubuntu's kernel updates do, from a hook or later from a dpkg trigger.
FLASH_KERNEL = """#!/bin/sh
for slot in current new; do
    rm -rf /boot/firmware/$slot
    mkdir -p /boot/firmware/$slot/overlays
    touch /boot/firmware/$slot/overlays/README
done
"""


# The command, and the headers of a toolchain from before Linux 5.10
NEEDS_GPIO_V2 = """#include <linux/gpio.h>
int main(void) { return sizeof(struct gpio_v2_line_request); }
"""
OLD_HEADERS = "CPPFLAGS=-I/srv/old"


def empty_package(name):
    """Return the commands that install a package with nothing in it."""
    return f"""mkdir -p {name}/DEBIAN
        printf '%s\\n' 'Package: {name}' 'Version: 1' 'Architecture: all' \\
            'Maintainer: none' 'Description: none' > {name}/DEBIAN/control
        dpkg-deb -b {name}
        sudo dpkg -i {name}.deb"""


def dpkg_for(architecture):
    return f"""#!/bin/sh
[ "$1" != --print-architecture ] || exec echo {architecture}
exec /usr/bin/dpkg "$@"
"""


def kernel_hooks(release, kind="postinst"):
    """Return the command with which a kernel's package runs its hooks."""
    return (f"sudo run-parts --report --exit-on-error --arg={release} "
            f"/etc/kernel/{kind}.d")


class Checkout(InFreshRoot):
    def make_install(self, tag, **options):
        checkouts.give(self.root, tag, **options)
        return self.root.run(MAKE_INSTALL)

    def assert_broken_build_changes_nothing(self):
        before = self.root.files()
        checkouts.give(self.root, BROKEN)
        output = self.root.refuses(MAKE_INSTALL)
        self.assertIn("#error broken", output)
        self.assertIn("nothing was installed or changed", output)
        self.assertEqual(self.root.changes_since(before), [])

    def test_a_first_build_that_fails_changes_nothing(self):
        self.assert_broken_build_changes_nothing()

    def test_upgrades_from_the_release_and_from_itself(self):
        self.make_install("old", release=FIRST_RELEASE)
        self.assert_broken_build_changes_nothing()
        for tag in "new", "newer":
            self.make_install(tag)
            self.assert_driver(tag)
            self.assert_one_version()
            self.assert_overlays()
        self.assert_removes_cleanly(MAKE_UNINSTALL)

    def test_upgrades_from_the_second_release(self):
        self.make_install("old", release=SECOND_RELEASE)
        self.make_install("new")
        self.assert_driver("new")
        self.assert_one_version()
        self.root.run("sudo systemctl enable textlcd-status\n"
                      "sudo python3 -c 'import textlcd'")
        self.assert_removes_cleanly(MAKE_UNINSTALL)

    def test_without_a_c_library_the_driver_is_still_installed(self):
        checkouts.give(self.root, "new")
        output = self.root.run(f"{MAKE_INSTALL} LDFLAGS=-lmissing")
        self.assertIn("sudo apt install gcc libc6-dev", output)
        self.assert_driver("new")
        self.assertFalse((self.root.path / "usr/bin/textlcd").exists())

    def install_with_old_headers(self, tag):
        checkouts.give(self.root, tag)
        self.root.write("home/pi/textlcd/tools/textlcd/main.c", NEEDS_GPIO_V2)
        self.root.write("srv/old/linux/gpio.h", "")
        output = self.root.run(f"{MAKE_INSTALL} {OLD_HEADERS}")
        self.assertIn("gpio_v2_line_request", output)
        self.assert_driver(tag)
        self.assert_one_version()
        self.assert_overlays()
        return output.partition("the overlays are in")[2]

    def test_a_command_that_does_not_compile_does_not_stop_the_driver(self):
        command = self.root.path / "usr/bin/textlcd"
        last_words = self.install_with_old_headers("first")
        self.assertIn("command is NOT INSTALLED", last_words)
        self.assertEqual([name for name in TOOLS
                          if (self.root.path / name).exists()],
                         [TOOLS[1], TOOLS[4]])

        self.assertNotIn("NOT", self.make_install("second"))
        earlier = command.read_bytes()
        last_words = self.install_with_old_headers("third")
        self.assertRegex(last_words, "(?s)NOT UPDATED.*earlier one stays")
        self.assertEqual(command.read_bytes(), earlier)
        self.assert_removes_cleanly(MAKE_UNINSTALL)

    def test_the_readme_asks_apt_for_no_headers_on_a_32_bit_pi_4(self):
        root = self.root
        checkouts.give(root, "new")
        root.boot_into("6.18.2+rpt-rpi-v8")
        apt, install = readme_steps("make install").splitlines()[:2]
        self.assertNotIn("linux-headers", root.run(apt))
        root.write("usr/local/bin/dpkg", dpkg_for("armhf"), 0o755)
        self.assertIn("Install the 64-bit system",
                      root.refuses(f"cd textlcd\n{install}"))

    def test_it_warns_if_the_next_kernel_will_come_without_headers(self):
        advice = "sudo apt install linux-headers-arm64\n"
        self.root.run(empty_package("linux-image-arm64"))
        self.assertIn(advice, self.make_install("first"))
        self.assertIn(advice, install_package(self.root, "second"))
        self.root.run(empty_package("linux-headers-arm64"))
        self.assertNotIn(advice,
                         install_package(self.root, "third", version="99"))

    def test_each_other_kernel_gets_the_driver_or_keeps_its_own(self):
        root, cloud = self.root, second_kernel()
        root.add_headers(cloud)
        root.add_unusable_headers(OLD_KERNEL)
        root.add_unusable_headers(FUTURE_KERNEL)
        output = self.make_install("first")
        self.assertNotIn(OLD_KERNEL, output)
        self.assertIn(f"does not build for kernel {FUTURE_KERNEL}", output)
        self.assertEqual(re.findall(r"kernel (\d) of (\d), (\S+);", output),
                         [("1", "3", root.release), ("2", "3", FUTURE_KERNEL),
                          ("3", "3", cloud)])
        self.assert_driver("first", cloud, CLOUD_MODULES)

        root.write(f"usr/src/linux-headers-{cloud}/Makefile", "$(error no)\n")
        self.assertIn("keeps the earlier version", self.make_install("second"))
        self.assert_driver("second")
        self.assert_driver("first", cloud, CLOUD_MODULES)
        self.assert_one_version()
        root.run(MAKE_UNINSTALL)
        self.assertEqual([name for name in root.changes_since(self.clean)
                          if "textlcd" in name], [])

    def test_what_cannot_work_is_refused_with_the_cure(self):
        root = self.root
        checkouts.give(root, "new")
        root.add_unusable_headers(OLD_KERNEL)
        root.write("usr/local/bin/dpkg", dpkg_for("arm64"), 0o755)
        before = root.files()
        self.assertIn("sudo make install",
                      root.refuses("make -C textlcd install"))
        self.assertIn("no kernel headers in /missing",
                      root.refuses(f"{MAKE_INSTALL} KDIR=/missing"))
        root.boot_into(OLD_KERNEL)
        self.assertIn("needs 6.1 or later", root.refuses(MAKE_INSTALL))
        root.boot_into("6.18.2+rpt-rpi-v8")
        self.assertIn("sudo apt install linux-headers-6.18.2+rpt-rpi-v8",
                      root.refuses(MAKE_INSTALL))

        root.write("usr/local/bin/dpkg", dpkg_for("armhf"), 0o755)
        output = root.refuses(MAKE_INSTALL)
        self.assertRegex(output, "(?s)Install the 64-bit system.*arm_64bit=0")
        self.assertNotIn("apt install linux-headers", output)
        self.assertEqual(root.changes_since(before), [])

    def test_without_dkms_and_with_the_older_firmware_layout(self):
        root = self.root
        root.run("sudo dpkg --remove dkms\n"
                 "sudo mv /boot/firmware/* /boot/")
        self.clean = root.files()
        checkouts.give(root, "old", release=FIRST_RELEASE)
        root.run("cp textlcd/dts/textlcd-gpio.dts textlcd/dts/textlcd-x.dts\n"
                 + MAKE_INSTALL)
        self.assert_broken_build_changes_nothing()
        self.assertIn("sudo apt install dkms", self.make_install("new"))
        self.assert_driver("new")
        self.assert_overlays("boot/overlays")
        self.assertFalse((root.path / "usr/src/textlcd-1.0").exists())
        self.assert_removes_cleanly(MAKE_UNINSTALL)

    def test_destdir(self):
        root = self.root
        checkouts.give(root, "new")
        stage = root.path / "srv/SD card"
        overlays = stage / FIRMWARE / "overlays"
        overlays.mkdir(parents=True)
        destdir = "'DESTDIR=/srv/SD card'"
        # Hide the default, so that only KDIR leads to the headers.
        root.run(f"""release=$(uname -r)
            sudo mv /lib/modules/$release/build /srv/headers
            {MAKE_INSTALL} {destdir} KDIR=/usr/src/linux-headers-$release
            sudo mv /srv/headers /lib/modules/$release/build""")
        self.assertEqual(root.changes_since(self.clean), [])
        self.assertEqual(module_names(stage.glob(
            f"lib/modules/{root.release}/updates/textlcd/*")), MODULES)
        self.assertEqual(overlays_in(overlays), OVERLAYS)
        self.assertEqual([name for name in TOOLS
                          if not (stage / name).exists()], [])

        shutil.copy(overlays / OVERLAYS[0], overlays / "textlcd-mine.dtbo")
        root.run(f"{MAKE_UNINSTALL} {destdir}")
        self.assertEqual([path.name for path in stage.rglob("*")
                          if "textlcd" in path.name or not path.is_dir()],
                         ["textlcd-mine.dtbo"])

    def test_the_manuals_steps_last_on_debians_own_image(self):
        root = self.root
        shutil.rmtree(root.path / FIRMWARE / "overlays")
        root.write("usr/local/bin/dpkg", dpkg_for("arm64"), 0o755)
        update = f"""sudo mount --bind /boot/firmware /boot/firmware
            sudo touch /boot/vmlinuz-1 /boot/initrd.img-1
            sudo DEB_MAINT_PARAMS=configure {RASPI_FIRMWARE_HOOK}"""
        root.run(update)
        checkouts.give(root, "new")
        root.run(f"{MAKE_INSTALL}\n{manual_steps('raspi-firmware-custom')}")
        root.run("echo erased | sudo tee -a /boot/firmware/config.txt\n"
                 + update)
        config = (root.path / FIRMWARE / "config.txt").read_text()
        self.assertNotIn("erased", config)
        self.assertEqual(config.count("\ndtoverlay=textlcd-"), 1)
        self.assert_overlays()


class Package(InFreshRoot):
    def test_a_first_build_that_fails_leaves_the_in_tree_driver(self):
        output = install_package(self.root, BROKEN)
        self.assertRegex(output, "(?s)#error broken.*NOT INSTALLED")
        self.assert_apt_is_usable()
        steps = debian_guest.copy_of(self.root, self.enterContext).boot(
            WITHOUT_TEXTLCD, [debian_guest.STOCK_OVERLAY])
        self.assertEqual(rows(steps["glass"]), ["Still here", ""])
        self.assertRegex(steps["doctor"].output,
                         "(?s)not built.*in-tree hd44780 driver runs")
        self.assertNotIn("rmmod", steps["doctor"].output)
        self.assert_removes_cleanly(APT_REMOVE)

    def test_an_upgrade_that_fails_keeps_the_earlier_driver(self):
        install_package(self.root, "old", release=FIRST_RELEASE)
        self.assertIn("keeps the earlier version",
                      install_package(self.root, BROKEN))
        self.assert_driver("old", names=RELEASED_MODULES)
        self.assert_overlays()

        install_package(self.root, "new", version="98")
        self.assert_driver("new")
        self.assert_one_version()

        install_package(self.root, BROKEN, version="99")
        self.assert_driver("new")
        self.assert_apt_is_usable()
        self.assert_removes_cleanly(APT_REMOVE)

    def test_it_takes_over_from_the_released_make_install(self):
        checkouts.give(self.root, "old", release=FIRST_RELEASE)
        self.root.run(MAKE_INSTALL)
        install_package(self.root, "new")
        self.assert_driver("new")
        self.assert_one_version()
        self.assert_removes_cleanly(APT_REMOVE)

    def test_its_removal_takes_the_tools_of_an_earlier_make_install(self):
        checkouts.give(self.root, "checkout")
        self.root.run(MAKE_INSTALL)
        install_package(self.root, "new")
        self.assertTrue((self.root.path / "usr/bin/textlcd").exists())
        self.assert_removes_cleanly(APT_REMOVE)

    def test_a_read_only_boot_partition(self):
        root = self.root
        install_package(root, "old", release=FIRST_RELEASE)
        install_package(root, "new", first=READ_ONLY_BOOT)
        self.assert_driver("new")
        self.assert_one_version()

        output = root.run(f"{READ_ONLY_BOOT}\n{APT_REMOVE}")
        self.assertRegex(output, "cannot remove the overlays.*read-only")
        self.assertEqual([name for name in root.changes_since(self.clean)
                          if not name.endswith(".dtbo")], [])

        root.run("sudo rm /boot/firmware/overlays/textlcd-*.dtbo")
        output = install_package(root, "new", first=READ_ONLY_BOOT)
        self.assertRegex(output, "cannot copy the overlays.*read-only")
        self.assert_apt_is_usable()
        self.assert_driver("new")
        root.run(output.split("written to, run: ")[1].splitlines()[0])
        self.assert_overlays()

    def test_kernel_updates(self):
        root, cloud = self.root, second_kernel()
        root.add_unusable_headers(OLD_KERNEL)
        output = install_package(root, "new")
        self.assertNotIn(OLD_KERNEL, output)
        self.assertIn(f"kernel 1 of 1, {root.release}", output)
        self.assert_driver("new")
        self.assertNotIn("pre_build", root.run(kernel_hooks(OLD_KERNEL)))

        root.add_headers(cloud)
        root.run(kernel_hooks(cloud, "header_postinst"))
        self.assert_driver("new", cloud, CLOUD_MODULES)

        # The kernel's package must get to its end, without textlcd.
        root.add_unusable_headers(FUTURE_KERNEL)
        self.assertIn("make.log", root.run(kernel_hooks(FUTURE_KERNEL)))
        self.assertEqual(root.modules(FUTURE_KERNEL), [])

    def test_the_overlays_come_back_after_a_kernel_update_on_ubuntu(self):
        root = self.root
        root.write(f"{FIRMWARE}/config.txt", UBUNTU_CONFIG)
        shutil.rmtree(root.path / FIRMWARE / "overlays")
        flash_kernel = "etc/kernel/postinst.d/zz-flash-kernel"
        root.write(flash_kernel, FLASH_KERNEL, 0o755)
        root.run(f"sudo /{flash_kernel}")
        self.clean = root.files()
        install_package(root, "new")
        self.assert_overlays(f"{FIRMWARE}/current/overlays")

        for update in (kernel_hooks(root.release),
                       "sudo run-parts /etc/initramfs/post-update.d",
                       "sudo apt install -y --reinstall /srv/other.deb"):
            root.write("srv/other/DEBIAN/control",
                       "Package: other\nVersion: 1\nArchitecture: all\n"
                       "Maintainer: none\nDescription: none\n")
            root.run(f"sudo dpkg-deb -b /srv/other\nsudo /{flash_kernel}\n"
                     + update)
            for slot in "current", "new":
                self.assert_overlays(f"{FIRMWARE}/{slot}/overlays")
        self.assert_removes_cleanly(APT_REMOVE)
