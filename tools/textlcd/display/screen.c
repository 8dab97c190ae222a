// SPDX-License-Identifier: GPL-2.0
/* Puts a page on the display, through its message and row files. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "screen.h"

void screen_take_all(struct screen *screen)
{
	*screen = (struct screen) { .file = "message" };
	display_require(&screen->display);
	screen->page.cols = screen->display.cols;
	screen->page.rows = screen->display.rows;
}

void screen_take_row(struct screen *screen, const char *row, const char *left, const char *right)
{
	long number;

	if (!parse_number(row, 0, MAX_ROWS - 1, &number))
		die_usage("'%s' is not a row; give its number, from 0 to %d", row, MAX_ROWS - 1);

	screen_take_all(screen);
	if (number >= screen->display.rows)
		die("%s is %dx%d and has no row %ld; rows are counted from 0",
		    screen->display.device, screen->display.cols, screen->display.rows, number);

	snprintf(screen->file, sizeof(screen->file), "row%c", (int)('0' + number));
	plain_text(left, screen->left);
	plain_text(right, screen->right);
	screen->page.rows = 1;
	screen->page.left = screen->left;
	screen->page.right = screen->right;
}

int screen_write(struct screen *screen, const char *message, bool endless)
{
	int err = setting_write(&screen->display, screen->file, message);
	bool was_failing = screen->failing;

	/* The driver keeps the text, and shows it when the panel is back. */
	screen->failing = endless && err == -EIO;
	if (err && !(screen->failing && was_failing))
		display_fail(&screen->display, screen->file, err);

	return err && !screen->failing ? EXIT_FAILURE : EXIT_SUCCESS;
}

int screen_paint(const struct page *page, void *screen)
{
	char message[MESSAGE_SIZE];

	page_compose(page, message);

	return screen_write(screen, message, page->follow);
}
