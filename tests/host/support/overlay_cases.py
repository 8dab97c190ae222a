# SPDX-License-Identifier: GPL-2.0
"""What each overlay and each of its parameters must do to a Pi's tree.

A case maps the parameters to the properties that then differ from the
overlay's defaults. "NODE:PROPERTY" is a property outside the display's node,
and None is one that is gone. "path" is where the display's node is.
"""

# The labels, and the state at boot, of Raspberry Pi's own trees.
BASE = """/dts-v1/;
/ {
    #address-cells = <1>;
    #size-cells = <1>;
    compatible = "textlcd,test-board";
    model = "Test board";

    gpio: gpio { gpio-controller; #gpio-cells = <2>; };
    pwm: pwm { #pwm-cells = <3>; status = "disabled"; };
    i2c0: i2c-0 { status = "disabled"; };
    i2c_arm: i2c-1 { status = "disabled"; };
    spi1: spi-1 { status = "disabled"; };
    spi0: spi-0 {
        #address-cells = <1>;
        #size-cells = <0>;
        status = "disabled";
        spidev0: spidev@0 { reg = <0>; };
        spidev1: spidev@1 { reg = <1>; };
    };
    aliases { i2c0 = &i2c0; spi1 = &spi1; };
};
"""


def gpios(*pins):
    return " ".join(f"&gpio {pin} 0" for pin in pins)


def pwm(pins="auxdisplay-pins", **outputs):
    """Each output is a pin, its function and the cells of its PWM."""
    nodes = {name: f"&gpio/{pins}/gpio{output[0]}"
             for name, output in outputs.items()}
    props = {"&pwm:status": "okay",
             "pwm-names": "\0".join(outputs),
             "pwms": " ".join(f"&pwm {out[2]}" for out in outputs.values()),
             "pinctrl-names": "default",
             "pinctrl-0": " ".join(nodes.values())}
    for name, (pin, function, _) in outputs.items():
        props[f"{nodes[name]}:brcm,pins"] = str(pin)
        props[f"{nodes[name]}:brcm,function"] = str(function)
    if "contrast" in outputs:
        props["hit,contrast-range-percent"] = "40 0"
    return props


BOTH_PWMS = {"backlight": (12, 4, "0 1000000 0"),
             "contrast": (13, 4, "1 50000 0")}
CONTRAST = pwm(contrast=(12, 4, "0 50000 0"))

COMMON = {
    "": {},
    "display_width=12": {"display-width-chars": "12"},
    "display_height=3": {"display-height-chars": "3"},
    "buffer_width=24": {"internal-buffer-width": "24"},
    "display_height=1,split_row": {"display-height-chars": "1",
                                   "hit,split-row": ""},
    "split_row,split_row=off": {},
    "rom=a02": {"hit,character-rom": "a02"},
    "clock_hz=120000": {"clock-frequency": "120000"},
    "default_backlight=0": {"hit,default-backlight-percent": "0"},
    "default_contrast=75": {"hit,default-contrast-percent": "75"},
    r"boot_message=50%s\x2c\nup": {"hit,boot-message": "50%s,\nup"},
    "label=front": {"label": "front"},
    "number=2": {"hit,display-number": "2"},

    "pin_bl_pwm=12": pwm(backlight=(12, 4, "0 1000000 0")),
    "pin_bl_pwm=13": pwm(backlight=(13, 4, "1 1000000 0")),
    "pin_bl_pwm=18": pwm(backlight=(18, 2, "0 1000000 0")),
    "pin_bl_pwm=19": pwm(backlight=(19, 2, "1 1000000 0")),
    "pin_bl_pwm=18,bl_pwm_channel=2": pwm(backlight=(18, 2, "2 1000000 0")),
    "bl_pwm_period=40000,pin_bl_pwm=12": pwm(backlight=(12, 4, "0 40000 0")),
    "pin_bl_pwm=12,bl_pwm_invert": pwm(backlight=(12, 4, "0 1000000 1")),
    "pin_contrast_pwm=12": CONTRAST,
    "pin_contrast_pwm=13": pwm(contrast=(13, 4, "1 50000 0")),
    "pin_contrast_pwm=18": pwm(contrast=(18, 2, "0 50000 0")),
    "pin_contrast_pwm=19": pwm(contrast=(19, 2, "1 50000 0")),
    "pin_contrast_pwm=19,contrast_pwm_channel=3,contrast_pwm_period=80000":
        pwm(contrast=(19, 2, "3 80000 0")),
    "pin_contrast_pwm=12,contrast_faintest=25":
        CONTRAST | {"hit,contrast-range-percent": "25 0"},
    "pin_contrast_pwm=12,contrast_darkest=5":
        CONTRAST | {"hit,contrast-range-percent": "40 5"},
    "pin_bl_pwm=12,pin_contrast_pwm=13": pwm(**BOTH_PWMS),
    "pin_contrast_pwm=18,pin_bl_pwm=19":
        pwm(backlight=(19, 2, "1 1000000 0"), contrast=(18, 2, "0 50000 0")),
    "pin_bl_pwm=18,bl_pwm_channel=2,bl_pwm_period=9000,bl_pwm_invert,"
    "pin_contrast_pwm=19,contrast_pwm_channel=3,contrast_pwm_period=70000":
        pwm(backlight=(18, 2, "2 9000 1"), contrast=(19, 2, "3 70000 0")),
    "bl_pwm_period=9000,contrast_pwm_period=9000": {},
}

