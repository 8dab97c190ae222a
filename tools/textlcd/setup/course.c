// SPDX-License-Identifier: GPL-2.0
/*
 * The course of textlcd setup: find the display, have the owner confirm it, work out the files'
 * new texts, show them, and only then apply them. Whatever touches the machine on the way adds a
 * step to lib/undo.c, so every way out is die().
 */

#include <stdlib.h>
#include <string.h>

#include "../lib/dialog.h"
#include "../lib/system.h"
#include "../lib/undo.h"
#include "setup.h"

#define STATUS_UNIT	"textlcd-status"

bool is_running(const struct setup *setup)
{
	return setup->known && setup->known->running;
}

/* An overlay cannot reach a USB adapter, even on a Raspberry Pi. */
bool uses_overlays(const struct setup *setup)
{
	char path[NODE_PATH_MAX];

	return setup->machine->store.config_count &&
	       (setup->bus == NO_BUS || bus_node(setup->bus, path));
}

void adopt(struct setup *setup, struct known *known)
{
	setup->known = known;
	setup->choice = known ? *known->choice : (struct choice) {};
	if (!known)
		return;

	if (known->per_model && (!known->running || !device_fits(known->choice, known->bus)))
		die("config.txt has several lines for this display, under filters like [pi4]; %s",
		    "reboot so that the right one runs, or keep only that one");

	/* A line that names no size is often wrong in that, and the owner may have set it since. */
	if (known->running && same_size(known->choice->size, known->choice->board->size) &&
	    device_fits(known->choice, known->bus))
		setup->choice.size = known->running->choice.size;
}

const struct board *ask_board(const struct board *const *list, const struct board *usual)
{
	char question[32] = "Which is it?";
	long count, number;

	for (count = 0; list[count]; count++) {
		printf("  %2ld  %s", count + 1, list[count]->title);
		if (list[count]->light)
			printf("; also writes to its backlight at 0x%02x",
			       list[count]->light->address);
		putchar('\n');
		if (list[count] == usual)
			sprintf(question, "Which is it? [%d]", (int)count + 1);
	}
	puts("   0  None of these");

	for (int tries = 0;; not_understood(&tries, "a number from the list")) {
		const char *answer = ask_line("--board", question);

		if (strchr(question, '[') && (!*answer || !strcmp(answer, "y")))
			return usual;
		if (parse_number(answer, 0, count, &number))
			return number ? list[number - 1] : NULL;
		for (number = 0; number < count; number++)
			if (list[number] == board_named(answer))
				return list[number];
	}
}

void agree_to_changes(struct setup_options *given, const struct store *store, bool offer_status)
{
	const char *question = "\nMake this change? [Y/n]";
	char answer = 'y';

	changes_show(&store->changes);
	if (given->dry_run) {
		undo_all();
		puts("\nThis was a dry run, so " UNCHANGED ".");
		exit(EXIT_SUCCESS);
	}

	if (offer_status)
		question = "\nMake this change? [Y/n; s to also show the IP address from boot]";
	if (changes_any(&store->changes) && !given->yes)
		answer = ask_letter("--yes", offer_status ? "yns" : "yn", 'y', question);
	if (answer == 'n')
		die(UNCHANGED "; run setup again when you are ready");

	given->status |= answer == 's';
	stop_if_interrupted();
}

/* The display that the options point to, if they need no search */
static struct known *named_display(const struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	struct machine *machine = setup->machine;
	char name[NAME_SIZE], where[WHERE_SIZE];
	struct known *known;

	if (given->address)
		return NULL;
	if (named_device()) {
		known = known_as(machine, named_device());
		if (!known && machine->count)
			die("there is no display %s; 'textlcd list' names them", named_device());
		return known;
	}
	if (given->board || given->pins || given->bus != NO_BUS || !machine->count ||
	    (!given->label && (!given->yes || !given->size.cols)))
		return NULL;

	known = given->label ? known_with_label(machine, given->label) : NULL;
	if (known)
		return known;

	/* With no questions, a label or a size alone can only be for a display that is there. */
	if (given->yes && machine->count > 1)
		die("there are several displays; name one with -d, as 'textlcd list' has it");
	if (given->yes)
		return machine->known;
	if (machine->count > 1)
		return NULL;

	printf("%s is set up on %s.\n", known_name(machine->known, name),
	       known_where(machine->known, where));

	return ask_yes("--yes", "Is the label for that display? [Y/n]") ? machine->known : NULL;
}

