# SPDX-License-Identifier: GPL-2.0
"""Provoke each of textlcd-doctor's diagnoses, and type what it says."""

import re
import shutil
import unittest

import debian_guest
from debian_guest import rows
from debian_root import FIRMWARE
from harness import products

# `cure NAME` runs the doctor, types its commands, and runs it again. The guest
# has no sudo, and cannot reboot or fetch packages.
HELPERS = r"""
doctor() { step $1 env SUDO_USER=${2:-pi} textlcd-doctor; }
sudo() { case $1 in reboot | apt | textlcd) ;; *) "$@" ;; esac; }
type_remedy() {
    eval "$(sed -nE 's/^ +(To try again: )?((sudo|echo) )/\2/p' /out/$1)"
    udevadm settle
    doctor $1-after
}
cure() { doctor $1; type_remedy $1; }
"""

NO_NODE = """
mv /boot/firmware /tmp
doctor no-config
echo It is now /boot/firmware/config.txt > /boot/config.txt
doctor not-mounted
rm /boot/config.txt
mv /tmp/firmware /boot
echo '#dtoverlay=textlcd-gpio' >> /boot/firmware/config.txt
cure no-line
rm /boot/firmware/overlays/textlcd-i2c.dtbo
cure no-file
: > /boot/firmware/overlays/textlcd-i2c.dtbo
cure empty-file
echo dtoverlay=textlcd-amc1620b,pin_bl=18 > /boot/firmware/config.txt
doctor misspelt
echo dtoverlay = textlcd-gpio > /boot/firmware/config.txt
doctor spaced

cd /boot/firmware
mkdir -p current/overlays
printf 'os_prefix=current/\\ndtoverlay=textlcd-gpio\\n' > config.txt
doctor prefix-shared
touch current/overlays/README
cure prefix
rm -r current
echo '# It is automatically generated. See raspi-firmware.' > config.txt
mkdir -p /etc/default
cure debian
rm /etc/default/raspi-firmware-custom
doctor debian-erased

mkdir /etc/textlcd
ln /usr/bin/textlcd.absent /usr/bin/textlcd
printf 'format 1\\rdisplay 0x27 backpack 16x2 plain i2c-7\\r' \\
    > /etc/textlcd/displays
doctor saved-elsewhere
sed -i s/backpack/bakpack/ /etc/textlcd/displays
doctor saved-wrongly
rm -r /etc/textlcd /usr/bin/textlcd

echo Hi > /dev/lcd
cure file-alone
step no-display textlcd-doctor --pattern
step other-device textlcd-doctor --pattern /dev/null
step bad-option textlcd-doctor --patern
"""

ONE_OVERLAY = ("textlcd-gpio,display_width=20,display_height=4,pin_bl=18,"
               "pin_contrast_pwm=12")
ONE_DISPLAY = """
panel lcd gpio size=20x4 bl=18 v0-pwm=0
sys=/sys/class/misc/lcd
updates=/lib/modules/$(uname -r)/updates
mv $updates /tmp; depmod
doctor no-dkms
printf '#!/bin/sh\\n' > /usr/bin/dkms; chmod +x /usr/bin/dkms
doctor not-built
printf '#!/bin/sh\\necho armhf\\n' > /usr/bin/dpkg; chmod +x /usr/bin/dpkg
doctor 32-bit
mv /tmp/updates $updates; depmod

echo sim-pwm > /sys/bus/platform/drivers/textlcd-sim-pwm/unbind
cure not-loaded
step not-root as pi textlcd-doctor
echo Hi > /dev/lcd
echo sim-pwm > /sys/bus/platform/drivers/textlcd-sim-pwm/bind
for try in $(seq 100); do [ -e $sys ] || sleep 0.1; done

/lib/systemd/systemd-udevd --daemon
cure file
as pi 'printf "\\fThrough" > /dev/lcd'
step file-glass cat $SIM/lcd/text
chgrp root /dev/lcd
cure no-rule
doctor not-member visitor
step pattern-refused as visitor 'textlcd-doctor --pattern'
step old-session setpriv --reuid=pi --regid=pi --clear-groups textlcd-doctor
echo 0 > $sys/backlight
echo 0 > $sys/contrast
cure dark

echo raw > $sys/encoding
echo wrap > $sys/overflow
echo 1 > $sys/scroll
step pattern as pi 'textlcd-doctor --pattern'
step pattern-glass grep ^row $SIM/lcd/glass
step encoding cat $sys/encoding
for rom in a02 cyrillic; do
    echo $rom > $sys/rom
    textlcd-doctor --pattern
    step pattern-$rom grep '^row 0' $SIM/lcd/glass
done

# Look at the panel in place of each pause.
cat > /usr/bin/sleep <<END
#!/bin/sh
echo \\$(head -c3 $SIM/lcd/text) \\$(grep v0 $SIM/lcd/glass) >> /tmp/seen
END
step contrast textlcd-doctor --contrast
step contrast-seen cat /tmp/seen
step contrast-after cat $sys/contrast
"""

