# SPDX-License-Identifier: GPL-2.0
"""The real driver, from a checkout and as a package: install, boot, remove."""

import re
import shlex
import shutil
import unittest

import checkouts
import debian_guest
import debian_root
from checkouts import MODULES, SECOND_RELEASE
from debian_guest import rows
from debian_root import FIRMWARE
from harness import guest, host, kernels
from installed import (APT_REMOVE, MAKE_UNINSTALL, OVERLAYS, TOOLS, VERSION,
                       module_names, overlays_in, readme_steps)

# What a user does with an installation, with /dev/lcd on the panel in $first
USES = """
glass() { step $1 cat $first/text; }
as pi 'echo > /sys/class/misc/lcd/alert; printf "\\fEcho" > /dev/lcd'
glass echo
as pi 'textlcd show The command'; glass command
as pi 'textlcd alert --for 0 Doorbell'; glass alert
as pi 'echo > /sys/class/misc/lcd/alert'
as pi 'python3 -c "import textlcd; lcd = textlcd.CharLCD(); lcd.clear()
lcd.write_string(str(6 * 7))"'; glass python

step enable systemctl enable --now textlcd-status
for try in $(seq 100); do grep -q debian $first/text || sleep 0.3; done
glass service
printf '%s\\n' [Unit] BindsTo=dev-lcd.device After=dev-lcd.device [Service] \\
    Type=oneshot ExecStart=true > /run/systemd/system/bound.service
step bound timeout 60 systemctl start bound
step version textlcd --version
step modinfo modinfo -F version /lib/modules/*/updates/dkms/*
"""

I2C_ON = '/dts-v1/; /plugin/; &i2c_arm { status = "okay"; };'
FIRST_BOOT = """
first=$SIM/lcd
printf 'y\\n16x2\\ny\\ny\\n' | step setup {setup}
step hello as pi {echo}
step write as visitor 'echo Other > /dev/lcd'
step read as visitor 'cat /dev/lcd'
step glass grep ^row $SIM/lcd/glass
step doctor as pi textlcd-doctor
step jobs as pi {jobs}
step jobs-glass cat $SIM/lcd/text
"""
SECOND_BOOT = """
for try in $(seq 100); do grep -q debian $SIM/lcd/text || sleep 0.3; done
step by-hand cat $SIM/lcd/text
"""

MIXED_OVERLAYS = (debian_guest.STOCK_OVERLAY,
                  "textlcd-spi,label=front",
                  "textlcd-i2c,label=a b;$(reboot)%k",
                  "textlcd-i2c,addr=0x26,node_name=other,label=x/../../escape",
                  "textlcd-adafruit-plate,node_name=plate")
MIXED_PANELS = ("stock gpio", "front spi", "odd pcf8574",
                "other pcf8574 addr=0x26", "plate mcp23017")
MIXED_BOOT = """
step loaded cut -d' ' -f1 /proc/modules
step links find / /dev -xdev -maxdepth 3 -lname '*lcd*' \\
    ! -path '/dev/char/*' ! -path '/run/*'

stock=$(grep -lzx hit,hd44780 /sys/bus/platform/devices/*/of_node/compatible)
as pi "echo Stock > /dev/$(ls ${stock%/of_node/*}/misc)"
as pi 'echo Front > /dev/lcd-front'
as pi "echo Odd > $(echo /dev/lcd-a*)"
for name in stock front odd; do step $name cat $SIM/$name/text; done

lcd=$(readlink /dev/lcd-a*)
for user in visitor pi; do
    step $user-setting as $user "echo wrap > /sys/class/misc/$lcd/overflow"
    step $user-led as $user \
        "echo 0 > /sys/class/leds/$lcd::backlight/brightness"
    step $user-light grep backlight $SIM/odd/glass
done
step devices stat -c '%G %a' /dev/lcd /dev/lcd[0-9] \\
    /dev/ttyLCD0 /dev/ttyLCD[1-9]
step files find /sys/class/misc/$lcd/ -maxdepth 1 -type f -perm -u+w \\
    -printf '%f %g %m\\n'
step uevent as pi "echo remove > /sys/class/misc/$lcd/uevent"

step gpio-chips stat -c %G /dev/gpiochip*
insmod /evdev.ko.xz; insmod /gpio_keys_polled.ko.xz
udevadm settle
for user in visitor pi; do
    step $user-keys as $user ': < /dev/input/event0'
done

# Any of them may have come first.
as pi 'printf "\\fFirst" > /dev/lcd'
first=$(dirname $(grep -l First $SIM/*/text))
"""