SETTINGS = {
    "encoding=koi8-r,scroll,overflow=words,scroll_step_ms=0,refresh_ms=900,"
    "clear_delay_ms=50,idle_timeout_ms=60000,alert_ms=0,on_shutdown=off":
        {"hit,encoding": "koi8-r", "hit,scroll": "", "hit,overflow": "words",
         "hit,scroll-step-ms": "0", "hit,refresh-ms": "900",
         "hit,clear-delay-ms": "50", "hit,idle-timeout-ms": "60000",
         "hit,alert-ms": "0", "hit,on-shutdown": "off"},
}
COMMON |= SETTINGS | {"scroll,scroll=off": {}}

# What COMMON tries one by one, in a few lines, since one file gives it to all.
COMMON_BRIEFLY = SETTINGS | {
    "": {},
    "display_width=12,display_height=1,buffer_width=24,split_row=off,rom=0b,"
    "clock_hz=120000,default_backlight=0,default_contrast=75,boot_message=up,"
    "label=front,number=2":
        {"display-width-chars": "12", "display-height-chars": "1",
         "internal-buffer-width": "24", "hit,character-rom": "0b",
         "clock-frequency": "120000", "hit,default-backlight-percent": "0",
         "hit,default-contrast-percent": "75", "hit,boot-message": "up",
         "label": "front", "hit,display-number": "2"},
    "pin_bl_pwm=18,bl_pwm_channel=2,bl_pwm_period=9000,bl_pwm_invert,"
    "pin_contrast_pwm=19,contrast_pwm_channel=3,contrast_pwm_period=70000,"
    "contrast_faintest=25,contrast_darkest=5":
        pwm(backlight=(18, 2, "2 9000 1"), contrast=(19, 2, "3 70000 0"))
        | {"hit,contrast-range-percent": "25 5"},
}

BACKLIGHT_GPIO = {
    "pin_bl=4": {"backlight-gpios": gpios(4)},
    "pin_bl=4,bl_active_low": {"backlight-gpios": "&gpio 4 1"},
    "pin_bl=4,pin_bl_pwm=12": {"backlight-gpios": gpios(4),
                               **pwm(backlight=(12, 4, "0 1000000 0"))},
}

