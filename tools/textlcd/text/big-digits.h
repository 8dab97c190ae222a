/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_BIG_DIGITS_H
#define TEXT_BIG_DIGITS_H

#include <stdbool.h>

#include "page.h"

#define MAX_GLYPHS	8

struct big {
	/* Sequences for the device, which define the glyphs that @message prints */
	char glyphs[MAX_GLYPHS * sizeof("\033[LG00011223344556677;")];
	char message[MESSAGE_SIZE];
};

bool big_can_draw(const char *utf8);
/* Uses the tallest digits that fit the display and its glyph @slots, and else plain ones. */
void big_draw(const char *utf8, int cols, int rows, int slots, struct big *big);

#endif
