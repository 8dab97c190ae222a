# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings for the manual."""

import re
from pathlib import Path
from typing import Any

project = "textlcd"
author = "textlcd maintainers"
html_show_copyright = False
highlight_language = "none"
# Room for the recipes' longest lines
html_theme_options = {"page_width": "min(1100px, 96%)",
                      "code_font_size": "0.8em"}

README = Path(__file__).parent.parent / "README.md"
FIGURES = ".. conf.py puts the README's figures here."


def insert_figures(app: Any, page: str, source: list[str]) -> None:
    """`make bench` keeps the README's table up to date, and so this one."""
    section = README.read_text("utf-8").split("\n## Figures\n")[1]
    heading, _, *rows = re.findall(r"^\|(.*)\|$", section.split("\n#")[0],
                                   re.M)
    table = [".. csv-table::", "   :delim: |", "   :header-rows: 1",
             "   :widths: 62 16 22", "",
             *(f"   {row.strip()}" for row in (heading, *rows))]
    source[0] = source[0].replace(FIGURES, "\n".join(table).replace("`", "``"))


def setup(app: Any) -> None:
    app.connect("source-read", insert_figures)