PARALLEL = BACKLIGHT_GPIO | {
    "pin_d0=4": {"data-gpios": gpios(4, 27, 22, 23, 6, 13, 19, 26)},
    "pin_d1=4": {"data-gpios": gpios(17, 4, 22, 23, 6, 13, 19, 26)},
    "pin_d2=4": {"data-gpios": gpios(17, 27, 4, 23, 6, 13, 19, 26)},
    "pin_d3=4": {"data-gpios": gpios(17, 27, 22, 4, 6, 13, 19, 26)},
    "pin_d4=4": {"data-gpios": gpios(4, 13, 19, 26)},
    "pin_d5=4": {"data-gpios": gpios(6, 4, 19, 26)},
    "pin_d6=4": {"data-gpios": gpios(6, 13, 4, 26)},
    "pin_d7=4": {"data-gpios": gpios(6, 13, 19, 4)},
    "pin_d7=9,pin_d6=8,pin_d5=7,pin_d0=2,pin_d1=3,pin_d2=4,pin_d3=5,pin_d4=10":
        {"data-gpios": gpios(2, 3, 4, 5, 10, 7, 8, 9)},
    "pin_rs=4": {"rs-gpios": gpios(4)},
    "pin_en=4": {"enable-gpios": gpios(4)},
    "pin_en2=4,display_width=40,display_height=4":
        {"enable-gpios": gpios(21, 4), "display-width-chars": "40",
         "display-height-chars": "4"},
    "pin_en2=4,pin_en=5,display_height=4":
        {"enable-gpios": gpios(5, 4), "display-height-chars": "4"},
    "pin_rw=4": {"rw-gpios": gpios(4)},
    "pin_rw=4,busy_flag": {"rw-gpios": gpios(4), "hit,busy-flag": ""},
    "node_name=rear,pin_bl_pwm=12,pin_contrast_pwm=13":
        {"path": "/rear", **pwm("rear", **BOTH_PWMS)},
}

CONTROLLERS = {
    "controller=hd44780u": {},
    "controller=s6a0069": {"compatible": "samsung,s6a0069"},
    "controller=sed1278": {"compatible": "epson,sed1278"},
    "ws0010": {"compatible": "winstar,ws0010"},
    "ws0010=off": {},
}

SECOND_CS = {"path": "&spi0/display@1", "reg": "1",
             "&spidev0:status": None, "&spidev1:status": "disabled"}
SECOND_SPI = {"&spi0:status": None, "&spidev0:status": None,
              "&spi1:status": "okay"}
SPI = BACKLIGHT_GPIO | {
    "cs=0": {},
    "cs=1": SECOND_CS,
    "speed=100000": {"spi-max-frequency": "100000"},
    "pin_rs=4": {"rs-gpios": gpios(4)},
    "spi-path=spi1": SECOND_SPI | {"path": "&spi1/display@0"},
    "spi-path=spi1,cs=1": SECOND_SPI | {"path": "&spi1/display@1", "reg": "1"},
    "node_name=rear@0,cs=1": SECOND_CS | {"path": "&spi0/rear@1"},
}

SECOND_I2C = {"&i2c0:status": "okay", "&i2c_arm:status": None}


def i2c(address):
    """The cases of any display that is at this address by default."""
    return {
        "addr=0x3f": {"path": "&i2c_arm/display@3f", "reg": "63"},
        "hotplug": {"hit,hotplug": ""},
        "i2c-path=i2c0": SECOND_I2C | {"path": f"&i2c0/display@{address:x}"},
        "node_name=rear": {"path": "&i2c_arm/rear"},
    }


BACKPACK = COMMON | i2c(0x27) | {
    "pin_rs=1,pin_rw=2,pin_en=3,pin_bl=4,pin_d4=5,pin_d5=6,pin_d6=7,pin_d7=0":
        {"hit,pin-map": "1 2 3 4 5 6 7 0"},
    "pin_rs=2,pin_en=0": {"hit,pin-map": "2 1 0 3 4 5 6 7"},
    "bl_active_low": {"hit,backlight-active-low": ""},
    "mjkdz": {"hit,pin-map": "6 5 4 7 0 1 2 3",
              "hit,backlight-active-low": ""},
    "mjkdz=off": {},
    "lcdproc": {"hit,pin-map": "4 5 6 7 0 1 2 3",
                "hit,backlight-active-low": ""},
    "joyit": {"hit,pin-map": "4 5 7 6 0 1 2 3"},
    "ws0010": {"compatible": "winstar,ws0010-pcf8574"},
}


def size(width, height):
    return {"display-width-chars": str(width),
            "display-height-chars": str(height)}


def node(path, props):
    return {f"{path}:{name}": str(value) for name, value in props.items()}


def without(props):
    return dict.fromkeys(props)


def led_chip(compatible, address, bus="&i2c_arm"):
    path = f"{bus}/led-controller@{address:x}"
    return path, node(path, {"compatible": compatible, "reg": address})


