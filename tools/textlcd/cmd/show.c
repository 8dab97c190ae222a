// SPDX-License-Identifier: GPL-2.0
/* textlcd show and textlcd row */

#include <unistd.h>

#include "../display/input.h"
#include "../display/screen.h"
#include "commands.h"

static int run_show(int argc, char **argv)
{
	bool wrap = false, follow = false;
	const struct command_option options[] = {
		{ "wrap", NULL, &wrap },
		{ "follow", NULL, &follow },
		{}
	};
	struct screen screen;

	parse_options(argc, argv, options, INT_MAX);
	screen_take_all(&screen);
	screen.page.wrap = wrap;
	screen.page.follow = follow;

	return input_paint(argv, &screen.page, screen_paint, &screen);
}

const struct command show_command = {
	.name = "show",
	.arguments = "[--wrap] [--follow] [LINE...]",
	.summary = "Replace the screen with the arguments, or with standard input",
	.help = "  --wrap    break long lines at spaces; else they scroll\n"
		"  --follow  show each line as it comes, and move the others up\n",
	.run = run_show,
};

static int run_row(int argc, char **argv)
{
	const char *left = NULL, *right = NULL;
	bool wrap = false, follow = false;
	const struct command_option options[] = {
		{ "left", &left, NULL },
		{ "right", &right, NULL },
		{ "wrap", NULL, &wrap },
		{ "follow", NULL, &follow },
		{}
	};
	int count = parse_options(argc, argv, options, 2);
	struct screen screen;

	if (!count)
		die_usage("no row was given; try: textlcd row 0 'some text'");

	screen_take_row(&screen, argv[0], left, right);
	screen.page.wrap = wrap;
	screen.page.follow = follow;

	/* Someone who typed only the two ends is not about to type the middle. */
	if (count == 1 && (left || right) && !follow && isatty(STDIN_FILENO))
		return screen_paint(&screen.page, &screen);

	return input_paint(argv + 1, &screen.page, screen_paint, &screen);
}

const struct command row_command = {
	.name = "row",
	.arguments = "N [--left TEXT] [--right TEXT] [--wrap] [--follow] [TEXT]",
	.summary = "Replace one row, counted from 0",
	.help = "  --left TEXT   stays at the left edge while the rest scrolls\n"
		"  --right TEXT  stays at the right edge\n"
		"  --wrap        show only the words that fit\n"
		"  --follow      show each line of standard input as it comes\n",
	.run = run_row,
};
