// SPDX-License-Identifier: GPL-2.0
/* textlcd setup: find the display, confirm it, show text, and make that last. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../boot/firmware.h"
#include "../lib/dialog.h"
#include "../lib/system.h"
#include "../setup/restore.h"
#include "../setup/setup.h"
#include "commands.h"

#define STATUS_UNIT	"textlcd-status"
#define UNCHANGED	"nothing was changed"

/* For undo(), which runs at every exit */
static struct setup this_run;
static struct changes changes;

static void undo(void)
{
	/* The kernel takes a bus away only when its last file has been closed. */
	for (int fd = STDERR_FILENO + 1; fd < FD_SETSIZE; fd++)
		close(fd);
	if (!this_run.finished)
		attach_undo(&this_run.attachment);
}

static int ask_bus(void)
{
	long bus;

	print_buses();
	for (int tries = 0;; not_understood(&tries, "a number from the list"))
		if (parse_number(ask_line("--bus", "Which is your display on?"), 0, INT_MAX,
				 &bus) && exists(I2C_DEVICES "/i2c-%ld", bus))
			return bus;
}

/* Makes the changes that have been shown, if the user agrees. */
static void save(struct setup *setup, bool offer_status)
{
	const char *question = "\nMake this change? [Y/n]";
	char answer = 'y';

	if (setup->dry_run) {
		puts("\nThis was a dry run, so " UNCHANGED ".");
		exit(EXIT_SUCCESS);
	}

	if (offer_status)
		question = "\nMake this change? [Y/n; s to also show the IP address from boot]";
	if (!setup->yes)
		answer = ask_letter("--yes", offer_status ? "yns" : "yn", 'y', question);
	if (answer == 'n')
		die(UNCHANGED "; run setup again when you are ready");

	setup->status |= answer == 's';
	stop_if_interrupted();
	changes_commit(&changes);
}

/* For a system that lacks the firmware's dtparam command */
static noreturn void switch_i2c_on_at_boot(struct setup *setup)
{
	plan_i2c_on(&changes);
	if (!changes_show(&changes))
		die("config.txt switches I2C on, but the bus is not there; reboot, and try again");

	save(setup, false);
	puts("Reboot, and run 'sudo textlcd setup' again to find the display.");
	exit(EXIT_SUCCESS);
}

static int choose_bus(struct setup *setup)
{
	const char *question = "I2C is off. Is your display on I2C, with four wires? [Y/n]";
	int bus = header_bus();

	if (bus == NO_HEADER_BUS)
		return ask_bus();
	if (bus == HEADER_BUS_OFF)
		bus = switch_i2c_on(&setup->attachment);
	if (bus >= 0) {
		if (setup->attachment.switched_i2c_on)
			puts("I2C was off, and has been switched on.");
		return bus;
	}

	if (!boot_folder()) {
		puts("The header's I2C bus is off, and there is no config.txt to switch it on.");
		return ask_bus();
	}
	if (setup->yes || setup->board_given || setup->choice.address ||
	    ask_letter("--yes", "yn", 'y', question) == 'y')
		switch_i2c_on_at_boot(setup);

	return NO_BUS;
}

static const struct board *ask_module(void)
{
	const struct board *modules[MAX_BOARDS] = {};
	int count = 0;

	for (const struct board *board = boards; board->name; board++)
		if (!is_on_i2c(board))
			modules[count++] = board;

	puts("\nA module on GPIO or SPI cannot be found by itself.");

	return ask_board(modules, false);
}

static void choose_module(struct setup *setup)
{
	const struct board *board = setup->choice.board;

	if (board && !is_on_i2c(board) && !boot_folder())
		die("this module needs an overlay, but there is no config.txt; see the manual");
	if (!board && boot_folder())
		board = ask_module();
	if (!board || is_on_i2c(board))
		die("no display was found, and " UNCHANGED "; check its wires, and try again");

	switch_i2c_back(&setup->attachment);
	setup->choice.board = board;
	printf("\n%s. Wire it with the power off:\n\n%s\n", board->title, board->wiring);
	if (!setup->yes && ask_letter("--yes", "yn", 'y',
				      "May the driver use these pins? [Y/n]") == 'n')
		die(UNCHANGED "; for other pins, see \"Overlays\" in the manual");
	require_driver(board->link);
}

static void find_display(struct setup *setup)
{
	const struct board *board = setup->choice.board;
	bool *use_overlays = &setup->attachment.use_overlays;

	*use_overlays = boot_folder();
	if (!board || is_on_i2c(board)) {
		if (setup->bus == NO_BUS)
			setup->bus = choose_bus(setup);
		if (setup->bus != NO_BUS && find_on_i2c(setup)) {
			/* An overlay cannot reach a USB adapter, even on a Raspberry Pi. */
			*use_overlays = *use_overlays && bus_node(setup->bus, setup->node);
			setup->choice.bus_path = setup->node[0] ? setup->node : NULL;
			return;
		}
	}
	choose_module(setup);
}

