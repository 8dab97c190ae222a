# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings for the manual."""

project = "textlcd"
author = "textlcd maintainers"
html_show_copyright = False
highlight_language = "none"
