# SPDX-License-Identifier: GPL-2.0
"""Runs in the guest of slow_jobs.py: lcd is a 16x2, and lcd1 a 20x4."""

import os
import time

from textlcd import CharLCD, cleared, cursor

HEART = (0, 10, 31, 31, 14, 4, 0, 0)


def save(name, display="lcd"):
    with open(f"/sys/kernel/debug/textlcd-sim/{display}/glass") as glass:
        with open(f"/out/py-{name}", "w") as out:
            out.write(glass.read())


def setting(name, value=None):
    with open(f"/sys/class/misc/lcd/{name}", "w" if value else "r") as file:
        return file.write(value) if value else file.read().strip()


lcd = CharLCD("PCF8574", 0x27)
lcd.write_string("0123456789abcdef\r\nxy\nz")
save("breaks")

lcd.create_char(0, HEART)
with cleared(lcd):
    lcd.write_string("\0 21°C" + chr(223) + chr(255))
    for code in 8, 0x7e, 0xe1, 0xb1, 0xb2:
        lcd.write(code)
with cursor(lcd, 1, 2):
    lcd.write_string("\x1b[L-\f!")
lcd.cursor_mode = "line"
save("codes")

lcd = CharLCD(auto_linebreaks=False)
lcd.write_string("Cafe\u0301 Straße 5℃ and beyond")
lcd.shift_display(-10)
time.sleep(0.3)
save("shifted")
lcd.home()
lcd.cursor_pos = (1, 15)
lcd.text_align_mode = "right"
lcd.write_string("abc")
lcd.command(0xc0)
lcd.write_string("!")
lcd.backlight_enabled = False
save("home")
lcd.display_enabled = False
save("off")

large = CharLCD(device="lcd1", auto_linebreaks=False)
large.write_string("0123456789" * 2 + "runs on")
save("folded", "lcd1")
large.close(clear=True)
time.sleep(0.5)
save("closed", "lcd1")

for name, value in (("encoding", "raw"), ("overflow", "wrap"),
                    ("encoding", "utf8"), ("overflow", "marquee")):
    setting(name, value)
    lcd = CharLCD(auto_linebreaks=False)
    lcd.write_string("21°C, and a line that is too long")
    time.sleep(2)
    save(f"{name}={value}")
setting("overflow", "clip")

lcd.show("one two three four five", wrap=True)
save("wrap")
lcd.row(0, "A title\x1b[L} that scrolls", left="\0 ", right=" 3:07")
CharLCD(clear=False).alert("Door", "bell", seconds=5)
assert setting("alert_ms") == "3000"
time.sleep(4)
save("alert")
lcd.alert()
lcd.row(0, "The next\x1b[L} title", left="\0 ", right=" 3:07")
save("row")
time.sleep(3)
save("row-later")

# As in a container
os.makedirs("/tmp/empty/dev")
os.mknod("/tmp/empty/dev/lcd", 0o20600, os.stat("/dev/lcd").st_rdev)
if not os.fork():
    os.chroot("/tmp/empty")
    lcd = CharLCD()
    lcd.show("The size is read from the device", "old text")
    lcd.row(1, "é", right="end")
    os._exit(0)
os.wait()
save("alone")
