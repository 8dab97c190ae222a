// SPDX-License-Identifier: GPL-2.0
/* textlcd selftest */

#include "../selftest/selftest.h"
#include "commands.h"

static int run_selftest(int argc, char **argv)
{
	bool no_questions = false;
	const struct command_option options[] = { { "no-questions", NULL, &no_questions }, {} };

	parse_options(argc, argv, options, 0);

	return test_panel(!no_questions);
}

const struct command selftest_command = {
	.name = "selftest",
	.arguments = "[--no-questions]",
	.summary = "Test the driver on the real panel, and print a report to paste",
	.help = "  --no-questions  only read a backpack's panel back\n"
		"\nIt takes a few minutes, and then puts the text and the settings back.\n",
	.run = run_selftest,
};
