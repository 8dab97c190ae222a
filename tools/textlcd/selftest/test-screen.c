// SPDX-License-Identifier: GPL-2.0
/* What the self-test shows, and where a controller keeps it. No I/O of its own. */

#include "test-screen.h"

#define LINE_2	0x40

char test_screen_letter(const struct test_screen *screen, int row, int col)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefhiklmnorstuvwxz";

	if (!row && col < screen->bars)
		return 0;

	return letters[(screen->first_letter + row * screen->size.cols + col) %
		       (sizeof(letters) - 1)];
}

void test_screen_print(const struct test_screen *screen, FILE *stream, const char *indent)
{
	static const char *const bars[] = { "▁", "▂", "▃", "▄", "▅", "▆", "▇" };

	for (int row = 0; row < screen->size.rows; row++) {
		fputs(indent, stream);
		for (int col = 0; col < screen->size.cols; col++) {
			char letter = test_screen_letter(screen, row, col);

			if (letter)
				fputc(letter, stream);
			else
				fputs(bars[col], stream);
		}
		fputc('\n', stream);
	}
}

bool is_bar(const unsigned char dots[8], int height)
{
	for (int row = 0; row < 8; row++)
		if ((dots[row] & 0x1f) != (row < 8 - height ? 0 : 0x1f))
			return false;

	return true;
}

int cell_address(struct size size, int third_row, int row, int col)
{
	if (size.split && col >= size.cols / 2)
		return LINE_2 + col - size.cols / 2;

	return row % 2 * LINE_2 + row / 2 * third_row + col;
}