def backlight(*leds):
    """Each LED is a path and its own properties: red, green and blue."""
    paths = " ".join(path for path, _ in leds)
    props = {"leds": paths, "post-init-providers": paths}
    for color, (path, own) in enumerate(leds, 1):
        props |= node(path, own | {"color": color, "function": "backlight"})
    return props


def rgb_chip(outputs, *chip):
    path, props = led_chip(*chip)
    return props | backlight(*((f"{path}/led@{output}", {"reg": output})
                               for output in outputs))


def lit_chip(labels, *chip):
    path, props = led_chip(*chip)
    for output, label in enumerate(labels, 1):
        props |= node(f"{path}/led@{output:x}", {
            "reg": output, "label": label,
            "linux,default-trigger": "default-on"})
    return props


GROVE = rgb_chip((2, 1, 0), "nxp,pca9633", 0x62)
WAVESHARE_RGB = without(GROVE) | rgb_chip((2, 1, 0), "nxp,pca9633", 0x60)
SN3193_LED = "&i2c_arm/led-controller@6b/led@1"
WAVESHARE_MONO = (without(GROVE)
                  | lit_chip(["sn3193::backlight"], "si-en,sn3193", 0x6b)
                  | {"leds": SN3193_LED, "post-init-providers": SN3193_LED})
ON_SECOND_I2C = i2c(0x3e)["i2c-path=i2c0"] | without(GROVE)
AIP31068 = COMMON_BRIEFLY | i2c(0x3e) | {
    "i2c-path=i2c0":
        ON_SECOND_I2C | rgb_chip((2, 1, 0), "nxp,pca9633", 0x62, "&i2c0"),
    "i2c-path=i2c0,grove_v5":
        ON_SECOND_I2C | rgb_chip((0, 1, 2), "kinetic,ktd2026", 0x30, "&i2c0"),
    "waveshare_rgb": WAVESHARE_RGB,
    "dfrobot_rgb": WAVESHARE_RGB,
    "waveshare_mono": WAVESHARE_MONO,
    "dfrobot_mono":
        WAVESHARE_MONO | {f"{SN3193_LED}:led-max-microamp": "10000"},
    "i2c-path=i2c0,dfrobot_rgb_v2": ON_SECOND_I2C
    | rgb_chip((0, 1, 2), "dfrobot,dfr0464-backlight", 0x2d, "&i2c0"),
    "no_leds": without(GROVE),
    "backlight_color=0xff8000": {"hit,backlight-color": str(0xff8000)},
}

RW1063 = COMMON_BRIEFLY | BACKLIGHT_GPIO | i2c(0x3c) | {
    "amc0802br": size(8, 2),
    "amc2002cr": size(20, 2),
    "amc2004ar": size(20, 4),
}

RESET = {"pin_reset=4": {"reset-gpios": "&gpio 4 1"}}
FIVE_VOLTS = {"hit,supply-millivolt": "5000", "sitronix,quarter-bias": ""}
SITRONIX = COMMON_BRIEFLY | BACKLIGHT_GPIO | RESET | {
    "supply_mv=5000,quarter_bias,follower_ratio=2,glyph_slots=6":
        FIVE_VOLTS | {"sitronix,follower-ratio": "2", "hit,glyph-slots": "6"},
}


def dogm(width, height, ratio, contrast):
    return size(width, height) | {
        "sitronix,follower-ratio": str(ratio),
        "hit,default-contrast-percent": str(round(contrast * 100 / 63))}


def display_o_tron(leds):
    labels = [f"display-o-tron:{output}" for output in range(1, leds + 1)]
    return lit_chip(labels, "si-en,sn3218", 0x54) | {"&i2c_arm:status": "okay"}


ST7036 = SITRONIX | SPI | {
    "dogm081": dogm(8, 1, 5, 0x1c),
    "dogm081_5v": dogm(8, 1, 2, 0x14) | FIVE_VOLTS,
    "dogm162": dogm(16, 2, 5, 0x18),
    "dogm162_5v": dogm(16, 2, 1, 0x24) | FIVE_VOLTS,
    "dogm163": dogm(16, 3, 6, 0x12),
    "dogm163_5v": dogm(16, 3, 4, 0x0c) | FIVE_VOLTS,
    "dot3k": display_o_tron(9),
    "dothat": display_o_tron(18) | {"reset-gpios": "&gpio 12 1"},
}