static void plan(const struct setup *setup)
{
	char overlay[OVERLAY_TEXT_MAX];

	choice_overlay(&setup->choice, overlay);
	if (setup->attachment.use_overlays)
		plan_overlay(&changes, overlay);
	else if (choice_i2c_name(&setup->choice))
		plan_saved(&changes, &setup->choice, setup->bus);
	else
		die("this display needs a device tree node; apply the overlay %s", overlay);
}

static int enable_status(bool running)
{
	if (running ? RUN("systemctl", "enable", "--now", STATUS_UNIT) :
		      RUN("systemctl", "enable", STATUS_UNIT))
		return fail("only the service has failed; try 'sudo systemctl enable --now %s'",
			    STATUS_UNIT);

	puts("It shows this machine's address from now on.");

	return EXIT_SUCCESS;
}

static int set_up(struct setup *setup)
{
	const char *device = setup->attachment.display.device;
	bool running, offer_status;

	dialog_begin(UNCHANGED);
	atexit(undo);
	find_display(setup);
	confirm_with_pattern(setup);
	plan(setup);
	running = attach(&setup->attachment, &setup->choice);

	/* The service writes to the first display. */
	offer_status = !setup->status && exists("/run/systemd/system") &&
		       (!running || !strcmp(device, "/dev/lcd"));
	if (changes_show(&changes) || setup->dry_run)
		save(setup, offer_status);
	else
		puts("That is saved already, so no file was changed.");
	setup->finished = true;

	if (running)
		printf("Done: the display is %s, now and at each boot. Try: echo Hello >%s\n",
		       device, device);
	else
		puts("Done. Reboot to start the display; then try: echo Hello >/dev/lcd");

	return setup->status ? enable_status(running) : EXIT_SUCCESS;
}

static void take_choice(struct setup *setup, const char *address, const char *board,
			const char *size)
{
	struct choice *choice = &setup->choice;

	choice->address = address ? parse_address(address) : 0;
	choice->board = board ? board_named(board) : NULL;
	if (board && !choice->board)
		die_usage("there is no board '%s'; 'textlcd setup --list' names them", board);
	if (size && !size_parse(size, &choice->size))
		die_usage("'%s' is not a size of one controller; give one such as 20x4", size);
	if (address && (board ? !board_can_be_at(choice->board, choice->address) :
				!is_display_address(choice->address)))
		die_usage("%s cannot be at 0x%02x; 'textlcd detect' lists what answers",
			  board ? "that board" : "a display", choice->address);
}

static int run_setup(int argc, char **argv)
{
	const char *bus = NULL, *address = NULL, *board = NULL, *size = NULL;
	struct setup *setup = &this_run;
	bool restore = false, list = false;
	const struct command_option options[] = {
		{ "bus", &bus, NULL },
		{ "address", &address, NULL },
		{ "board", &board, &setup->board_given },
		{ "size", &size, &setup->size_given },
		{ "oled", NULL, &setup->choice.oled },
		{ "status", NULL, &setup->status },
		{ "yes", NULL, &setup->yes },
		{ "dry-run", NULL, &setup->dry_run },
		{ "list", NULL, &list },
		{ "restore", NULL, &restore },
		{}
	};

	parse_options(argc, argv, options, 0);
	take_choice(setup, address, board, size);
	setup->bus = bus ? parse_bus(bus) : NO_BUS;
	if (restore && setup->dry_run)
		die_usage("--restore has no dry run; leave one of them out");
	if (list) {
		for (const struct board *known = boards; known->name; known++)
			printf("%-18s %s\n", known->name, known->title);
		return EXIT_SUCCESS;
	}

	require_root("setup");
	if (bus)
		require_bus(setup->bus);

	return restore ? restore_saved(bus ? setup->bus : ANY_BUS) : set_up(setup);
}

const struct command setup_command = {
	.name = "setup",
	.arguments = "[OPTION...]",
	.summary = "Find a display, show text on it, and keep it across boots",
	.help = "Each option answers a question:\n"
		"  --bus N       the I2C bus, instead of the one on a Raspberry Pi's header\n"
		"  --address A   the display's address, which may then be written to\n"
		"  --board NAME  the board; for a backpack, also its backlight's polarity\n"
		"  --size SIZE   such as 16x2, 20x4 or 16x1-split\n"
		"  --oled        the panel on the backpack is an OLED\n"
		"  --status      also enable textlcd-status, which shows the network address\n"
		"  --yes         take the usual answers, and save; it agrees to no address\n"
		"\n"
		"  --dry-run     show what would be saved, and change no file\n"
		"  --list        print the boards' names\n"
		"  --restore     create the displays in " SAVED_FILE ", as at boot\n"
		"\nFor example: sudo textlcd setup --address 0x27 --size 20x4 --yes\n",
	.run = run_setup,
};