/* Then there is nothing to find or to try. */
static bool is_only_labelled(const struct setup *setup)
{
	const struct setup_options *given = &setup->given;

	return setup->known && setup->known->saved && given->label && !given->board &&
	       !given->pins && !given->size.cols && !given->oled &&
	       (setup->known->bus != NO_BUS || !is_on_i2c(setup->choice.board));
}

static void find_display(struct setup *setup)
{
	const struct board *board = setup->given.board;
	int mark = undo_mark();

	if (setup->known) {
		const struct board *old = setup->choice.board;

		if (board ? is_on_i2c(board) ? !board_can_be_at(board, setup->choice.address) :
					       board->link != old->link :
			    setup->given.pins && is_on_i2c(old))
			die_usage("%s is wired in another way; leave -d out", named_device());
		board = old;
	}

	if (!setup->given.pins && (!board || is_on_i2c(board)) && find_on_i2c(setup))
		return;

	/* I2C goes off again if it was switched on for the search. */
	undo_back_to(mark);
	setup->bus = NO_BUS;
	if (!setup->known)
		machine_survey(setup->machine);
	choose_module(setup);
}

/* Without the C library's lookups, which a static program lacks */
static bool is_in_video(const char *user)
{
	static char groups[65536] = "\n";
	const char *line;
	struct span list;

	read_file("/etc/group", groups + 1, sizeof(groups) - 1);
	line = strstr(groups, "\nvideo:");
	if (!line)
		return true;

	list = (struct span) { line + 1, strcspn(line + 1, "\n") };
	while (list.length)
		if (span_is(span_cut(&list, ":,"), user))
			return true;

	return false;
}

static void tell_result(const struct setup *setup, int number, const struct display *display)
{
	char name[NAME_SIZE], label[LABEL_SIZE], where[WHERE_SIZE];
	const char *user = getenv("SUDO_USER");

	device_name(number, name);
	if (setup->not_wired)
		printf("Done. Run 'sudo poweroff', pull the plug, and wire the module.\n"
		       "Reboot by plugging it in again; then try: echo Hello >%s\n", name);
	else if (!display && is_running(setup))
		printf("Done. Reboot: until then, %s runs as it was set up before.\n", name);
	else if (!display)
		printf("Done. Reboot to start the display; then try: echo Hello >%s\n", name);
	else if (strcmp(display->device, name))
		printf("Done: the display is %s now, and %s from the next boot on.\n",
		       display->device, name);
	else
		printf("Done: the display is %s, now and at each boot. Try: echo Hello >%s\n",
		       name, name);

	if (is_name(choice_label(&setup->choice, label)))
		printf("/dev/lcd-%s is another name for it.\n", label);
	if (user && is_name(user) && strcmp(user, "root") && !is_in_video(user))
		printf("To write to it, run 'sudo usermod -aG video %s' and log in again.\n", user);

	for (const struct known *other = setup->machine->known;
	     number && other < setup->machine->known + setup->machine->count; other++)
		if (!other->number && !other->leaving && other != setup->known)
			printf("/dev/lcd is the display on %s. If you have no such one, run:\n"
			       "  sudo textlcd setup --remove -d /dev/lcd && sudo textlcd setup\n",
			       known_where(other, where));
	if (!setup->known)
		puts("A script that drives the display by itself will no longer reach it.\n"
		     "'sudo textlcd setup --remove' gives it back.");
}

static int enable_status(bool running)
{
	if (running ? RUN("systemctl", "enable", "--now", STATUS_UNIT) :
		      RUN("systemctl", "enable", STATUS_UNIT))
		return fail("only the service has failed; try 'sudo systemctl enable --now %s'",
			    STATUS_UNIT);

	puts("The display /dev/lcd shows this machine's address from now on.");

	return EXIT_SUCCESS;
}

int set_up(const struct setup_options *options)
{
	struct setup setup = { .given = *options, .machine = machine_read(true), .bus = NO_BUS };
	struct store *store = &setup.machine->store;
	struct display display;
	int number;
	bool runs;

	adopt(&setup, named_display(&setup));
	if (is_only_labelled(&setup)) {
		setup.bus = setup.known->bus;
		give_label(&setup);
	} else {
		find_display(&setup);
		give_label(&setup);
		confirm_display(&setup);
		offer_to_remove_dead_lines(&setup);
	}
	number = give_number(&setup);
	plan_files(&setup);

	/* The service writes to the first display. */
	agree_to_changes(&setup.given, store,
			 !options->status && !number && exists("/run/systemd/system"));
	runs = apply(&setup, number, &display);
	undo_forget();
	if (!changes_any(&store->changes))
		puts("That is saved already, so no file was changed.");
	tell_result(&setup, number, runs ? &display : NULL);

	return setup.given.status ? enable_status(runs) : EXIT_SUCCESS;
}