US2066 = COMMON_BRIEFLY | RESET | i2c(0x3c) | {
    "nhd0220cw": size(20, 2),
    "supply_mv=5000": {"hit,supply-millivolt": "5000"},
    "gpio_high": {"wisechip,gpio-high": ""},
    "sequential_segments": {"wisechip,sequential-segments": ""},
    "rotate_180": {"wisechip,rotate-180": ""},
}


def expander(compatible, bus, address, **signals):
    port = f"{bus}/gpio@{address:x}"
    return port, {
        "path": "/auxdisplay", f"{bus}:status": "okay",
        **node(port, {"compatible": compatible, "reg": address,
                      "gpio-controller": ""}),
        **{f"{signal}-gpios": " ".join(f"{port} {line} 0" for line in lines)
           for signal, lines in signals.items()}}


def adafruit_backpack(bus="&i2c_arm", address=0x20):
    return expander("microchip,mcp23008", bus, address, rs=[1], enable=[2],
                    data=[3, 4, 5, 6], backlight=[7])[1]


def adafruit_plate(bus="&i2c_arm", address=0x20):
    port, props = expander("microchip,mcp23017", bus, address, rs=[15],
                           rw=[14], enable=[13], data=[12, 11, 10, 9])
    props |= backlight(*(
        (f"/plate-leds/led-{color}",
         {"gpios": f"{port} {line} 1", "retain-state-shutdown": "",
          "retain-state-suspended": ""})
        for line, color in enumerate(("red", "green", "blue"), 6)))
    codes = {"select": 353, "right": 106, "down": 108, "up": 103, "left": 105}
    for line, (key, code) in enumerate(codes.items()):
        props |= node(f"/plate-keys/key-{key}",
                      {"gpios": f"{port} {line} 1", "linux,code": code})
    return props | {
        "/plate-leds:compatible": "gpio-leds",
        **node(f"{port}/key-pins", {
            "pins": "gpio0\0gpio1\0gpio2\0gpio3\0gpio4", "bias-pull-up": ""}),
        **node(port, {
            "gpio-line-names": "\0".join(f"textlcd-key-{k}" for k in codes),
            "pinctrl-0": f"{port}/key-pins", "pinctrl-names": "default"}),
        **node("/plate-keys", {
            "compatible": "gpio-keys-polled", "poll-interval": 50})}


def adafruit(board):
    return COMMON_BRIEFLY | {
        "addr=0x21,i2c-path=i2c0,node_name=rear":
            without(board()) | board("&i2c0", 0x21) | {"path": "/rear"}}


PLATE = adafruit(adafruit_plate) | {
    "keys=off": without(name for name in adafruit_plate()
                        if name.startswith("/plate-keys")),
    "keys_poll_ms=100": {"/plate-keys:poll-interval": "100"},
    "mono": {"leds": "/plate-leds/led-red"},
    "bl_line5": {"leds": None, "post-init-providers": None,
                 "backlight-gpios": "&i2c_arm/gpio@20 5 1"},
    "backlight_color=0x00ff00": {"hit,backlight-color": str(0xff00)},
}

ON_GPIO = {"path": "/auxdisplay", "data-gpios": gpios(6, 13, 19, 26),
           "rs-gpios": gpios(20), "enable-gpios": gpios(21)}
ON_SPI = {"path": "&spi0/display@0", "reg": "0", "rs-gpios": gpios(25),
          "spi-max-frequency": "1000000",
          "&spi0:status": "okay", "&spidev0:status": "disabled"}


def on_i2c(address):
    return {"path": f"&i2c_arm/display@{address:x}", "reg": str(address),
            "&i2c_arm:status": "okay"}


def module(bus, compatible, width, height):
    return bus | {"compatible": compatible} | size(width, height)


