/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_INPUT_H
#define DISPLAY_INPUT_H

#include "../text/page.h"

/* Shows a page, and returns an exit status. */
typedef int painter(const struct page *page, void *context);

/*
 * Fills @page from @words, or from standard input if there are none, and has it painted: once, or
 * after each line if it follows. Returns an exit status.
 */
int input_paint(char **words, struct page *page, painter *paint, void *context);

#endif