# The driver itself chooses 0 for the second.
ZERO_OVERLAYS = ("textlcd-st7036-i2c,supply_mv=5000,default_contrast=0",
                 "textlcd-st7032-spi,supply_mv=5000",
                 "textlcd-gpio,pin_bl=18,pin_contrast_pwm=12,"
                 "default_backlight=0,default_contrast=0")
ZEROS = """
panel first i2c chip=st7036 size=20x2 supply=5000
panel second spi chip=st7032 supply=5000
panel third gpio bl=18 v0-pwm=0
start_udev
step levels cat /sys/class/misc/lcd*/contrast
doctor zeros
"""

STOCK_AND_BACKPACK = """
panel lcd gpio
modprobe hd44780
start_udev
step in-tree-pattern textlcd-doctor --pattern
doctor both
panel backpack pcf8574
type_remedy both
step no-contrast textlcd-doctor --contrast
echo fail 100000 > $SIM/backpack/fault
echo Hi > /dev/$(ls /sys/bus/i2c/devices/*-0027/misc)
doctor bus-error
"""

BAD_OVERLAYS = ("textlcd-gpio,display_width=30,display_height=4",
                "textlcd-spi,cs=0,pin_rs=25",
                "textlcd-spi,cs=1,pin_rs=25,node_name=other",
                "textlcd-i2c")
BAD_NODES = """
panel first spi cs=0
panel second spi cs=1
echo sim-i2c > /sys/bus/platform/drivers/textlcd-sim-i2c/unbind
modprobe -a textlcd-gpio textlcd-spi
doctor bad-nodes
dmesg --clear
doctor no-log
"""


WRONG_LINE = "textlcd-i2c,addr=0x27,display_width=20,display_height=4"
WRONG_ADDRESS = f"""
echo dtoverlay={WRONG_LINE} >> /boot/firmware/config.txt
modprobe textlcd-i2c
doctor nobody
panel lcd pcf8574 addr=0x3f size=20x4
panel eeprom pcf8574 addr=0x50
doctor moved
step modules cat /proc/modules
mv /usr/sbin/i2cdetect /tmp
doctor no-tools
mv /tmp/i2cdetect /usr/sbin
echo i2c smbus=2 > $SIM/control
doctor no-quick-write
echo i2c > $SIM/control
for name in lcd eeprom; do step $name-counters cat $SIM/$name/counters; done
panel orient pcf8574 addr=0x3c
doctor orient
ln /usr/bin/textlcd.absent /usr/bin/textlcd
doctor with-command
"""

I2C_OVERLAY = """/dts-v1/; /plugin/;
&i2c_arm {{ #address-cells = <1>; #size-cells = <0>; {} }};
&{{/}} {{ {} }};
"""
SIZE = "display-width-chars = <16>; display-height-chars = <2>;"
AQM = I2C_OVERLAY.format(
    f'display@3d {{ compatible = "sitronix,st7032"; reg = <0x3d>; {SIZE} }};',
    "")
