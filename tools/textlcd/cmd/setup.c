// SPDX-License-Identifier: GPL-2.0
/* textlcd setup */

#include <stdlib.h>

#include "../lib/system.h"
#include "../setup/setup.h"
#include "commands.h"

static void take_board(struct setup_options *given, const char *address, const char *board,
		       const char *size)
{
	given->address = address ? address_option(address) : 0;
	given->board = board ? board_named(board) : NULL;
	if (board && !given->board)
		die_usage("there is no board '%s'; 'textlcd setup --list' names them", board);
	if (size && !parse_size(size, &given->size))
		die_usage("'%s' is not the size of a display; give one such as 20x4", size);
}

static void take_pins(struct setup_options *given, const char *gpios, const char *places,
		      struct pins *pins)
{
	char problem[PROBLEM_MAX];

	if (!gpios && !places)
		return;

	if (gpios && places)
		die_usage("--pins and --header-pins say the same thing; give one of them");
	if (given->address || given->bus != NO_BUS || (given->board && is_on_i2c(given->board)))
		die_usage("a display on I2C has no pins to choose; leave them out");
	if (!parse_pins(gpios ?: places, places, pins, problem))
		die_usage("%s", problem);
	given->pins = pins;
}

static void check_together(const struct setup_options *given)
{
	if (given->address && (given->board ? !board_can_be_at(given->board, given->address) :
					      !is_display_address(given->address)))
		die_usage("%s cannot be at 0x%02x; 'textlcd detect' lists what answers",
			  given->board ? "that board" : "a display", given->address);
	if (needs_two_controllers(given->size) &&
	    (given->address || (given->board && given->board->link != LINK_GPIO)))
		die_usage("a display of that size has two E pins, and only works on GPIO; %s",
			  "give --pins, with e2");
	if (given->label && !is_name(given->label))
		die_usage("'%.40s' is not a label; give 1 to 32 letters, digits, - or _",
			  given->label);
}

static int run_setup(int argc, char **argv)
{
	const char *bus = NULL, *address = NULL, *board = NULL, *size = NULL;
	bool restore = false, list = false, remove = false;
	const char *gpios = NULL, *places = NULL;
	struct setup_options given = {};
	const struct command_option options[] = {
		{ "bus", &bus, NULL },
		{ "address", &address, NULL },
		{ "board", &board, NULL },
		{ "size", &size, NULL },
		{ "pins", &gpios, NULL },
		{ "header-pins", &places, NULL },
		{ "label", &given.label, NULL },
		{ "oled", NULL, &given.oled },
		{ "status", NULL, &given.status },
		{ "yes", NULL, &given.yes },
		{ "dry-run", NULL, &given.dry_run },
		{ "list", NULL, &list },
		{ "remove", NULL, &remove },
		{ "restore", NULL, &restore },
		{}
	};
	struct pins pins;
	int count;

	count = parse_options(argc, argv, options, INT_MAX);
	if (count == 1 && remove)
		choose_device(argv[0]);
	else if (count && (gpios || places))
		die_usage("'%s' is one argument too many; write the pins with commas and no spaces",
			  argv[0]);
	else if (count)
		die_usage("one argument too many: '%s'; see 'textlcd setup --help'", argv[0]);
	given.bus = bus ? bus_option(bus) : NO_BUS;
	take_board(&given, address, board, size);
	take_pins(&given, gpios, places, &pins);
	/* A line can be removed whatever its address is. */
	if (!remove)
		check_together(&given);
	if (restore && (given.dry_run || remove))
		die_usage("--restore does not go with --dry-run or --remove; leave one out");
	if (list) {
		for (const struct board *known = boards; known->name; known++)
			printf("%-18s %s\n", known->name, known->title);
		return EXIT_SUCCESS;
	}

	require_root("setup");
	if (bus)
		require_bus(given.bus);
	if (restore)
		return restore_saved(given.bus);

	return remove ? remove_display(&given) : set_up(&given);
}

const struct command setup_command = {
	.name = "setup",
	.arguments = "[OPTION...]",
	.summary = "Find a display, show text on it, and keep it across boots",
	.help = "Each option answers a question:\n"
		"  --bus N        the I2C bus, instead of the one on a Raspberry Pi's header\n"
		"  --address A    the display's address, which may then be written to\n"
		"  --board NAME   the board; for a backpack, also its backlight's polarity\n"
		"  --pins LIST    a module's GPIOs: RS,E,D4,D5,D6,D7, or by name, as rs=7,e=8,bl=12.\n"
		"                 There are also rw, e2 and d0 to d3, and on SPI rs and cs.\n"
		"  --header-pins LIST  the same, by their places on the 40-pin header\n"
		"  --size SIZE    such as 16x2, 20x4 or 16x1-split\n"
		"  --oled         the panel on the backpack is an OLED\n"
		"  --label NAME   also call it /dev/lcd-NAME; none takes that away\n"
		"  --status       also enable textlcd-status, which shows the network address\n"
		"  --yes          take the usual answers, and save; give --address with it for I2C\n"
		"\n"
		"  -d DEVICE      change this display, which is set up already\n"
		"  --remove       forget a display, and give its pins or address back\n"
		"  --dry-run      show what would be saved, and change no file\n"
		"  --list         print the boards' names\n"
		"  --restore      create the displays in " DISPLAYS_FILE ", as at boot\n"
		"\nFor example: sudo textlcd setup --address 0x27 --size 20x4 --yes\n"
		"             sudo textlcd setup --pins 7,8,25,24,23,18 --yes\n",
	.run = run_setup,
};
