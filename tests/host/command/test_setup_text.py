# SPDX-License-Identifier: GPL-2.0
"""What setup edits and decides, on the host under ASan and UBSan."""

import functools
import re
import subprocess
import unittest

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
FORMAT_2 = """\
format 2
display 0x20 mjkdz 16x2 plain usb1/1-2:CP2112 label=Front number=1 rom=a02 \
default_backlight=50
"""
SAVED_NAMES = """backpack backpack-low mjkdz lcdproc joyit adafruit-backpack
grove grove-v5 waveshare-rgb waveshare-mono dfrobot-mono dfrobot-rgb-v2
aip31068 st7032 st7036 us2066 rw1063""".split()


@functools.cache
def program(name="edit-text"):
    needs.install("make", "gcc", "libc6-dev")
    path = host.BUILD / "setup" / name
    with host.locked(path):
        host.run("make", "-s", "-C", host.ROOT / "tests/setup",
                 f"BUILD={host.BUILD}", path)
    return path


def run(*words, text=""):
    return subprocess.run([program(), *words], input=text.encode(), check=True,
                          stdout=subprocess.PIPE).stdout.decode()


def described(spec):
    """Return an overlay's size, address, GPIOs and pin map, as "boards" does.
    """
    name, *parameters = spec.split(",")
    tree = overlay.parse_dtb(overlay.settle(products.overlay(name),
                                            parameters))
    nodes = [node.props for _, node in tree.walk()]
    node, = (props for props in nodes if "display-width-chars" in props)
    expander = next((props for props in nodes if "gpio-controller" in props),
                    None)

    def cells(props, key):
        return list(overlay.cells(props.get(key, [])))

    size = "{}x{}".format(*cells(node, "display-width-chars"),
                          *cells(node, "display-height-chars"))
    lines = [gpio for key in ("rs-gpios", "enable-gpios", "data-gpios")
             for gpio in cells(node, key)[1::3]]
    address, pins = cells(expander or node, "reg"), "-"
    if "spi-max-frequency" in node:
        address, pins = [0], f"rs={lines[0]},cs={8 - address[0]}"
    elif not address:
        address = [0]
        pins = "rs={},e={},d4={},d5={},d6={},d7={}".format(*lines)
    bits = "".join(map(str, cells(node, "hit,pin-map")))
    low = "hit,backlight-active-low" in node
    return size, address[0], pins, bits + "HL"[low] if bits else "-"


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
                   f"[pi5]\n#{LINE}#dtparam=scroll\n[all]\n"
                   f"dtoverlay={BACKPACK},scroll\n")

    def test_a_bare_overlay_is_never_left_first(self):
        """There, it would keep a HAT's overlay from loading."""
        for old, new in (
            (f"{LINE}dtparam=audio=on\n", f"#{LINE}dtparam=audio=on\n"),
            (f"{LINE}dtoverlay=\na=1\n", f"#{LINE}#dtoverlay=\na=1\n"),
            (f"dtoverlay=\n{LINE}", f"dtoverlay=\n#{LINE}"),
            (f"[pi4]\ndtoverlay=a\n[all]\n{LINE}dtparam=spi\n",
             f"[pi4]\ndtoverlay=a\n[all]\n#{LINE}dtparam=spi\n"),
            (f"dtoverlay=a\n{LINE}dtparam=rom=a02,spi\n",
             f"dtoverlay=a\n#{LINE}dtoverlay=\n#dtparam=rom=a02,spi\n"
             "dtparam=spi\n"),
        ):
            self.edits(old, new, job="remove")

    def test_a_comment_after_a_value_stays_one(self):
        self.edits(f"dtoverlay={BACKPACK} # LCD, front panel\n",
                   f"# LCD, front panel\n{LINE}")
        self.edits(f"{LINE}dtparam=rom=a02,spi\t#mine, too\n",
                   f"dtoverlay={BACKPACK},rom=a02\n#mine, too\ndtparam=spi\n")
        self.appends(f'dtoverlay={BACKPACK},boot_message="a #1, b"\n', "")
        self.appends("dtoverlay=textlcd-i2c,boot_message=Rack #3,addr=0x3f\n")

    def test_another_spelling_of_the_display_is_not_added_to(self):
        for old in ("dtoverlay = textlcd-i2c", "dtoverlay= textlcd-i2c",
                    "dtoverlay=hd44780-i2c-lcd"):
            self.edits(f"{old}\n", LINE)
        self.edits("dtoverlay=hd44780-lcd,pin_rs=7\n",
                   "dtoverlay=textlcd-gpio,pin_rs=7\n", wish="textlcd-gpio")

    def test_one_model_s_setting_stays_under_its_filter(self):
        rest = "[pi5]\ndtparam=bl_pwm_channel=2\n[all]\n"
        self.edits(f"dtoverlay=textlcd-i2c,joyit,pin_bl_pwm=18\n{rest}",
                   f"dtoverlay={BACKPACK},pin_bl_pwm=18\n{rest}")

    def test_a_board_s_other_names_are_understood(self):
        self.appends("dtoverlay=textlcd-st7032,aqm1602\n", "",
                     wish="textlcd-st7032,display_width=16")
        self.edits("dtoverlay=textlcd-st7036,dogm162_5v\n",
                   "dtoverlay=textlcd-st7036,dogm162,dogm162_5v,label=a\n",
                   wish="textlcd-st7036,dogm162,label=a")

    def test_every_overlay_s_parameters_are_known(self):
        names = {name for dts in (host.ROOT / "dts").glob("*.dts") for name in
                 overlay.Overlay(products.overlay(dts.stem)).overrides}
        self.assertEqual(run("unknown", *names, "audio"), "audio\n")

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
        for text in (windows, FORMAT_1.replace("\n", "\r"),
                     FORMAT_1.replace("\n", " # mine\n"),
                     FORMAT_1.replace("0x27", "39").replace("0x3", "3"),
                     FORMAT_1.replace("format", "Format")
                     .replace("backpack 20x4", "Backpack 2004")):
            self.assertEqual(run("read", text=text), expected)
        named = re.findall(r"^(\S+) \S+ [^-]", run("boards"), re.M)
        self.assertLessEqual(set(SAVED_NAMES), set(named))

    def test_format_2_is_read(self):
        self.assertEqual(run("read", text=FORMAT_2), (
            "hd44780-mjkdz textlcd-i2c,mjkdz,addr=0x20,label=Front,number=1,"
            "rom=a02,default_backlight=50 usb1/1-2:CP2112\n"))

    def test_a_saved_file_that_is_wrong(self):
        self.assertEqual(run("read", text="format 3\n"), "unreadable\n")
        for word, line in (
                ("'0x60'", "0x60 backpack 16x2 plain a"),
                ("'gpio'", "0x27 gpio 16x2 plain a"),
                ("'oled'", "0x27 mjkdz 16x2 oled a"),
                ("'oled'", "0x3e grove 16x2 oled a"),
                ("'16x9'", "0x27 backpack 16x9 plain a"),
                ("'40x4'", "0x27 backpack 40x4 plain a"),
                ("the bus", "0x27 backpack 16x2 plain"),
                ("the bus", f"0x27 backpack 16x2 plain {'a' * 600}"),
                ("'label=../a'", "0x27 backpack 16x2 plain a label=../a"),
                ("'front'", "0x27 backpack 16x2 plain a front")):
            self.assertRegex(run("read", text=f"format 1\ndisplay {line}"),
                             rf"\Awrong: {word} .*; write .*\n\Z")

    def test_saving_replaces_only_the_same_display(self):
        first = FORMAT_1.splitlines(keepends=True)[:3]
        self.edits("", "".join(first), first[2], "save")
        changed = first[2].replace("backpack", "mjkdz")
        self.edits(FORMAT_1, FORMAT_1.replace(first[2], changed), changed,
                   "save")
        other = first[2].replace("I801", "other")
        self.edits(FORMAT_1, FORMAT_1 + other, other, "save")

    def test_format_2_is_written_only_when_it_is_needed(self):
        line = FORMAT_2.partition("\n")[2]
        self.edits(FORMAT_1, FORMAT_1.replace("format 1", "format 2") + line,
                   line, "save")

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
        for text in ("20x4", "20 X 4", "20×4", "20*4", "2004", " 2004\r",
                     "LCD2004A", "20 by 4"):
            self.assertEqual(run("size", text), "20x4\n")
        for text in ("80x1", "40x2", "40x4", "16x1-split"):
            self.assertEqual(run("size", text), f"{text}\n")
        for text in ("", "16", "16x", "x2", "0x2", "16x0", "16x5", "41x4",
                     "-16x2", "16x2-split", "15x1-split", "16x2x", "9" * 30):
            self.assertEqual(run("size", text), "no\n", text)

    def test_pins(self):
        spy = "rs=7,e=8,d4=25,d5=24,d6=23,d7=18"
        for text in ("7,8,25,24,23,18", "7 8 25 24 23 18", spy.upper(),
                     "GPIO 7, GPIO 8, BCM25; 24,23,18,",
                     "db7=18 en = 8 pin_rs=7 d4=25 d5=24 d6=23"):
            self.assertEqual(run("pins", text), f"{spy}\n")
        self.assertEqual(run("header-pins", "26,24,22,18,16,gpio18,bl=32"),
                         f"{spy},bl=12\n")
        self.assertEqual(run("pins", "2,3,4,5,6,7,8,9,10,11"),
                         "rs=2,e=3,d4=8,d5=9,d6=10,d7=11,"
                         "d0=4,d1=5,d2=6,d3=7\n")
        for text in ("", "7", "rs=", "rs=-1", "rs=99", "=7", "rs=7,rs=8",
                     "a,b,c,d,e,f", "rs=" + "9" * 99):
            self.assertEqual(run("pins", text), "no\n", text)

    def test_no_byte_sent_to_an_unknown_backpack_raises_its_e(self):
        source = "".join((host.ROOT / "tools/textlcd/i2c" / name).read_text()
                         for name in ("backpack.h", "identify.c"))
        maps = re.findall(r" (\d{8})[HL]$", run("boards"), re.M)
        self.assertTrue(maps)
        for name in "PORT_AT_REST", "SPARE_REGISTER", "TEST_VALUE":
            byte, = re.findall(rf"#define {name}\t(.*)", source)
            for pin_map in maps:
                self.assertFalse(int(byte, 16) >> int(pin_map[2]) & 1,
                                 f"{name} raises P{pin_map[2]}")

    def test_each_board_is_as_its_overlay_and_the_driver_say(self):
        source = host.ROOT / "drivers/auxdisplay/textlcd/bus/i2c.c"
        common, = re.findall(r"COMMON_PINS\t(.*)", source.read_text())
        driver = source.read_text().replace("COMMON_PINS", common)
        for line in run("boards").splitlines():
            name, size, i2c_name, spec, address, pins, pin_map = line.split()
            with self.subTest(name):
                facts = described(re.sub(",addr=[^,]*", "", spec))
                self.assertEqual((size, int(address), pins, pin_map), facts)
                if i2c_name != "-":
                    entry, = re.findall(rf'{{ "{i2c_name}",(.*)', driver)
                if pin_map != "-":
                    bits = "".join(re.findall(r"\b\d\b", entry))
                    low = "backlight_low" in entry
                    self.assertEqual(pin_map, bits + "HL"[low])