LIT_BY_LP5521 = I2C_OVERLAY.format(f"""
    led-controller@6b {{
        compatible = "national,lp5521"; reg = <0x6b>;
        light: led {{ }};
    }};
    display@21 {{
        compatible = "hit,hd44780-pcf8574"; reg = <0x21>; {SIZE}
        leds = <&light>;
    }};""", "")


def on_expander(compatible, address):
    port = f"&port{address:x}"
    return I2C_OVERLAY.format(f"""
        {port[1:]}: gpio@{address:x} {{
            compatible = "{compatible}"; reg = <{address}>;
            gpio-controller; #gpio-cells = <2>;
        }};""", f"""
        display-{address:x} {{
            compatible = "orientdisplay,amc1602b";
            rs-gpios = <{port} 0 0>; enable-gpios = <{port} 2 0>;
            data-gpios = <{port} 4 0>, <{port} 5 0>,
                         <{port} 6 0>, <{port} 7 0>;
        }};""")


# Only an acknowledge matters here, so backpacks play the chips that are there.
BOARDS = """
cat >> /boot/firmware/config.txt <<END
dtoverlay=textlcd-st7032,addr=0x3d,label=aqm
dtoverlay=hd44780-i2c-lcd,addr=0x26
END
panel lcd pcf8574 addr=0x3f size=20x4
panel orient pcf8574 addr=0x3c
panel lit pcf8574 addr=0x21
panel aqm pcf8574 addr=0x3e
modprobe -a textlcd-i2c textlcd-gpio
printf '\\f\\n\\n\\nFound' > /dev/$(ls /sys/bus/i2c/devices/*-003f/misc)
step found cat $SIM/lcd/text
find /lib/modules -name 'pinctrl-mcp*' -delete; depmod
doctor boards
echo remove aqm > $SIM/control
panel stock pcf8574 addr=0x25
modprobe gpio-pcf857x
doctor expander
"""

I2C_ON = I2C_OVERLAY.format('status = "okay";', "")
POTENTIOMETER = I2C_OVERLAY.format("""
    wiper: potentiometer@2e {
        compatible = "microchip,mcp4531-103"; reg = <0x2e>;
        #io-channel-cells = <1>;
    };""", """
    dimmed { io-channels = <&wiper 0>; io-channel-names = "contrast"; };""")

NO_LINE = """
cd /; : > /boot/firmware/config.txt
panel lcd pcf8574 addr=0x3f
doctor unnamed
step unnamed-counters cat $SIM/lcd/counters

mv /boot/firmware /tmp
echo > $SIM/lcd/counters
doctor pc
step pc-counters cat $SIM/lcd/counters
modprobe textlcd-i2c
echo hd44780-pcf8574 0x27 > $(echo /sys/bus/i2c/devices/i2c-*)/new_device
/lib/systemd/systemd-udevd --daemon
cure added
echo Added > /dev/lcd
step added-glass cat $SIM/lcd/text
mv /tmp/firmware /boot
"""

PARALLEL_LINE = """
panel lcd pcf8574 addr=0x3f
start_udev
doctor parallel
step parallel-user as pi textlcd-doctor
echo remove lcd > $SIM/control
panel adafruit mcp23008
doctor at-0x20
step at-0x20-counters cat $SIM/adafruit/counters
"""

MISTAKES = ("textlcd-gpio,pin_rs=38,pin_en=40",
            "textlcd-gpio,node_name=dimmed,pin_rs=4,pin_en=5,pin_d4=22,"
            "pin_d5=23,pin_d6=16,pin_d7=17", POTENTIOMETER,
            "textlcd-i2c,addr=0x20", "textlcd-i2c,addr=0x60",
            "textlcd-st7032,addr=0x62")