class Installation:
    """What holds however the driver was installed."""

    @classmethod
    def setUpClass(cls):
        root = cls.root = debian_root.fresh(cls.enterClassContext)
        clean = root.files()
        cls.install()
        cls.installed = root.changes_since(clean)
        cls.dkms = root.run("sudo dkms status")
        cls.modules = module_names(root.modules())
        cls.overlays = overlays_in(root.path / FIRMWARE / "overlays")
        cls.boot(debian_guest.copy_of(root, cls.enterClassContext))
        root.run("sudo systemctl enable textlcd-status\n"
                 f"sudo python3 -c 'import textlcd'\n{cls.REMOVE}")
        cls.left = root.changes_since(clean)

    def assert_refused(self, step):
        self.assertNotEqual(step.status, 0)
        self.assertIn("Permission denied", step.output)

    def test_dkms_has_one_version_with_every_module(self):
        self.assertRegex(self.dkms, r"\Atextlcd/.*: installed\n\Z")
        self.assertIn(self.root.release, self.dkms)
        self.assertEqual(self.modules, MODULES)

    def test_the_tools_and_their_man_pages_are_installed(self):
        self.assertLessEqual(set(TOOLS), set(self.installed))
        pages = re.findall(r"man1/(\S+)\.1", " ".join(self.installed))
        self.assertEqual(pages, ["textlcd-doctor", "textlcd-setup", "textlcd"])

    def test_each_way_reaches_the_glass(self):
        self.assertEqual(
            [rows(self.steps[name])
             for name in ("echo", "command", "alert", "python")],
            [["Echo", ""], ["The", "command"], ["Doorbell", ""], ["42", ""]])

    def test_the_service_shows_the_hosts_name(self):
        self.assertEqual(self.steps["enable"].status, 0)
        self.assertIn("debian", self.steps["service"].output)

    def test_a_unit_can_be_bound_to_the_display(self):
        self.assertEqual(self.steps["bound"].status, 0)

    def test_all_have_one_version(self):
        self.assertRegex(self.dkms, rf"textlcd/{VERSION}[+,]")
        self.assertEqual(rows(self.steps["version"]), [f"textlcd {VERSION}"])
        self.assertEqual(rows(self.steps["modinfo"]), [VERSION] * len(MODULES))

    def test_the_simulator_is_not_installed(self):
        self.assertIn("usr/bin/textlcd-doctor", self.installed)
        self.assertEqual([name for name in self.installed
                          if re.search("kunit|textlcd-sim", name)], [])

    def test_the_overlays_are_on_the_firmware_partition(self):
        self.assertEqual(self.overlays, OVERLAYS)

    def test_removal_leaves_only_the_users_edits(self):
        self.assertEqual(self.left, self.EDITS)


class Readme(Installation, unittest.TestCase):
    """The README's steps for a Raspberry Pi, as printed."""

    REMOVE = MAKE_UNINSTALL
    EDITS = [f"{FIRMWARE}/config.txt"]

    @classmethod
    def install(cls):
        checkouts.give(cls.root)
        install, cls.setup, cls.echo = re.split(r"sudo (textlcd setup).*\n",
                                                readme_steps("make install"))
        cls.root.run(f"cd textlcd\n{install}")
        cls.written = cls.root.run("find textlcd ! -user pi")

    @classmethod
    def boot(cls, machine):
        # The job that needs root is among the USES.
        jobs = readme_steps("textlcd show").partition("sudo systemctl")[0]
        script = FIRST_BOOT.format(setup=cls.setup, echo=shlex.quote(cls.echo),
                                   jobs=shlex.quote(f"set -e\n{jobs}"))
        cls.steps = machine.boot(script + USES, [I2C_ON], ["lcd pcf8574"],
                                 systemd=True)

        cls.root.run(readme_steps("dtoverlay"))
        config = (cls.root.path / FIRMWARE / "config.txt").read_text()
        cls.steps |= machine.boot(SECOND_BOOT,
                                  re.findall("dtoverlay=(.*)", config),
                                  ["lcd pcf8574"], systemd=True)

    def test_setup(self):
        self.assertEqual(self.steps["setup"].status, 0, self.steps["setup"])

    def test_the_jobs(self):
        self.assertEqual(self.steps["jobs"], (0, ""))
        self.assertEqual(rows(self.steps["jobs-glass"]), ["Door bell", ""])

    def test_the_service_starts_at_boot_on_a_display_set_up_by_hand(self):
        self.assertIn("debian", self.steps["by-hand"].output)

    def test_a_member_reaches_the_glass(self):
        self.assertEqual(self.steps["hello"], (0, ""))
        self.assertEqual(rows(self.steps["glass"]), [
            "row 0 32 31 df 43" + " 20" * 12, "row 1" + " 20" * 16])

    def test_others_are_refused(self):
        self.assert_refused(self.steps["write"])
        self.assert_refused(self.steps["read"])

    def test_the_doctor_finds_no_fault(self):
        self.assertEqual(self.steps["doctor"].status, 0)
        self.assertIn("No fault found", self.steps["doctor"].output)

    def test_root_writes_nothing_in_the_checkout(self):
        self.assertEqual(self.written, "")


