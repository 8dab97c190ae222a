# SPDX-License-Identifier: GPL-2.0
"""The textlcd command on the host, under ASan and UBSan, with no display.

test_command_glass.py shows that what it writes reaches the glass.
"""

import fcntl
import functools
import os
import random
import re
import subprocess
import sys
import termios
import time
import unittest

from harness import needs
from harness.host import BUILD, ROOT, locked, run

FAKED = ("display_require", "setting_open", "setting_read", "setting_write",
         "write_file", "read_file", "network_address")
SANITIZE = "-O1 -g -Werror -fsanitize=address,undefined " \
           "-fno-sanitize-recover=all"
SIZES = ((8, 1), (8, 2), (16, 1), (16, 2), (16, 3), (16, 4), (20, 2), (20, 4),
         (40, 1), (40, 2), (40, 4))
MARKS = re.compile("^\ufeff|\x1b\\[L[{}]")


@functools.cache
def program(name="sanitized", flags=SANITIZE):
    needs.install("make", "gcc", "libc6-dev")
    folder = BUILD / f"command-{name}"
    wraps = " ".join(f"-Wl,--wrap={function}" for function in FAKED)
    source = ROOT / "tests/command/fake-display.c"
    # A new name has make link again.
    fake = folder / f"fake-{source.stat().st_mtime_ns}.o"
    with locked(folder):
        folder.mkdir(exist_ok=True)
        run("gcc", *flags.split(), "-c", "-o", fake, source)
        run("make", "-s", "-C", ROOT, "tools", f"BUILD={folder}", "CC=gcc",
            f"CFLAGS={flags}", f"LDFLAGS={wraps} {fake}")
    return folder / "textlcd"


def environment(size="16x2", **more):
    return {"LCD": size, "ASAN_OPTIONS": "detect_leaks=0:exitcode=99",
            "UBSAN_OPTIONS": "exitcode=99", "PATH": "/nonexistent", **more}


def textlcd(*words, data=b"", **env):
    return subprocess.run([program(), *words], input=data, timeout=60,
                          capture_output=True, env=environment(**env))


def start(*words, **env):
    return subprocess.Popen([program(), *words], stdin=subprocess.PIPE,
                            stdout=subprocess.PIPE, bufsize=0,
                            env=environment(**env))


def feed(process, piece):
    """Return once the process has read the piece."""
    process.stdin.write(piece)
    while int.from_bytes(fcntl.ioctl(process.stdin, termios.FIONREAD,
                                     bytes(4)), sys.byteorder):
        time.sleep(0.001)


def resident_kib(process):
    """This file is exact, whereas the counts in "status" may lag."""
    with open(f"/proc/{process.pid}/smaps_rollup") as totals:
        return int(re.search(r"^Rss:\s*(\d+)", totals.read(), re.M)[1])


def split(output):
    return [tuple(write.split("=", 1))
            for write in output.decode().split("\0")[:-1]]


def rows_of(message):
    text = MARKS.sub("", message).rstrip("\n")
    return text.split("\n") if text else []


class Case(unittest.TestCase):
    def writes(self, *words, **options):
        done = textlcd(*words, **options)
        self.assertEqual((done.returncode, done.stderr), (0, b""), words)
        return split(done.stdout)

    def rows(self, *words, **options):
        return rows_of(self.writes(*words, **options)[-1][1])

    def assert_refused(self, status, said, *words, **options):
        done = textlcd(*words, **options)
        self.assertEqual((done.returncode, done.stdout), (status, b""), words)
        self.assertRegex(done.stderr.decode(), r"\Atextlcd: .+; .+\n\Z")
        self.assertIn(said, done.stderr.decode())