MISTAKEN = """
panel mjkdz pcf8574 addr=0x20 rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3
panel grove i2c chip=aip31068 rgb=0x60
start_udev
cure mistakes
step driver-at-0x60 ls /sys/bus/i2c/devices/*-0060/driver
"""
# The doctor's lines for 0x20, each on its own board
AT_0X20 = """
panel adafruit mcp23008
panel mjkdz pcf8574 addr=0x21 rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3
panel clone i2c chip=aip31068 addr=0x3d
start_udev
for lcd in /dev/lcd /dev/lcd[0-9]; do printf '\\fWorks' > $lcd; done
for name in adafruit mjkdz; do step $name-glass cat $SIM/$name/text; done
step clone-glass cat $SIM/clone/text
doctor clone
"""


class DoctorTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        """Install what textlcd-dkms has, which is not the command."""
        cls.machine = debian_guest.installed(cls.enterClassContext)
        command = cls.machine.path / "usr/bin/textlcd"
        command.rename(command.with_suffix(".absent"))
        cls.steps = {}

    @classmethod
    def boot(cls, script, *overlays):
        machine = debian_guest.copy_of(cls.machine, cls.enterClassContext)
        cls.steps |= machine.boot(HELPERS + script, overlays)

    def assert_says(self, name, *patterns, status=1):
        step = self.steps[name]
        for pattern in patterns:
            self.assertRegex(step.output, pattern)
        self.assertEqual(step.status, status, step.output)

    def counter(self, panel, name):
        counters = self.steps[f"{panel}-counters"].output
        return int(re.search(rf"^{name} (\d+)$", counters, re.M)[1])

    def assert_cured(self, name):
        self.assert_says(f"{name}-after", "No fault found", status=0)


