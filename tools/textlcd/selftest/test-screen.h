/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTEST_TEST_SCREEN_H
#define SELFTEST_TEST_SCREEN_H

#include <stdio.h>

#include "../lib/values.h"

#define TEST_BARS	7

/* Letters and digits, which every ROM has, after @bars glyphs that are 1, 2, 3... dots high */
struct test_screen {
	struct size size;
	int first_letter;
	int bars;
};

/* Returns 0 for a bar. */
char test_screen_letter(const struct test_screen *screen, int row, int col);
/* As UTF-8, with @indent before each row */
void test_screen_print(const struct test_screen *screen, FILE *stream, const char *indent);
bool is_bar(const unsigned char dots[8], int height);
/* Rows 2 and 3 begin @third_row cells into the controller's lines. */
int cell_address(struct size size, int third_row, int row, int col);

#endif
