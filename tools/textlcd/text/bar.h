/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_BAR_H
#define TEXT_BAR_H

#include <stdbool.h>

#include "page.h"

/* Takes "42", "42.5" or "42,5" up to @max, as thousandths. Returns what follows it, or NULL. */
const char *parse_thousandths(const char *text, long max, long *thousandths);
/* Takes such a number from 0 to 100, with or without "%". */
bool parse_percent(const char *text, long *thousandths);

void bar_draw(long thousandths, int cells, char utf8[ROW_SIZE]);

#endif
