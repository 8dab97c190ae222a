# SPDX-License-Identifier: GPL-2.0
"""What setup edits and decides, on the host under ASan and UBSan."""

import functools
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import overlay
from harness import host, needs, products

BACKPACK = "textlcd-i2c,addr=0x27"
LINE = f"dtoverlay={BACKPACK}\n"
# Users have files like this one, so it must stay readable as it is.
FORMAT_1 = """\
# Displays to create at boot. See textlcd-setup(1).
format 1
display 0x27 backpack 20x4 plain pci0000:00/0000:00:1f.4:SMBus_I801
display 0x3f backpack 16x1-split oled platform/i2c-1:i2c-*
display 0x3e grove-v5 16x2 plain platform/soc/i2c:bcm2835
"""
SAVED_NAMES = """backpack backpack-low mjkdz lcdproc joyit adafruit-backpack
grove grove-v5 waveshare-rgb waveshare-mono dfrobot-mono dfrobot-rgb-v2
aip31068 st7032 st7036 us2066 rw1063""".split()


@functools.cache
def program():
    needs.install("make", "gcc", "libc6-dev")
    path = host.BUILD / "setup/edit-text"
    with host.locked(path):
        host.run("make", "-s", "-C", host.ROOT / "tests/setup",
                 f"BUILD={host.BUILD}", path)
    return path


def run(*words, text=""):
    return subprocess.run([program(), *words], input=text.encode(), check=True,
                          stdout=subprocess.PIPE).stdout.decode()


