# SPDX-License-Identifier: GPL-2.0
"""The arguments of RPLCD's three classes, for I2C, GPIO and pigpio."""

from __future__ import annotations

from typing import Any

_SCREEN = "cols rows dotsize charmap auto_linebreaks"
_I2C = (f"i2c_expander address expander_params port {_SCREEN} "
        "backlight_enabled").split()
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight "
         f"backlight_mode backlight_enabled {_SCREEN} compat_mode").split()
_PIGPIO = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight "
           "backlight_mode backlight_pwm backlight_enabled pin_contrast "
           f"contrast_mode contrast_pwm contrast {_SCREEN}").split()

WIRING = {*_I2C, *_GPIO, *_PIGPIO} - {*_SCREEN.split(), "backlight_enabled"}


def by_name(args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    """The first argument tells which of the classes was meant."""
    first = args[0] if args else None
    names = (_I2C if isinstance(first, str) else
             _GPIO if first is None or isinstance(first, int) else _PIGPIO)
    if len(args) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} arguments")
    named = dict(zip(names, args))
    for name in kwargs:
        if name in named:
            raise TypeError(f"CharLCD() was given {name!r} twice")
        if name not in (*_I2C, *_GPIO, *_PIGPIO):
            raise TypeError(f"CharLCD() has no argument {name!r}")
    return named | kwargs
