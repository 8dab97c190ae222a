// SPDX-License-Identifier: GPL-2.0
/* textlcd doctor. The doctor is a script of its own, so that the driver's package works alone. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display/display.h"
#include "commands.h"

static int run_doctor(int argc, char **argv)
{
	bool pattern = false, contrast = false;
	const struct command_option options[] = {
		{ "pattern", NULL, &pattern },
		{ "contrast", NULL, &contrast },
		{}
	};
	int count = parse_options(argc, argv, options, 1);
	struct display display;

	if ((pattern && contrast) || (count && !pattern && !contrast))
		die_usage("give one of --pattern and --contrast; see 'textlcd doctor --help'");

	/* Only the path is wanted: the doctor itself says what is wrong with it. */
	display_find(&display, count ? argv[0] : chosen_device());
	if (pattern || contrast)
		execlp("textlcd-doctor", "textlcd-doctor", pattern ? "--pattern" : "--contrast",
		       display.device, (char *)NULL);
	else
		execlp("textlcd-doctor", "textlcd-doctor", (char *)NULL);

	return fail("cannot run textlcd-doctor: %s; install textlcd-dkms, or run 'make install'",
		    strerror(errno));
}

const struct command doctor_command = {
	.name = "doctor",
	.arguments = "[--pattern | --contrast]",
	.summary = "Say why a display is blank",
	.help = "  --pattern   show a test pattern\n"
		"  --contrast  step through the contrast levels\n",
	.run = run_doctor,
};
