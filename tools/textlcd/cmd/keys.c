// SPDX-License-Identifier: GPL-2.0
/* textlcd keys */

#include <stdlib.h>

#include "../display/keypad.h"
#include "commands.h"

static int run_keys(int argc, char **argv)
{
	struct display display;

	parse_options(argc, argv, NULL, 0);
	display_require(&display);
	print_presses(&display);

	return EXIT_SUCCESS;
}

const struct command keys_command = {
	.name = "keys",
	.arguments = "",
	.summary = "Print a board's key presses, one name a line",
	.help = "The names are up, down, left, right and select. A key that is held repeats.\n",
	.run = run_keys,
};
