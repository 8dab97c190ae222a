# SPDX-License-Identifier: GPL-2.0
"""What the benchmark measures, and the target for each figure."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import commands
import sizes

# What `measure` printed. Times are in ns.
Readings = Mapping[str, float]
US, MS, S = 1e3, 1e6, 1e9


@dataclass(frozen=True)
class Scenario:
    """A script for each driver. Both run in one boot."""
    textlcd: str
    in_tree: str = ""
    append: str = ""    # to the kernel's command line


@dataclass(frozen=True)
class HostScenario:
    """A function for each driver, for what is not one script in a guest."""
    textlcd: Callable[[], Readings]
    in_tree: Callable[[], Readings] = dict


# The allocator then has no per-CPU lists or shared caches, and counts exactly.
EXACT_COUNTS = "slub_debug=F slab_nomerge"


def parallel(steps: str, parameters: str = "", wiring: str = "",
             append: str = "") -> Scenario:
    rest = f",{SIZE}{parameters} gpio {SLOW_20X4} {wiring}\n{steps}"
    return Scenario(f"plug textlcd-gpio{rest}", f"plug in-tree{rest}", append)


def backpack(steps: str) -> Scenario:
    return Scenario(f"{BACKPACK}\n{steps}", f"{EXPANDER}\n{steps}")


def for_both(script: str) -> Scenario:
    return Scenario(script, script)


def alone_then_together(*displays: str) -> str:
    names = ["lcd", *(f"lcd{n}" for n in range(1, len(displays)))]
    alone = [f"measure repaint {name} | sed s/^/alone_/" for name in names]
    return "\n".join([*displays, *alone, f"measure repaint {' '.join(names)}"])


REPAINT = "measure repaint lcd"
DASHBOARD = f"{REPAINT}\nmeasure dashboard"
WORST_DIGIT = "measure worst-digit\nmeasure quiet-digit"
BINDING = "/sys/bus/platform/devices/auxdisplay/driver"
REBINDING = f'"$(readlink -f {BINDING})" auxdisplay'
SIZE = "display_width=20,display_height=4"
SLOW_20X4 = "size=20x4 osc=190000"
GPIO = f"plug textlcd-gpio,{SIZE} gpio {SLOW_20X4}"
SECOND_GPIO = (f"plug textlcd-gpio,{SIZE},node_name=second,pin_d4=30,"
               "pin_d5=31,pin_d6=32,pin_d7=33,pin_rs=34,pin_en=35 "
               f"gpio {SLOW_20X4} data=30,31,32,33 rs=34 e=35")
SPI = "plug textlcd-amc2004ar-spi spi size=20x4 osc=147000"
BACKPACK = f"plug textlcd-i2c,{SIZE} pcf8574 {SLOW_20X4}"
EXPANDER = f"plug expander pcf8574 {SLOW_20X4}"
SMALL_BACKPACK = "plug textlcd-i2c pcf8574 osc=190000"
SMALL_EXPANDER = ("plug expander,display_width=16,display_height=2 "
                  "pcf8574 osc=190000")
FIVE_BACKPACKS = """
dtoverlay i2c-on
for address in 0x23 0x24 0x25 0x26 0x27; do
    add_panel pcf8574 addr=$address osc=190000
    echo hd44780-pcf8574 $address >$(echo /sys/bus/i2c/devices/*/new_device)
done
measure recovery $panels
"""
MCP23008 = ("modprobe pinctrl-mcp23s08_i2c\n"
            f"plug mcp23008 mcp23008 {SLOW_20X4}")
RW1063 = (f"plug textlcd-rw1063-i2c,{SIZE} "
          "i2c chip=rw1063 size=20x4 osc=slowest")

SCENARIOS: dict[str, Scenario | HostScenario] = {
    "worst-backpack": backpack(WORST_DIGIT),
    "worst-gpio": parallel(WORST_DIGIT),
    "worst-spi": Scenario(f"{SPI}\n{WORST_DIGIT}"),
    "neighbour": backpack("measure neighbour\nmeasure cursor"),
    "hung": for_both(f"{MCP23008}\nmeasure hung {REBINDING}"),
    "recovery": Scenario(FIVE_BACKPACKS),
    "shift": Scenario(f"{SMALL_BACKPACK}\nmeasure shift",
                      f"{SMALL_EXPANDER}\nmeasure shift"),
    "traffic": Scenario(f"{SMALL_BACKPACK}\nmeasure repair-traffic"),
    "glyphs": Scenario(f"{GPIO}\nmeasure glyphs | sed s/^/gpio_/\n"
                       f"unplug\n{BACKPACK}\nmeasure glyphs"),
    "faults": parallel("measure faults"),
    "gpio4": parallel(f"{DASHBOARD}\nmeasure reordered\nmeasure digit"),
    "gpio8": parallel(REPAINT, ",pin_d0=17", "data=17,27,22,23,6,13,19,26"),
    "busy": parallel(REPAINT, ",pin_rw=5,busy_flag", "rw=5 osc=270000"),
    "busy-or-timed": Scenario(
        f"{GPIO} osc=270000\n{REPAINT} | sed s/^/timed_/\n"
        f"replug textlcd-gpio,{SIZE},pin_rw=5,busy_flag "
        f"gpio size=20x4 rw=5 osc=270000\n{REPAINT}"),
    "spi": Scenario(f"{SPI}\n{REPAINT}"),
    "backpack": backpack(DASHBOARD),
    "expander": for_both(f"{EXPANDER}\n{REPAINT}"),
    "rw1063": Scenario(f"{RW1063}\n{REPAINT}\nmeasure digit"),
    "jiffies": parallel(REPAINT, append="highres=off"),
    "40x4": Scenario(
        "plug textlcd-gpio,display_width=40 gpio size=40x2 osc=190000\n"
        f"{REPAINT} | sed s/^/alone_/\n"
        "replug textlcd-gpio,display_width=40,display_height=4,pin_en2=16 "
        f"gpio size=40x4 e2=16 osc=190000\n{REPAINT}"),
    # The in-tree driver finishes each frame in write(), so none queue up.
    "burst": Scenario(f"{GPIO}\n{REPAINT}\nmeasure burst 1000",
                      parallel(f"{REPAINT}\nmeasure burst 3").in_tree),
    "four": Scenario(alone_then_together(GPIO, SECOND_GPIO, SPI, BACKPACK)),
    "memory": parallel(f"measure memory {REBINDING}", append=EXACT_COUNTS),
    "parsing": Scenario(f"{GPIO}\nmeasure parsing", append=EXACT_COUNTS),
    "inputs": Scenario(
        "plug textlcd-gpio,display_width=40,display_height=4,pin_en2=16 "
        "gpio size=40x4 e2=16\nmeasure inputs"),
    "repair": Scenario(f"{GPIO}\nmeasure repair"),
    "sizes": HostScenario(sizes.measure, sizes.measure_in_tree),
    "commands": HostScenario(commands.measure),
}


@dataclass(frozen=True)
class Target:
    """Bounds on a figure. Each one that is given must hold."""
    at_most: float | None = None
    times_less: float | None = None     # than the in-tree driver's
    percent_of_limit: float | None = None


@dataclass(frozen=True)
class Figure:
    scenario: str
    title: str
    value: Callable[[Readings], float]
    unit: str
    target: Target
    limit: float | None = None


def reading(key: str, scale: float = 1) -> Callable[[Readings], float]:
    return lambda readings: readings[key] / scale


def ratio(key: str, other: str) -> Callable[[Readings], float]:
    return lambda readings: readings[key] / readings[other]


def repaint(scenario: str, bus: str, target: Target, limit: float) -> Figure:
    return Figure(scenario, f"Repaint, {bus}", reading("lcd", MS), "ms",
                  target, limit)


def worst_digit(scenario: str, bus: str, at_most: float) -> Figure:
    return Figure(scenario, f"One digit and close(), at worst, {bus}",
                  reading("worst_digit", MS), "ms", Target(at_most))


def quiet_digit(scenario: str, bus: str) -> Figure:
    return Figure(scenario, f"… with no repairs, {bus}",
                  reading("quiet_digit", MS), "ms", Target(times_less=1))


def cpu(scenario: str, target: Target) -> Figure:
    return Figure(scenario, "… its CPU time", reading("cpu", MS), "ms", target)


def slowdown(name: str, bus: str) -> Figure:
    return Figure("four", f"Four displays at once against alone: {bus}",
                  ratio(name, f"alone_{name}"), "x", Target(1.2))


# Execution times of the controller, or bits on the wire at 100 kHz, in ms.
PARALLEL_LIMIT = 80 * 0.0612
DIGIT_LIMIT = 0.0555 + 0.0612
TYPICAL_LIMIT = 81 * 0.043
SPI_LIMIT = 81 * 0.0686
BACKPACK_LIMIT = 81 * 4 * 9 * 0.01
EXPANDER_LIMIT = 81 * 4 * 20 * 0.01
RW1063_LIMIT = 81 * 9 * 0.01

FIGURES = [
    worst_digit("worst-backpack", "backpack", 10),
    worst_digit("worst-gpio", "GPIO", 6),
    worst_digit("worst-spi", "SPI", 6),
    quiet_digit("worst-backpack", "backpack"),
    quiet_digit("worst-gpio", "GPIO"),
    Figure("neighbour", "Longest wait of another I2C device",
           reading("neighbour", MS), "ms", Target(4)),
    Figure("neighbour", "Longest time the cursor is hidden, backpack",
           reading("cursor", MS), "ms", Target(10)),
    Figure("hung", "Hung bus, at worst: write() and close()",
           reading("hung_write", S), "s", Target(5)),
    Figure("hung", "Hung bus, at worst: unbind", reading("hung_unbind", S),
           "s", Target(5)),
    Figure("recovery", "Five backpacks recover from a 20 s hang in",
           reading("recovery", S), "s", Target(3)),
    Figure("faults", "Longest time until a fault is gone", reading("gone", S),
           "s", Target(6)),
    repaint("gpio4", "4-bit GPIO",
            Target(times_less=2.5, percent_of_limit=88), PARALLEL_LIMIT),
    cpu("gpio4", Target(1.5, times_less=10)),
    Figure("gpio4", "… its time in write()", reading("write", US), "µs",
           Target(times_less=200)),
    Figure("gpio4", "… if it does not end in the last cell",
           reading("reordered", MS), "ms", Target(5.7), PARALLEL_LIMIT),
    Figure("gpio4", "One digit, 4-bit GPIO", reading("digit", MS), "ms",
           Target(0.5), DIGIT_LIMIT),
    Figure("gpio4", "Dashboard, 4-bit GPIO", reading("dashboard", MS), "ms",
           Target(times_less=50), DIGIT_LIMIT),
    Figure("gpio4", "… needless cell changes", reading("flicker"), "",
           Target(0)),
    repaint("gpio8", "8-bit GPIO", Target(percent_of_limit=88),
            PARALLEL_LIMIT),
    cpu("gpio8", Target(1.5)),
    repaint("busy", "busy flag, 270 kHz", Target(), TYPICAL_LIMIT),
    Figure("busy-or-timed", "… against timed waits",
           ratio("lcd", "timed_lcd"), "x", Target(1)),
    repaint("spi", "SPI", Target(percent_of_limit=88), SPI_LIMIT),
    cpu("spi", Target(1.5)),
    repaint("backpack", "backpack", Target(31.5, times_less=3.8),
            BACKPACK_LIMIT),
    Figure("backpack", "Dashboard, backpack", reading("dashboard", MS), "ms",
           Target(1.5), 2 * 4 * 9 * 0.01),
    Figure("shift", "One step of a shift, 16x2 backpack",
           reading("shift_step", MS), "ms", Target(14)),
    repaint("expander", "gpio-pcf857x", Target(times_less=1.4),
            EXPANDER_LIMIT),
    repaint("rw1063", "RW1063 on I2C", Target(9), RW1063_LIMIT),
    Figure("rw1063", "One digit, RW1063 on I2C", reading("digit", MS), "ms",
           Target(0.8), 5 * 9 * 0.01),
    repaint("jiffies", "GPIO, highres=off", Target(times_less=1),
            PARALLEL_LIMIT),
    Figure("40x4", "A 40x4's repaint against a 40x2's",
           ratio("lcd", "alone_lcd"), "x", Target(1.3), 1),
    Figure("burst", "Delay of the last of 1,000 frames, in repaints",
           ratio("last_frame", "lcd"), "x", Target(2)),
    slowdown("lcd", "GPIO"),
    slowdown("lcd1", "second GPIO"),
    slowdown("lcd2", "SPI"),
    slowdown("lcd3", "backpack"),
    Figure("memory", "Memory for a display", reading("memory", 1024), "KiB",
           Target(20)),
    Figure("memory", "… and for its files' inodes", reading("nodes", 1024),
           "KiB", Target()),
    Figure("memory", "Allocations for a write() and its update",
           ratio("allocations", "writes"), "", Target(1)),
    Figure("parsing", "Parsing 1 MB", reading("parse_1mb", MS), "ms",
           Target()),
    Figure("parsing", "… 10 MB against 1 MB", ratio("parse_10mb", "parse_1mb"),
           "x", Target(10.5)),
    Figure("parsing", "… memory gained in 10 MB", reading("growth"), "bytes",
           Target(0)),
    Figure("inputs", "Slowest write() of 4 KB, to any file",
           reading("dearest", MS), "ms", Target(15)),
    Figure("repair", "Repair's share of a CPU", reading("repair_ppm", 1e4),
           "%", Target(0.1)),
    Figure("repair", "… longest in one-line mode", reading("one_line", MS),
           "ms", Target(0.5)),
    Figure("repair", "… longest that it moves shifted text",
           reading("shift", MS), "ms", Target(0)),
    Figure("traffic", "… its bus time, 16x2 backpack",
           reading("repair_bus", MS), "ms", Target(25)),
    Figure("glyphs", "… until eight glyphs are rewritten, GPIO",
           reading("gpio_glyphs", MS), "ms", Target(25)),
    Figure("glyphs", "… until eight glyphs are rewritten, backpack",
           reading("glyphs", MS), "ms", Target(90)),
    Figure("sizes", "Code and data, core and GPIO modules",
           reading("whole", 1000), "KB", Target(100)),
    Figure("sizes", "… without the terminal and the font",
           reading("small", 1000), "KB", Target(68)),
    Figure("sizes", "… smallest: also no analog controls, SPI or I2C",
           reading("smallest", 1000), "KB", Target(62)),
    Figure("commands", "textlcd row against a bare C program",
           ratio("row_command", "row_bare"), "x", Target(2)),
    Figure("commands", "Python's repaint, bus time on a backpack",
           reading("python_busy_ns", MS), "ms", Target(35), BACKPACK_LIMIT),
    Figure("commands", "textlcd status, share of a CPU",
           lambda read: 100 * read["status_cpu"] / read["status_elapsed"],
           "%", Target(0.1)),
]

# These guard against regressions, but tell a reader of the manual nothing.
NOT_IN_MANUAL = {
    "… if it does not end in the last cell",
    "Four displays at once against alone: second GPIO",
    "Four displays at once against alone: SPI",
    "Allocations for a write() and its update",
    "… 10 MB against 1 MB",
    "… memory gained in 10 MB",
    "… longest in one-line mode",
    "… longest that it moves shifted text",
}

# The README's rows: a figure's title, and its words there.
HEADLINES = {
    "Repaint, backpack": "Every cell changes: I2C backpack at 100 kHz",
    "Dashboard, backpack":
        "A script clears and rewrites the screen with one new digit",
    "One digit and close(), at worst, backpack":
        "A new digit is on the glass, at worst, while a repair runs",
    "Longest time until a fault is gone":
        "Garbage from noise or a power dip is gone, at worst",
}
