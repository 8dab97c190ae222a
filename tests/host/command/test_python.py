# SPDX-License-Identifier: GPL-2.0
"""The Python package on the host. slow_jobs.py judges its glass."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from harness import needs
from harness.host import ROOT, run

PACKAGE = ROOT / "tools/python"
PRELUDE = """
from textlcd import CharLCD
def make(*args, **kwargs):
    return CharLCD(*args, **{"device": DEVICE, "cols": 16, "rows": 2} | kwargs)
"""


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        self.device = self.folder / "lcd"
        self.device.touch()

    def script(self, code, python=sys.executable, path=str(PACKAGE)):
        """Return what it printed, with a plain file for a display."""
        done = subprocess.run(
            [python, "-B", "-Werror", "-c",
             f"DEVICE = {str(self.device)!r}{PRELUDE}{code}"],
            cwd=self.folder, capture_output=True, text=True,
            env=os.environ | {"PYTHONPATH": path})
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout


class Calls(Case):
    def test_the_arguments_of_each_of_rplcds_classes(self):
        said = self.script("""
for args in (("PCF8574", 0x27, None, 1, 8, 1),
             (11, 15, 18, 16, [1, 2, 3, 4], None, "active_low", True, 8, 1),
             (object(), *[None] * 8, True, None, None, None, 0.5, 8, 1)):
    print(*CharLCD(*args, device=DEVICE).lcd)
print(*make(pin_rs=1, compat_mode=True, contrast=0.2, port=3).lcd)
""")
        self.assertEqual(said, "1 8 8\n" * 3 + "2 16 8\n")

    def test_each_call_is_written_when_it_returns(self):
        said = self.script("""
lcd = make()
for word in "one", "two":
    lcd.write_string(word)
    with open(DEVICE) as device:
        print(word in device.read())
""")
        self.assertEqual(said, "True\nTrue\n")

    def test_an_endless_ticker_takes_no_more_memory(self):
        said = self.script("""
import tracemalloc
lcd = make(auto_linebreaks=False)
lcd.write_shift_mode = "display"
tracemalloc.start()
for _ in range(50):
    lcd.write_string("news " * 20)
print(tracemalloc.get_traced_memory()[0])
""")
        self.assertLess(int(said), 50_000)

    def test_a_fifo_gets_what_a_plain_file_does(self):
        code = "make().show('Hello world', 'é')"
        self.script(code)
        expected = self.device.read_bytes()
        self.assertIn(b"Hello world", expected)
        self.device.unlink()
        os.mkfifo(self.device)
        with open(os.open(self.device, os.O_RDONLY | os.O_NONBLOCK),
                  "rb") as fifo:
            self.script(code)
            self.assertEqual(fifo.read(), expected)

    def test_text_may_be_bytes_however_saved_or_a_list_of_lines(self):
        said = self.script("""
lcd = make(clear=False)
text = "21°C\\r\\n5 €\\r\\n"
for given in (text, ["21°C", b"5 \\x80"], *map(text.encode, (
        "utf-8", "utf-8-sig", "utf-16", "cp1252"))):
    open(DEVICE, "w").close()
    lcd.show(given)
    with open(DEVICE, "rb") as device:
        print(device.read())
""")
        self.assertEqual(said.splitlines(), said.splitlines()[:1] * 6)

    def test_bad_calls_are_refused_and_write_nothing(self):
        cases = {
            "make(colums=8)": "TypeError", "make(rows=0)": "ValueError",
            "make(charmap='x')": "ValueError",
            "make(dotsize=9)": "AssertionError",
            "make(cols=None)": "ValueError",
            "make(device=DEVICE + '7')": "FileNotFoundError",
            "lcd.cursor_pos = (2, 0)": "ValueError",
            "lcd.cursor_pos = 3": "ValueError",
            "lcd.cursor_mode = 'on'": "ValueError",
            "lcd.text_align_mode = 'up'": "ValueError",
            "lcd.write_shift_mode = ''": "ValueError",
            "lcd.create_char(8, [0] * 8)": "AssertionError",
            "lcd.create_char(0, [0] * 7)": "AssertionError",
            "lcd.write_string(5)": "TypeError",
            "lcd.command(0x38)": "NotImplementedError",
            "lcd.command(0x40)": "NotImplementedError",
            "lcd.row(2, 'x')": "ValueError",
            "lcd.alert('x', seconds=-1)": "ValueError",
            "lcd.alert('x')": "FileNotFoundError"}
        said = self.script(f"""
lcd = make(clear=False)
for code in {list(cases)}:
    try:
        exec(code)
        print("nothing")
    except Exception as error:
        print(type(error).__name__)
""")
        self.assertEqual(dict(zip(cases, said.split())), cases)
        self.assertEqual(self.device.read_bytes(), b"")
        self.assertEqual(os.listdir(self.folder), ["lcd"])


class Install(Case):
    def test_pip_needs_no_network(self):
        needs.install("git", "python3-venv")
        checkout, venv = self.folder / "checkout", self.folder / "venv"
        shutil.copytree(PACKAGE, checkout / "tools/python")
        for words in ("init", "add .", "-c user.name=test "
                      "-c user.email=test@textlcd.example commit -m test"):
            run("git", "-C", checkout, *words.split())
        run("/usr/bin/python3", "-m", "venv", venv)
        pip = (venv / "bin/pip", "--isolated", "--no-cache-dir",
               "--disable-pip-version-check")

        for source in (checkout / "tools/python",
                       f"git+file://{checkout}#subdirectory=tools/python"):
            self.device.write_bytes(b"")
            run(*pip, "install", "--no-index", source)
            self.script("make().write_string('Hello')", venv / "bin/python",
                        path="")
            self.assertIn(b"Hello", self.device.read_bytes())
            self.assertTrue(list(venv.glob("lib/*/*/textlcd/py.typed")))
            run(*pip, "uninstall", "-y", "textlcd")
            self.assertEqual(list(venv.glob("lib/*/*/textlcd*")), [])