class I2c(DoctorTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.boot(WRONG_ADDRESS, WRONG_LINE)
        advice = cls.steps["moved"].output
        line = (re.search("dtoverlay=(.*)", advice)[1] +
                re.search("20x4, add (.*)", advice)[1])
        stock = on_expander("nxp,pcf8574", 0x26)
        for name, source in (("textlcd-st7032", AQM),
                             ("hd44780-i2c-lcd", stock)):
            shutil.copy(products.compile_dts(source),
                        cls.machine.path / FIRMWARE / f"overlays/{name}.dtbo")
        cls.boot(BOARDS, line, "textlcd-i2c,addr=0x3c", AQM, stock,
                 LIT_BY_LP5521, on_expander("microchip,mcp23008", 0x20))

    def test_nothing_answers(self):
        self.assert_says("nobody", "failed: .*0x27", "Check SDA, SCL")

    def test_without_the_command_its_first_line_works(self):
        self.assert_says("moved", "answers at 0x3f", "firmware/config.txt")
        self.assertEqual(rows(self.steps["found"]), ["", "", "", "Found"])

    def test_with_the_command_it_leaves_the_board_to_setup(self):
        self.assert_says("with-command", "answers at 0x3c", "answers at 0x3f",
                         "sudo textlcd setup\n")
        self.assertNotIn("dtoverlay", self.steps["with-command"].output)

    def test_the_search_reads_and_writes_no_byte(self):
        self.assertEqual(self.counter("lcd", "bus_messages"), 1)
        self.assertEqual(self.counter("lcd", "bus_bytes"), 0)

    def test_the_search_keeps_away_from_other_addresses(self):
        self.assertEqual(self.counter("eeprom", "bus_messages"), 0)

    def test_the_search_leaves_no_module_loaded(self):
        self.assertNotIn("i2c_dev", self.steps["modules"].output)

    def test_without_a_search_it_says_where_the_chip_can_be(self):
        self.assert_says("no-tools", "apt install i2c-tools", "0x38 to 0x3f")
        self.assert_says("no-quick-write", "cannot be searched", "to 0x3f")

    def test_an_orient_module_taken_for_a_backpack(self):
        line = "Orient.*\n *dtoverlay=textlcd-rw1063-i2c,addr=0x3c\n"
        self.assert_says("orient", "answers at 0x3c", line)
        self.assert_says("boards", "NOTE: .* at 0x3c may be another", line)

    def test_a_controller_with_its_own_i2c(self):
        self.assert_says("boards", "answers at 0x3e.*\n.*give it addr=0x3e",
                         "dtoverlay=textlcd-st7032,addr=0x3e\n")

    def test_the_weak_acknowledge_of_an_aqm(self):
        self.assert_says("expander", "AQM0802 .* too weakly", "PCA9515")
        self.assertNotIn("AQM", self.steps["nobody"].output)

    def test_chips_that_the_kernel_has_no_driver_for(self):
        self.assert_says(
            "boards", r"backlight chip .*\(national,lp5521\) has no driver",
            r"expander .*\(microchip,mcp23008\) has no driver")

    def test_an_expander_whose_driver_is_not_loaded(self):
        self.assert_says("boards", "sudo modprobe gpio_pcf857x")

    def test_a_stock_overlay_with_the_wrong_address(self):
        self.assert_says("expander", r"\(nxp,pcf8574\) has not started",
                         "give it addr=0x25 in /boot/firmware/config.txt")


class WrongLines(DoctorTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.boot(PARALLEL_LINE, "textlcd-amc1602b", I2C_ON)
        cls.boot(MISTAKEN, *MISTAKES)
        offered = cls.steps["at-0x20"].output
        adafruit, mjkdz = (
            re.search(f"{board} backpack\n *dtoverlay=(.*)", offered)[1]
            for board in ("MCP23008", "GY-I2CLCD"))
        cls.boot(AT_0X20, adafruit, mjkdz.replace("0x20", "0x21"),
                 "textlcd-aip31068,no_leds,addr=0x3d")

    def test_a_parallel_modules_line_for_a_backpack(self):
        self.assert_says("parallel", "dtoverlay=textlcd-i2c,addr=0x3f\n",
                         "sudo textlcd setup\n", status=0)
        self.assertNotIn("No fault found", self.steps["parallel"].output)
        self.assert_says("parallel-user", "bus too: sudo textlcd-doctor",
                         "only four wires", status=0)

    def test_the_lines_for_0x20_work_and_cost_the_chip_no_byte(self):
        for name in "adafruit", "mjkdz":
            self.assertEqual(rows(self.steps[f"{name}-glass"]), ["Works", ""])
        self.assertEqual(self.counter("at-0x20", "bus_bytes"), 0)

    def test_a_controller_at_another_controllers_address_is_no_fault(self):
        self.assertEqual(rows(self.steps["clone-glass"]), ["Works", ""])
        self.assert_says("clone", "NOTE: the aip31068 is made for 0x3e, so",
                         status=0)

    def test_the_common_pin_map_at_0x20(self):
        self.assert_says("mistakes", "NOTE: .* 0x20 may be another board",
                         "=textlcd-i2c,mjkdz,addr=0x20\n")

    def test_each_pin_is_printed_both_ways(self):
        self.assert_says(
            "parallel",
            r"pin_rs=20 +GPIO 20 is header pin 38 \(header pin 20 is GND\)",
            r"pin_d7=26 +GPIO 26 is header pin 37 \(header pin 26 is GPIO 7\)",
            status=0)

    def test_header_pins_as_gpios(self):
        self.assert_says("mistakes", "PROBLEM: the header ends at GPIO 27",
                         "pin_en=40 +GPIO 40 is not on the header",
                         "write: pin_rs=20,pin_en=21\n")

    def test_an_address_that_the_chip_cannot_have(self):
        self.assert_says("mistakes", "no .*pcf8574 can be at 0x60.*\n.*backli",
                         "no st7032 can be at 0x62: it is at 0x3e\n",
                         "dtoverlay=textlcd-aip31068,addr=0x3e\n")
        self.assertIn("No such file", self.steps["driver-at-0x60"].output)

    def test_a_potentiometer_without_a_driver(self):
        self.assert_says("mistakes", r"\(microchip,mcp4531-103\) has no driv",
                         "Raspberry Pi OS has none", "pin_contrast_pwm")


class OneDisplay(DoctorTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.boot(ONE_DISPLAY, ONE_OVERLAY)

    def test_ordinary_file_in_place_of_the_device(self):
        self.assert_says("file", "/dev/lcd is an ordinary file")
        self.assert_cured("file")
        self.assertEqual(rows(self.steps["file-glass"])[0], "Through")

    def test_32_bit_system_on_a_64_bit_kernel(self):
        self.assert_says("32-bit", "Install the 64-bit system", "arm_64bit=0")
        self.assertNotIn("linux-headers", self.steps["32-bit"].output)

    def test_not_built(self):
        self.assert_says("not-built", "textlcd-gpio is not built",
                         r"apt install linux-headers-\d", "dkms autoinstall")
        self.assert_says("no-dkms", "not built", "sudo make install")

    def test_not_loaded(self):
        self.assert_says("not-loaded", "textlcd-gpio is built but not loaded")

    def test_deferred(self):
        self.assert_says("not-loaded-after", "auxdisplay is deferred: .*"
                         "(?i:pwm)")

    def test_reasons_need_root(self):
        self.assert_says("not-root", "only root", "sudo textlcd-doctor")

    def test_udev_rule_not_applied(self):
        self.assert_says("no-rule", "no permission: udev has not")
        self.assert_cured("no-rule")

    def test_not_a_member(self):
        self.assert_says("not-member", "sudo usermod -aG video visitor")

    def test_member_since_logging_in(self):
        self.assert_says("old-session", "session began before pi joined")

    def test_dark(self):
        self.assert_says("dark", "backlight .* at 0", "contrast .* at 0")
        self.assert_cured("dark")

    def test_pattern_fills_the_glass(self):
        ruler = "4567890123456789>"
        self.assert_says("pattern", f"\n4£█{ruler}\n", status=0)
        self.assertEqual(rows(self.steps["pattern-glass"]), [
            f"row {row} 3{row + 1} ed ff {ruler.encode().hex(' ')}"
            for row in range(4)])

    def test_pattern_tells_the_roms_apart(self):
        self.assert_says("pattern-a02", "^row 0 31 a3 ", status=0)
        self.assert_says("pattern-cyrillic", "^row 0 31 cf ", status=0)

    def test_pattern_puts_the_encoding_back(self):
        self.assertEqual(rows(self.steps["encoding"]), ["raw"])

    def test_pattern_needs_permission(self):
        self.assert_says("pattern-refused", "no permission")

    def test_contrast_steps_from_faint_to_dark_and_back(self):
        self.assertEqual(rows(self.steps["contrast-seen"]),
                         [f"{step * 10} v0 {40 - step * 4}"
                          for step in range(11)])
        self.assertEqual(rows(self.steps["contrast-after"]), ["60"])


class Zeros(DoctorTest):
    def test_a_level_that_is_meant_to_be_0_is_no_problem(self):
        self.boot(ZEROS, *ZERO_OVERLAYS)
        self.assertEqual(rows(self.steps["levels"]), ["0"] * 3)
        self.assert_says("zeros", "NOTE: the backlight .* at 0",
                         "(?s)(NOTE: the contrast .*){3}", status=0)


class OverlaysAndProbes(DoctorTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.boot(NO_NODE + NO_LINE, I2C_ON)
        cls.boot(STOCK_AND_BACKPACK, debian_guest.STOCK_OVERLAY, "textlcd-i2c")
        cls.boot(BAD_NODES, *BAD_OVERLAYS)

    def test_not_a_raspberry_pi(self):
        self.assert_says("no-config", "no overlay.*no config.txt",
                         "sudo textlcd setup --bus N", "new_device")

    def test_no_overlay(self):
        self.assert_says("no-line", "no overlay.*names no display",
                         "sudo textlcd setup\n.*package textlcd-tools")
        self.assertNotIn("amc1602b", self.steps["no-line"].output)

    def test_no_overlay_and_a_backpack_that_answers(self):
        self.assert_says("unnamed", "answers on I2C at 0x3f.*\n.*\n.*\n"
                         " *dtoverlay=textlcd-i2c,addr=0x3f\n")
        self.assertEqual(self.counter("unnamed", "bus_bytes"), 0)

    def test_the_buses_of_a_pc_are_listed_and_not_searched(self):
        self.assert_says("pc", r"i2c-\d is textlcd-sim")
        self.assertEqual(self.counter("pc", "bus_messages"), 0)

    def test_new_device_with_the_wrong_address(self):
        self.assert_says("added", r"probe of \d-0027 failed", "at 0x3f")
        self.assert_cured("added")
        self.assertEqual(rows(self.steps["added-glass"]), ["Added", ""])

    def test_overlay_not_applied(self):
        self.assert_says("no-line-after", "textlcd-i2c.*not applied", "reboot")

    def test_overlay_not_on_the_firmware_partition(self):
        self.assert_says("no-file", "textlcd-i2c.dtbo is missing")
        self.assert_says("no-file-after", "not applied")

    def test_overlay_not_where_os_prefix_says(self):
        self.assert_says("prefix", "missing from /boot/firmware/current/over")
        self.assert_says("prefix-after", "not applied")

    def test_an_os_prefix_without_a_readme_shares_the_overlays(self):
        self.assert_says("prefix-shared", "not applied")

    def test_overlay_left_empty_by_a_power_cut(self):
        self.assert_says("empty-file", "textlcd-i2c.dtbo is missing.*empty")
        self.assert_says("empty-file-after", "not applied")

    def test_debians_own_image(self):
        self.assert_says("debian", "tee -a .* /etc/default/raspi-firmware-cus")
        self.assertNotIn("will erase", self.steps["debian-after"].output)
        self.assert_says("debian-erased", "kernel update will erase",
                         "dtoverlay=textlcd-i2c\n")

    def test_a_saved_display_that_is_not_running(self):
        self.assert_says("saved-elsewhere", "0x27 +not running: its bus",
                         "sudo textlcd setup --restore")
        self.assert_says("saved-wrongly", "PROBLEM: line 2 of .*'bakpack'")

    def test_ordinary_file_and_no_display(self):
        self.assert_says("file-alone", "/dev/lcd is an ordinary file")
        self.assertNotIn("ordinary", self.steps["file-alone-after"].output)

    def test_misspelt_overlay(self):
        self.assert_says("misspelt", "textlcd-amc1620b, .*no such overlay")

    def test_a_line_that_the_firmware_may_misread(self):
        self.assert_says("spaced", "textlcd-gpio.*not applied", "may misread")
        self.assertNotIn("misread", self.steps["no-line-after"].output)

    def test_the_firmware_partition_is_not_mounted(self):
        self.assert_says("not-mounted", "sudo mount /boot/firmware")

    def test_bus_off(self):
        self.assert_says("bad-nodes", "display@27 is off", "i2c_arm=on")

    def test_in_tree_driver(self):
        self.assert_says("both", "in-tree hd44780 driver holds")
        self.assert_cured("both")

    def test_no_backpack(self):
        self.assert_says("both", "failed: .*answers.*0x27")

    def test_impossible_size(self):
        self.assert_says("bad-nodes", "auxdisplay failed: .*display-width")

    def test_pin_in_use(self):
        self.assert_says("bad-nodes", r"spi\d.\d failed: .*\n.*Another device")

    def test_reason_gone_from_the_log(self):
        self.assert_says("no-log", "no longer says why", "auxdisplay .*/bind")

    def test_bus_error(self):
        self.assert_says("bus-error", r"the bus to /dev/lcd\d? fails")

    def test_pattern_needs_a_display(self):
        for name in ("no-display", "other-device", "in-tree-pattern"):
            self.assert_says(name, "is not a textlcd display")

    def test_contrast_not_wired(self):
        self.assert_says("no-contrast", "not wired", "potentiometer")

    def test_bad_option(self):
        self.assert_says("bad-option", "^usage", status=2)