DEFAULTS = {
    "textlcd-amc1602b": module(ON_GPIO, "orientdisplay,amc1602b", 16, 2),
    "textlcd-amc0802br": module(ON_GPIO, "orientdisplay,amc0802br", 8, 2),
    "textlcd-ac082a": module(ON_GPIO, "ampire,ac-082a", 8, 2),
    "textlcd-gpio": module(ON_GPIO, "hit,hd44780u", 16, 2),
    "textlcd-amc0802br-spi":
        module(ON_SPI, "orientdisplay,amc0802br-spi", 8, 2),
    "textlcd-amc2004ar-spi":
        module(ON_SPI, "orientdisplay,amc2004ar-spi", 20, 4),
    "textlcd-spi": module(ON_SPI, "rockworks,rw1063", 16, 2),
    "textlcd-i2c": module(on_i2c(0x27), "hit,hd44780-pcf8574", 16, 2)
    | {"hit,pin-map": "0 1 2 3 4 5 6 7"},
    "textlcd-rw1063-i2c": module(on_i2c(0x3c), "rockworks,rw1063", 16, 2)
    | {"clock-frequency": "147000"},
    "textlcd-aip31068": module(on_i2c(0x3e), "i-core,aip31068", 16, 2) | GROVE,
    "textlcd-st7032": module(on_i2c(0x3e), "sitronix,st7032", 8, 2),
    "textlcd-st7032-spi": module(ON_SPI, "sitronix,st7032", 16, 2)
    | {"sitronix,follower-ratio": "5"},
    "textlcd-st7036": module(ON_SPI, "sitronix,st7036", 16, 3),
    "textlcd-st7036-i2c": module(on_i2c(0x3c), "sitronix,st7036", 20, 2)
    | {"sitronix,follower-ratio": "5", "hit,default-contrast-percent": "51"},
    "textlcd-us2066": module(on_i2c(0x3c), "wisechip,us2066", 16, 2),
    "textlcd-adafruit-backpack":
        module(adafruit_backpack(), "hit,hd44780u", 16, 2),
    "textlcd-adafruit-plate": module(adafruit_plate(), "hit,hd44780u", 16, 2),
}

CASES = {
    "textlcd-amc1602b": PARALLEL | COMMON_BRIEFLY,
    "textlcd-amc0802br": PARALLEL | COMMON_BRIEFLY,
    "textlcd-ac082a": PARALLEL | COMMON_BRIEFLY,
    "textlcd-gpio": PARALLEL | COMMON | CONTROLLERS,
    "textlcd-amc0802br-spi": SPI | COMMON_BRIEFLY,
    "textlcd-amc2004ar-spi": SPI | COMMON_BRIEFLY,
    "textlcd-spi": SPI | COMMON,
    "textlcd-i2c": BACKPACK,
    "textlcd-rw1063-i2c": RW1063,
    "textlcd-aip31068": AIP31068,
    "textlcd-st7032": SITRONIX | i2c(0x3e) | {"aqm1602": size(16, 2),
                                              "mccog21605": size(16, 2)},
    "textlcd-st7032-spi": SITRONIX | SPI,
    "textlcd-st7036": ST7036,
    "textlcd-st7036-i2c": SITRONIX | i2c(0x3c),
    "textlcd-us2066": US2066,
    "textlcd-adafruit-backpack": adafruit(adafruit_backpack),
    "textlcd-adafruit-plate": PLATE,
}

# What moves a second display out of the way of one with the defaults.
OTHER_GPIOS = ("node_name=rear,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,"
               "pin_rs=17,pin_en=27",
               {"path": "/rear", "data-gpios": gpios(22, 23, 24, 25),
                "rs-gpios": gpios(17), "enable-gpios": gpios(27)})
OTHER_CS = ("node_name=rear,cs=1,pin_rs=24",
            SECOND_CS | {"path": "&spi0/rear", "rs-gpios": gpios(24)})
OTHER_ADDRESS = ("node_name=rear,addr=0x26",
                 {"path": "&i2c_arm/rear", "reg": "38"})
ELSEWHERE = {
    **dict.fromkeys(("textlcd-amc1602b", "textlcd-amc0802br", "textlcd-ac082a",
                     "textlcd-gpio"), OTHER_GPIOS),
    **dict.fromkeys(("textlcd-amc0802br-spi", "textlcd-amc2004ar-spi",
                     "textlcd-spi", "textlcd-st7036"), OTHER_CS),
    **dict.fromkeys(("textlcd-i2c", "textlcd-us2066"), OTHER_ADDRESS),
    "textlcd-adafruit-backpack": (
        "node_name=rear,addr=0x21",
        adafruit_backpack(address=0x21) | {"path": "/rear"}),
}
