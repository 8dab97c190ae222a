// SPDX-License-Identifier: GPL-2.0
/* textlcd bar */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../display/input.h"
#include "../display/screen.h"
#include "../lib/values.h"
#include "../text/bar-cells.h"
#include "../text/unicode.h"
#include "commands.h"

#define NO_PERCENTAGE	"'%.40s' is not a percentage; give a number from 0 to 100"

static int bar_cells(const struct screen *screen)
{
	return screen->page.cols - text_cells(screen->left) - text_cells(screen->right);
}

/* The one line of @input is the percentage. */
static int paint_bar(const struct page *input, void *context)
{
	char percent[ROW_SIZE], bar[ROW_SIZE];
	struct screen *screen = context;
	struct page page = *input;
	long thousandths;

	plain_text(input->count ? input->lines[0] : "", percent);
	if (!percent[strspn(percent, " ")])
		return EXIT_SUCCESS;
	if (!parse_percent(percent, &thousandths))
		return fail(NO_PERCENTAGE, percent);

	bar_draw(thousandths, bar_cells(screen), bar);
	page.count = 0;
	page_add(&page, bar);

	return screen_paint(&page, screen);
}

static int run_bar(int argc, char **argv)
{
	const char *row = "0", *left = NULL, *right = NULL;
	bool follow = false;
	const struct command_option options[] = {
		{ "row", &row, NULL },
		{ "left", &left, NULL },
		{ "right", &right, NULL },
		{ "follow", NULL, &follow },
		{}
	};
	int count = parse_options(argc, argv, options, 1);
	char percent[ROW_SIZE];
	struct screen screen;
	long thousandths;

	if (!count && !follow)
		die_usage("no percentage was given; try: textlcd bar 42");
	plain_text(argv[0], percent);
	if (count && !parse_percent(percent, &thousandths))
		die_usage(NO_PERCENTAGE, percent);

	screen_take_row(&screen, row, left, right);
	screen.page.follow = follow;
	if (bar_cells(&screen) < 1)
		return fail("the text leaves the bar none of the %d columns; shorten it",
			    screen.page.cols);

	return input_paint(argv, &screen.page, paint_bar, &screen);
}

const struct command bar_command = {
	.name = "bar",
	.arguments = "[--row N] [--left TEXT] [--right TEXT] (PERCENT | --follow)",
	.summary = "Draw a bar on one row",
	.help = "  --row N       counted from 0, which is the default\n"
		"  --left TEXT   goes before the bar\n"
		"  --right TEXT  goes after it\n"
		"  --follow      draw each percentage on standard input as it comes\n",
	.run = run_bar,
};
