# SPDX-License-Identifier: GPL-2.0
"""Character displays through the textlcd driver, with RPLCD's interface."""

from .charlcd import CharLCD, cleared, cursor

__all__ = ["CharLCD", "cleared", "cursor"]
__version__ = "1.3.0"
