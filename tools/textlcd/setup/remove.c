// SPDX-License-Identifier: GPL-2.0
/* textlcd setup --remove */

#include <stdlib.h>
#include <string.h>

#include "../lib/dialog.h"
#include "../lib/undo.h"
#include "attach.h"
#include "device-file.h"
#include "setup.h"

static bool is_meant(struct machine *machine, const struct known *known,
		     const struct setup_options *given)
{
	return (!named_device() || known == known_as(machine, named_device())) &&
	       (!given->label || known == known_with_label(machine, given->label)) &&
	       (!given->address || known->choice->address == given->address) &&
	       (given->bus == NO_BUS || known->bus == given->bus) &&
	       (!given->board || known->choice->board == given->board) &&
	       (!given->pins || pins_overlap(given->pins, &known->pins));
}

static const struct known *choose(struct machine *machine, const struct setup_options *given)
{
	const struct known *meant[ARRAY_SIZE(machine->known)];
	char name[NAME_SIZE], where[WHERE_SIZE], label[LABEL_SIZE];
	long count = 0, number;

	for (int i = 0; i < machine->count; i++)
		if (is_meant(machine, &machine->known[i], given))
			meant[count++] = &machine->known[i];

	if (!count)
		die("there is no such display to remove; 'textlcd list' names them");
	if (count == 1)
		return meant[0];
	if (given->yes)
		die("there are several displays; name one with -d, as 'textlcd list' has it");

	for (int i = 0; i < count; i++)
		printf("  %2d  %-10s %s  %s\n", i + 1, known_name(meant[i], name),
		       known_where(meant[i], where),
		       is_name(choice_label(meant[i]->choice, label)) ? label : "");
	for (int tries = 0;; not_understood(&tries, "a number from the list")) {
		const char *answer = ask_line("-d", "Which is to be removed?");

		if (parse_number(answer, 1, count, &number))
			return meant[number - 1];
		if (known_as(machine, answer))
			return known_as(machine, answer);
	}
}

int remove_display(const struct setup_options *options)
{
	struct setup_options given = *options;
	struct machine *machine = machine_read(true);
	const struct known *known = choose(machine, options);
	const struct running *running = known->running;
	char name[NAME_SIZE], where[WHERE_SIZE];

	printf("This removes %s, on %s.\n", known_name(known, name), known_where(known, where));
	keep_other_numbers(machine, known);
	store_forget(&machine->store, known->place);
	store_plan(&machine->store);
	agree_to_changes(&given, &machine->store, false);
	if (!changes_any(&machine->store.changes) && !given.yes &&
	    !ask_yes("--yes", "It is not saved anywhere. Stop it? [Y/n]"))
		die(UNCHANGED "; 'textlcd list' names the displays");

	changes_commit(&machine->store.changes);
	link_label(known->choice, -1);
	if (running) {
		wish_number(strrchr(running->folder, '/') + 1, -1);
		detach(running);
	}
	if (running && running->bus != NO_BUS && !running->is_client)
		release_expander(running);
	undo_forget();
	/* Taking an overlay out reloads those that came after it, which would disturb a display. */
	if (running && running->bus == NO_BUS && machine->count == 1)
		try_to_unload(known->choice);

	if (!running)
		puts("Done.");
	else if (known->choice->board->link == LINK_SPI)
		puts("Done. After a reboot, other programs can have its chip select again.");
	else
		printf("Done. Other programs can have its %s again.\n",
		       running->bus == NO_BUS ? "pins" : "address");

	return EXIT_SUCCESS;
}
