// SPDX-License-Identifier: GPL-2.0
/* textlcd list */

#include "../setup/machine.h"
#include "commands.h"

static int run_list(int argc, char **argv)
{
	parse_options(argc, argv, NULL, 0);

	return list_displays();
}

const struct command list_command = {
	.name = "list",
	.arguments = "",
	.summary = "List the displays",
	.help = "Each has a line: its device, label, size, bus and address or pins, and state.\n",
	.run = run_list,
};