class Text(Case):
    LINES = ["Gruß… 21°C €", "", "„CAFÉ“ – 5 µA"]

    def saved(self):
        for end in "\n", "\r\n", "\r", "\r\r\n":
            for tail in "", end, end * 7, f"  {end}\x1a":
                yield (end.join(self.LINES) + tail).encode()
            text = end.join(self.LINES) + end
            yield text.encode("cp1252")
            for encoding in "utf-8", "utf-16-le", "utf-16-be":
                yield f"\ufeff{text}".encode(encoding)

    def test_a_text_is_the_same_however_it_was_saved(self):
        expected = self.writes("show", *self.LINES, size="20x4")
        self.assertEqual(rows_of(expected[0][1]), self.LINES)
        for data in self.saved():
            self.assertEqual(self.writes("show", data=data, size="20x4"),
                             expected, data)
        for data in list(self.saved())[:16]:
            self.assertEqual(self.rows("show", "--follow", data=data,
                                       size="20x4"), self.LINES, data)

    def test_it_may_come_a_byte_at_a_time(self):
        for encoding in "utf-8", "utf-16":
            with start("show") as process:
                for byte in "é🔋\x1b[1;31m!\r\nb".encode(encoding):
                    feed(process, bytes([byte]))
                (_, message), = split(process.communicate()[0])
            self.assertEqual(rows_of(message), ["é🔋!", "b"])

    def test_commands_in_one_pipe_may_differ(self):
        data = "łé\n".encode() + b"\xe9\n\xef\xbb\xbfx\n" + \
            "ü\n".encode("utf-16")
        self.assertEqual(self.rows("show", data=data, size="20x4"),
                         ["łé", "é", "x", "ü"])

    def test_it_stays_text(self):
        for given, shown in {
                "%s%n\\n": "%s%n\\n", "a\tb\a\b\f\x01\x7f\x9bc": "a bc",
                "\x1b[L-\x1b[Lx1y1;\x1b[LG0ff;a\x1b[L}": "a",
                "\x1b]0;title\aa\x1b]8;;x\x1b\\b\x1b(Bc\x1bc": "abc",
                "\x1b\x1b[1mé\x1b[": "é", "-5°C": "-5°C",
                "-- Menu --": "-- Menu --"}.items():
            self.assertEqual(self.writes("show", given), [
                ("message", f"\ufeff\x1b[L{{{shown}\x1b[L}}\n")])
        self.assertEqual(self.rows("show", "--", "--wrap"), ["--wrap"])

    def test_each_argument_is_a_row(self):
        self.assertEqual(self.rows("show", "", "a\r", "b\nc", "d",
                                   size="20x4"), ["", "a", "b", "c"])
        self.assertEqual(self.writes("show"), [("message", "\n")])

    def test_wrap(self):
        for text, rows in {
                "one two three four": ["one two", "three", "four"],
                "12345678  9": ["12345678", "9"],
                "a 1234567890": ["a", "12345678", "90"],
                "  123456789": ["  123456", "789"],
                "éééé e\u0301e\u0301e x": ["éééé e\u0301e\u0301e", "x"],
                "abcd 21℃": ["abcd", "21℃"],
                "x " * 99: ["x x x x"] * 4}.items():
            self.assertEqual(self.rows("show", "--wrap", text, size="8x4"),
                             rows)

    def test_the_ends_of_a_row(self):
        self.assertEqual(
            self.writes("row", "1", "--left", "▶ ", "--right= 3:07\x1b[m",
                        data=b"title\nmore\n"),
            [("row1", "\ufeff▶ \x1b[L{title\x1b[L} 3:07\n")])
        self.assertEqual(self.rows("row", "0", "--left", "a"), ["a"])

    def test_follow_shows_each_line_as_it_comes(self):
        for words, pages in (
                (["show"], [["a"], ["a", "b"], ["b"], ["", "c"]]),
                (["row", "1"], [["a"], ["b"], [], ["c"]])):
            with start(*words, "--follow") as process:
                for line, page in zip((b"a\n", b"b\r", b"\n\n", b"c\n"),
                                      pages):
                    feed(process, line)
                    (_, message), = split(process.stdout.read(4096))
                    self.assertEqual(rows_of(message), page)
                self.assertEqual(process.communicate()[0], b"")

    def test_any_bytes_give_one_clean_message(self):
        chance = random.Random(20)
        pieces = [b"\x1b", b"[", b"L", b"]", b"\r", b"\n", b" ", b"\xff\xfe",
                  b"\xd8\xd8", b"\xdc\xdc", b"\xf0\x9f", b"\xe2\x80\x8d",
                  b"\x80" * 500, "🔋".encode() * 300, b"x" * 1021, b"\0"]
        for _ in range(120):
            data = b"".join(chance.choice((*pieces, chance.randbytes(3)))
                            for _ in range(chance.randrange(30)))
            word = data.replace(b"\0", b"")
            words = chance.choice((
                ["show"], ["show", "--follow"], ["alert"],
                ["row", "0", b"--left=" + word, b"--right=" + word]))
            words = words + chance.choice(([], ["--wrap"]))
            for _, message in self.writes(
                    *words, data=data, size="%dx%d" % chance.choice(SIZES)):
                self.assertLess(len(message.encode()), 4096)
                self.assertNotRegex(MARKS.sub("", message),
                                    "[\0-\t\v-\x1f\x7f-\x9f]")

    def test_a_gigabyte_adds_under_256_kib(self):
        plain = program("plain", "-O2")
        line = b"one of many lines\n"
        block = line * 65536
        with subprocess.Popen([plain, "show"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0,
                              env=environment()) as process:
            # The second piece is read only when the first is dealt with.
            feed(process, line * 100)
            feed(process, line * 100)
            # Most of this is libc's own pages, which vary from run to run.
            small = peak = resident_kib(process)
            for _ in range(2 ** 30 // len(block) + 1):
                process.stdin.write(block)
                peak = max(peak, resident_kib(process))
            (_, message), = split(process.communicate()[0])
        self.assertEqual(rows_of(message), ["one of many lines"] * 2)
        self.assertLess(peak - small, 256)


class Drawing(Case):
    def test_a_bar_is_true_to_one_dot(self):
        data = "".join(f"{percent}\n" for percent in range(101))
        for cols, left in (8, ""), (16, "Vol "), (40, "é"):
            with start("bar", "--follow", "--left", left,
                       size=f"{cols}x2") as process:
                for percent, line in enumerate(data.splitlines(True)):
                    feed(process, line.encode())
                    (_, message), = split(process.stdout.read(4096))
                    bar = "".join(rows_of(message)).removeprefix(left)
                    self.assertRegex(bar, "^█*[▏▍▌▊]?$")
                    dots = sum(" ▏▍▌▊█".index(char) for char in bar)
                    self.assertAlmostEqual(
                        dots, percent * (cols - len(left)) / 20, delta=0.5)

    def test_a_percentage_as_people_write_it(self):
        for text in "42.5", "42,5", " 42.5 %", "42.50001%\r":
            self.assertEqual(self.rows("bar", text), ["██████▊"])

    def big(self, text, cols, rows, slots=8):
        """Return the rows of cells, with each glyph as its dots."""
        writes = dict(self.writes("big", text, size=f"{cols}x{rows}",
                                  SLOTS=str(slots)))
        glyphs = dict(re.findall(r"\[LG(\d)(\w{16});",
                                 writes.get("device", "")))
        self.assertTrue(all(int(slot) < slots for slot in glyphs))
        return [[glyphs[str(ord(char) % 8)] if char < "\t" else char
                 for char in row] for row in rows_of(writes["message"])]

    def test_big_text_is_as_tall_as_the_display_allows(self):
        for cols, rows in SIZES:
            for text in "12:34", "-9.5°", "80%", "23:58:59":
                drawn = self.big(text, cols, rows)
                height = sum(map(bool, drawn))
                self.assertLessEqual(max(map(len, drawn)), cols)
                self.assertLessEqual(len(drawn), rows)
                # Eight characters need 17 columns to be more than two rows.
                crowded = len(text) == 8 and cols == 16
                self.assertEqual(height, min(rows, 2) if crowded else rows,
                                 (text, cols, rows))

    def test_every_big_character_is_different(self):
        for cols, rows, before in ((40, 2, ""), (40, 3, ""), (40, 4, ""),
                                   (8, 2, "8888"), (16, 4, "8888")):
            drawn = {str(self.big(before + char, cols, rows))
                     for char in "0123456789-.:°%"}
            self.assertEqual(len(drawn), 15)

    def test_big_text_with_fewer_glyph_slots(self):
        heights = [sum(map(bool, self.big("21.5°", 20, 4, slots)))
                   for slots in range(9)]
        self.assertEqual(heights, [1, 1, 1, 4, 4, 4, 4, 4, 4])

    def test_big_text_that_fits_no_style_scrolls(self):
        self.assertEqual(self.rows("big", "8" * 200), ["8" * 200])

    def test_status_has_every_fact_on_every_geometry(self):
        host = os.uname().nodename
        for cols, rows in SIZES:
            for address in "10.0.0.7", "192.168.178.123", "2001:db8::1:2:3:4":
                shown = self.rows("status", "--once", size=f"{cols}x{rows}",
                                  ADDRESS=address, MILLIDEGREES="47500")
                self.assertLessEqual(len(shown), rows)
                words = " ".join(shown).split()
                for fact in host, address, "48°C":
                    self.assertEqual(words.count(fact), 1, shown)
                self.assertRegex(" ".join(shown), r"\b\d\d:\d\d\b")
                if rows > 1 and len(address) <= cols:
                    self.assertLessEqual(len(shown[1]), cols)


class Usage(Case):
    def test_bad_usage(self):
        for said, *words in (
                ("no command",), ("'paint'", "paint"),
                ("'--wrp'", "show", "--wrp"), ("'-d'", "show", "-d"),
                ("put -- before", "row", "0", "-inf"),
                ("'--wrap=1'", "show", "--wrap=1"),
                ("--follow", "show", "--follow", "x"), ("no row", "row"),
                ("'x?y'", "row", "x\ny"), ("'-1'", "row", "-1", "x"),
                ("'b'", "row", "0", "a", "b"), ("no text", "big"),
                ("digits", "big", "12a"), ("percentage", "bar"),
                *(("0 to 100", "bar", text) for text in (
                    "101", "100.01", "-1", "", ".", "nan", "1e1", "9" * 30)),
                *(("seconds", "alert", "--for", text, "x") for text in (
                    "-1", "soon", "86401", "5x", "25h", "")),
                ("no setting", "get", "../dev"), ("no setting", "set"),
                ("cannot be set", "set", "bus", "spi"),
                ("clip, wrap", "set", "overflow"), ("'x'", "keys", "x"),
                ("one of", "doctor", "--pattern", "--contrast")):
            self.assert_refused(2, said, *words)

    def test_failures(self):
        self.assert_refused(1, "16x2 and has no row 2", "row", "2", "x")
        self.assert_refused(1, "shorten", "bar", "5", "--left", "x" * 16)
        self.assert_refused(1, "'half'", "bar", "--follow", data=b"half\n")
        self.assert_refused(1, "textlcd-dkms", "doctor")

    def test_the_display_can_be_named_anywhere(self):
        for words in (["-d", "8x1", "show"], ["show", "-d", "8x1"],
                      ["show", "--device=8x1"]):
            self.assertEqual(self.rows(*words, "a", "b"), ["a"])

    def test_no_file_can_take_the_place_of_closed_output(self):
        """Else messages would be written to it, and it may be an I2C bus."""
        with subprocess.Popen([program(), "show"], stdin=subprocess.PIPE,
                              bufsize=0, env=environment(),
                              preexec_fn=lambda: os.closerange(1, 3)) as job:
            feed(job, b"a")
            for fd in 1, 2:
                self.assertEqual(os.readlink(f"/proc/{job.pid}/fd/{fd}"),
                                 "/dev/null")

    def test_an_alerts_time_is_put_back(self):
        for seconds, ms in (("1.5", "1500"), ("0", "0"), ("0.0001", "1"),
                            ("1,5S", "1500"), ("500ms", "500"),
                            ("2m", "120000")):
            self.assertEqual(self.writes("alert", "--for", seconds, ""), [
                ("alert_ms", ms), ("alert", "\n"), ("alert_ms", "3000")])

    def test_a_setting_takes_values_as_people_type_them(self):
        for name, pairs in {
            "backlight": "50=50 50%=50 ON=100 off=0 21,5=22 0.1=1 +7=+7",
            "idle_timeout_ms": "5=5 5s=5000 500MS=500 2m=120000 1,5s=1500",
            "scroll": "on=1 Off=0 yes=1 0=0",
            "geometry": "2004=20x4 20*4=20x4 16X1-Split=16x1-split",
            "backlight_color": "0xff8000=ff8000 #ff8000=#ff8000",
        }.items():
            for typed, value in (pair.split("=") for pair in pairs.split()):
                self.assertEqual(self.writes("set", name, typed),
                                 [(name, f"{value}\n")])
        self.assertEqual(self.writes("bar", "On"), self.writes("bar", "100%"))

    def test_help_and_the_man_page_have_every_option(self):
        page = (ROOT / "tools/textlcd/textlcd.1").read_text()
        page = page.replace("\\-", "-")
        listed = re.findall(r"^  (\w+) ", textlcd("--help").stdout.decode(),
                            re.M)
        self.assertLessEqual({"show", "keys", "set", "doctor"}, set(listed))
        for name in listed:
            self.assertRegex(page, rf'(?m)^\.BI? "?{name}\b')
            said = textlcd(name, "--help").stdout.decode()
            self.assertIn(f"usage: textlcd [-d DEVICE] {name}", said)
            self.assertEqual(textlcd("help", name).stdout.decode(), said)
            if name not in ("setup", "detect", "selftest"):
                for option in re.findall(r"--(?!now)\w+", said):
                    self.assertIn(option, page)
        self.assertRegex(textlcd("--version").stdout,
                         rb"^textlcd \d+\.\d+\.\d+\n$")