class Package(Installation, unittest.TestCase):
    """The packages, as an upgrade from the released one."""

    REMOVE = f"{APT_REMOVE} textlcd-tools:arm64 python3-textlcd"
    EDITS = []

    @classmethod
    def install(cls):
        root = cls.root
        checkouts.install_package(root, "old", release=SECOND_RELEASE)
        checkout = root.path / "srv/built"
        checkouts.make(checkout)
        before = set(checkout.rglob("*"))
        cls.packages = checkouts.make_deb(checkout,
                                          "CROSS_COMPILE=aarch64-linux-gnu-")
        cls.written = {path.relative_to(checkout).parts[0]
                       for path in set(checkout.rglob("*")) - before}
        cls.lintian = host.run("lintian", "--allow-root", "--display-info",
                               "--fail-on=none", *cls.packages.values())
        root.run("cd /srv/built\n"
                 "sudo apt install -y ./build/*.deb")
        cls.refusals = [root.refuses(f"sudo make -C /srv/built {target}")
                        for target in ("install", "uninstall")]

    @classmethod
    def boot(cls, machine):
        for name in "evdev", "gpio_keys_polled":
            shutil.copy(guest.in_tree_modules(kernels.get("stock"))[name],
                        machine.path)
        cls.steps = machine.boot(MIXED_BOOT + USES, MIXED_OVERLAYS,
                                 MIXED_PANELS, systemd=True)

    def test_only_the_command_has_an_architecture(self):
        self.assertCountEqual([path.name for path in self.packages.values()],
                              [f"textlcd-dkms_{VERSION}_all.deb",
                               f"textlcd-tools_{VERSION}_arm64.deb",
                               f"python3-textlcd_{VERSION}_all.deb"])

    def test_make_deb_writes_only_under_build(self):
        self.assertEqual(self.written, {"build"})

    def test_lintian_has_nothing_to_say(self):
        self.assertEqual(self.lintian, "")

    def test_a_checkout_leaves_the_packages_files_alone(self):
        for refusal in self.refusals:
            self.assertIn("sudo apt remove textlcd-dkms", refusal)

    def test_a_stock_overlay_gets_textlcd(self):
        self.assertNotIn("hd44780", self.steps["loaded"].output)
        self.assertEqual(rows(self.steps["stock"]), ["Stock", ""])

    def test_a_label_names_its_display(self):
        self.assertEqual(rows(self.steps["front"]), ["Front", ""])
        self.assertEqual(rows(self.steps["odd"]), ["Odd", ""])

    def test_a_label_stays_one_file_name(self):
        self.assertCountEqual(rows(self.steps["links"]),
                              ["/dev/lcd-front", "/dev/lcd-a_b___reboot__k"])

    def test_only_members_change_settings(self):
        self.assert_refused(self.steps["visitor-setting"])
        self.assertEqual(self.steps["pi-setting"], (0, ""))
        self.assert_refused(self.steps["uevent"])

    def test_only_members_drive_the_led(self):
        self.assert_refused(self.steps["visitor-led"])
        self.assertEqual(rows(self.steps["visitor-light"]), ["backlight 100"])
        self.assertEqual(rows(self.steps["pi-light"]), ["backlight 0"])

    def test_members_get_the_keys_and_no_other_gpio_chip(self):
        self.assertEqual(rows(self.steps["gpio-chips"]).count("video"), 1)
        self.assertEqual(self.steps["pi-keys"], (0, ""))
        self.assert_refused(self.steps["visitor-keys"])

    def test_every_device_file_is_for_members_only(self):
        self.assertEqual(set(rows(self.steps["devices"])), {"video 660"})

    def test_members_write_every_sysfs_file_and_others_read_no_text(self):
        files = dict(row.split(" ", 1) for row in rows(self.steps["files"]))
        self.assertEqual(files.pop("uevent"), "root 644")
        self.assertLessEqual({"alert", "alert_ms", "message", "row0"},
                             set(files))
        self.assertEqual(files, {
            name: "video 660" if re.fullmatch(r"alert|message|row\d", name)
            else "video 664" for name in files})