class SetupText(unittest.TestCase):
    maxDiff = None

    def edits(self, old, new, wish=BACKPACK, job="overlay"):
        """Assert the result, and that a second run leaves it so."""
        text, summary = run(job, wish, text=old).split("\0")
        self.assertEqual(text, new)
        self.assertEqual(bool(summary), old != new)
        self.assertEqual(run(job, wish, text=new), f"{new}\0")
        return summary

    def appends(self, old, added=LINE, **options):
        self.edits(old, old + added, **options)

    def test_the_line_goes_where_every_model_reads_it(self):
        self.appends("")
        self.appends("[cm4]\notg_mode=1\n[all]\n")
        for end in ("[pi4]", "[none]", "[all]\n[gpio4=1]", "include a.txt"):
            self.appends(f"{end}\n", f"[all]\n{LINE}")

    def test_files_as_people_save_them(self):
        self.appends("a=1", f"\n{LINE}")
        self.appends("a=1\r\nb=2", f"\r\ndtoverlay={BACKPACK}\r\n")
        for old in (f"\ufeff{LINE}", f" \t{LINE}", LINE.strip(),
                    LINE.replace("\n", " \r\n"), LINE.replace(",", ":"),
                    "dtoverlay=textlcd-i2c\ndtparam=addr=0x27\n"):
            self.appends(old, "")

    def test_other_displays_and_dead_lines_stay(self):
        for old in (f"#{LINE}", f"[none]\n{LINE}[all]\n",
                    "dtoverlay=textlcd-i2c,addr=0x3f\n",
                    "dtoverlay=textlcd-i2c\ndtparam=addr=0x3f\n",
                    f"dtoverlay={BACKPACK},i2c-path=/i2c@0\n",
                    "dtoverlay=textlcd-gpio\n", "dtoverlay=textlcd-i2cx\n"):
            self.appends(old)
        self.appends("dtoverlay=textlcd-spi,cs=1\n", "dtoverlay=textlcd-spi\n",
                     wish="textlcd-spi")

    def test_a_wrong_line_is_replaced_and_keeps_the_user_s_parameters(self):
        summary = self.edits(
            'a=1\ndtoverlay=textlcd-i2c,pin_rs=6,boot_message="a,mjkdz"\n'
            "dtparam=display_width=20,audio=on\ndtparam=addr=39\nb=2\n",
            f'a=1\ndtoverlay={BACKPACK},boot_message="a,mjkdz"\n'
            "dtparam=audio=on\nb=2\n")
        self.assertEqual(re.findall(r"^  (.) ", summary, re.M), list("-+-+-"))
        self.edits("dtoverlay=textlcd-adafruit-plate,addr=0x27,mono\n", LINE)
        self.edits("dtoverlay=textlcd-gpio,pin_rs=5,bl_active_low\n",
                   "dtoverlay=textlcd-gpio,ws0010,pin_rs=5,bl_active_low\n",
                   wish="textlcd-gpio,ws0010")

    def test_a_second_line_for_the_same_place_is_commented_out(self):
        self.edits(LINE * 2, f"{LINE}#{LINE}")
        self.edits(f"[pi5]\n{LINE}dtparam=scroll\n",
                   f"[pi5]\n#{LINE}dtoverlay=\ndtparam=scroll\n[all]\n{LINE}")

    def test_a_long_line_goes_on_as_dtparam(self):
        fits = f"{BACKPACK},i2c-path=/{'x' * 56}"
        self.assertEqual(len(f"dtoverlay={fits}"), 98)
        self.appends("", f"dtoverlay={fits}\n", wish=fits)
        self.appends("", f"{LINE}dtparam=i2c-path=/{'x' * 57}\n",
                     wish=f"{fits}x")

    def test_the_summary_cannot_drive_a_terminal(self):
        old = "dtoverlay=textlcd-i2c,mjkdz=\033[2J\n"
        self.assertNotIn("\033", self.edits(old, LINE))

    def test_switching_i2c_on(self):
        on = "dtparam=i2c_arm=on\n"
        for old in (on, "dtparam=audio=on,i2c\n"):
            self.appends(old, "", job="i2c")
        for old in ("", f"#{on}", f"{on}dtparam=i2c_arm=off\n",
                    f"[pi5]\n{on}[all]\n"):
            self.appends(old, on, job="i2c")

    def test_format_1_is_read(self):
        expected = """\
hd44780-pcf8574 textlcd-i2c,addr=0x27,display_width=20,display_height=4 \
pci0000:00/0000:00:1f.4:SMBus_I801
ws0010-pcf8574 textlcd-i2c,addr=0x3f,ws0010,display_width=16,display_height=1,\
split_row platform/i2c-1:i2c-*
aip31068 textlcd-aip31068,grove_v5,addr=0x3e platform/soc/i2c:bcm2835
"""
        self.assertEqual(run("read", text=FORMAT_1), expected)
        windows = "\ufeff" + FORMAT_1.replace("\n", "\r\n")
        self.assertEqual(run("read", text=windows), expected)
        named = re.findall(r"^(\S+) \S+ [^-]", run("boards"), re.M)
        self.assertLessEqual(set(SAVED_NAMES), set(named))

    def test_a_saved_file_that_is_wrong(self):
        self.assertEqual(run("read", text="format 2\n"), "unreadable\n")
        for line in ("0x60 backpack 16x2 plain a", "0x27 gpio 16x2 plain a",
                     "0x27 mjkdz 16x2 oled a", "0x3e grove 16x2 oled a",
                     "0x27 backpack 16x9 plain a", "0x27 backpack 16x2 plain",
                     f"0x27 backpack 16x2 plain {'a' * 600}"):
            self.assertEqual(run("read", text=f"format 1\ndisplay {line}"),
                             "nonsense\n", line)

    def test_saving_replaces_only_the_same_display(self):
        first = FORMAT_1.splitlines(keepends=True)[:3]
        self.edits("", "".join(first), first[2], "save")
        changed = first[2].replace("backpack", "mjkdz")
        self.edits(FORMAT_1, FORMAT_1.replace(first[2], "") + changed, changed,
                   "save")
        other = first[2].replace("I801", "other")
        self.edits(FORMAT_1, FORMAT_1 + other, other, "save")

    def test_a_bus_is_known_by_what_outlasts_a_reboot(self):
        def bus(parent, name):
            return run("bus", parent, text=name)

        for parent, name in (
                ("usb1/1-2/1-2:1.0/0003:10C4:EA90.000{}", "CP2112 hidraw{}"),
                ("usb1/1-2/1-2:1.0", "i2c-tiny-usb at bus 001 device 00{}"),
                ("platform/soc/i2c/i2c-{}", "i2c-{}-mux (chan_id 3)")):
            self.assertEqual(bus(parent.format(1), name.format(1)),
                             bus(parent.format(7), name.format(7)))
        for parent, name in (("platform/i2c-{}", "i2c-{}"), ("usb1/1-{}", "a"),
                             ("a/i2c-1", "i2c-1-mux (chan_id {})")):
            self.assertNotEqual(bus(parent.format(1), name.format(1)),
                                bus(parent.format(7), name.format(7)))

    def test_sizes(self):
        for text in ("20x4", "20 X 4", "20×4", "20*4"):
            self.assertEqual(run("size", text), "20x4\n")
        for text in ("80x1", "40x2", "16x1-split"):
            self.assertEqual(run("size", text), f"{text}\n")
        for text in ("", "16", "16x", "x2", "0x2", "16x0", "16x5", "40x4",
                     "-16x2", "16x2-split", "15x1-split", "16x2x", "9" * 30):
            self.assertEqual(run("size", text), "no\n", text)

    def test_each_board_is_as_its_overlay_and_the_driver_say(self):
        driver = "".join(path.read_text() for path in (
            host.ROOT / "drivers/auxdisplay/textlcd/bus").glob("*.c"))
        for line in run("boards").splitlines():
            _, size, i2c_name, spec = line.split()
            name, *parameters = spec.split(",")
            with self.subTest(spec), tempfile.NamedTemporaryFile() as file:
                Path(file.name).write_bytes(
                    overlay.settle(products.overlay(name), parameters))
                node, = (node.props for _, node in
                         overlay.read_dtb(Path(file.name)).walk()
                         if "display-width-chars" in node.props)
                self.assertEqual(size, "{}x{}".format(
                    *overlay.cells(node["display-width-chars"]),
                    *overlay.cells(node["display-height-chars"])))
                if i2c_name != "-":
                    self.assertIn(f'"{i2c_name}"', driver)
