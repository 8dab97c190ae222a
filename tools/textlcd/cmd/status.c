// SPDX-License-Identifier: GPL-2.0
/* textlcd status */

#include <stddef.h>

#include "../status/watch.h"
#include "commands.h"

static int run_status(int argc, char **argv)
{
	bool once = false;
	const struct command_option options[] = { { "once", NULL, &once }, {} };

	parse_options(argc, argv, options, 0);

	return show_status(once);
}

const struct command status_command = {
	.name = "status",
	.arguments = "[--once]",
	.summary = "Show the host name, address, temperature and time",
	.help = "  --once  show them and end; else it keeps them up to date until it is stopped\n"
		"\nTo have it from boot: sudo systemctl enable --now textlcd-status\n",
	.run = run_status,
};
