// SPDX-License-Identifier: GPL-2.0
/* Gives a display names that hold across boots, and takes them from displays that are gone. */

#include <string.h>

#include "../lib/dialog.h"
#include "setup.h"

void give_label(struct setup *setup)
{
	const char *label = setup->given.label;
	const struct known *other = label ? known_with_label(setup->machine, label) : NULL;
	char name[NAME_SIZE];

	if (other && other != setup->known)
		die("%s has the label '%s' already; choose another", known_name(other, name),
		    label);
	if (label && !strcmp(label, "none"))
		parameters_remove(&setup->choice.more, span_of("label"));
	else if (label)
		parameters_set(&setup->choice.more, "label=%s", label);
}

static bool has_node_at_root(const struct choice *choice)
{
	return choice->board->link == LINK_GPIO || choice->board->link == LINK_EXPANDER;
}

static bool node_name_is_taken(const struct setup *setup)
{
	char name[NAME_MAX + 1], other_name[NAME_MAX + 1];
	const struct machine *machine = setup->machine;

	choice_node_name(&setup->choice, name);
	for (const struct known *other = machine->known; other < machine->known + machine->count;
	     other++)
		if (other != setup->known &&
		    (has_node_at_root(other->choice) || is_stock(other)) &&
		    !strcmp(choice_node_name(other->choice, other_name), name))
			return true;

	return false;
}

/* Two nodes of one name would merge into one display. */
void give_node_name(struct setup *setup)
{
	if (!uses_overlays(setup) || !has_node_at_root(&setup->choice))
		return;

	for (int count = 1; node_name_is_taken(setup); count++)
		parameters_set(&setup->choice.more, "node_name=display%d", count);
}

/* Returns NULL unless it is known that the line leads to no display. Only I2C can tell. */
static const char *why_dead(const struct known *known)
{
	const struct choice *choice = known->choice;
	struct span hotplug;

	if (!known->saved || !is_on_i2c(choice->board))
		return NULL;
	if (!is_display_address(choice->address))
		return "no display can be";
	if (known->bus == NO_BUS || parameters_find(&choice->more, "hotplug", &hotplug))
		return NULL;
	if (known->running ? running_answers(known->running) :
			     send_address(known->bus, choice->address) != ABSENT)
		return NULL;

	return "nothing answers";
}

void offer_to_remove_dead_lines(struct setup *setup)
{
	struct machine *machine = setup->machine;
	char name[NAME_SIZE];

	for (int i = 0; i < machine->count; i++) {
		struct known *known = &machine->known[i];
		const char *why = known == setup->known ? NULL : why_dead(known);

		if (!why)
			continue;

		/* Setup has not written this line, so it has promised it no name. */
		if (setup->given.yes && !known->running && !known->saved->entry.names_address &&
		    known->saved->config && choice_number(known->choice) < 0)
			known->number = free_number(machine);

		printf("\nAnother display is saved as %s, at 0x%02x, where %s.\n",
		       known_name(known, name), known->choice->address, why);
		/* It may only be unplugged, so this takes a person's word. */
		if (setup->given.yes)
			printf("To remove it: sudo textlcd setup --remove -d %s\n", name);
		else
			known->leaving = ask_yes("--yes", "Remove it? [Y/n]");
		if (known->leaving)
			store_forget(&machine->store, known->place);
	}
}

/* A display with no number gets the lowest that is free, so only /dev/lcd can do without. */
static void keep_number(struct store *store, const struct known *known)
{
	for (struct saved *saved = NULL; (saved = store_next_at(store, known->place, saved));) {
		struct choice choice = saved->entry.choice;

		if (known->number && choice_number(&choice) < 0 && !saved->entry.stock) {
			parameters_set(&choice.more, "number=%d", known->number);
			saved_amend(saved, &choice, NULL);
		}
	}
}

void keep_other_numbers(struct machine *machine, const struct known *except)
{
	for (int i = 0; i < machine->count; i++)
		if (&machine->known[i] != except)
			keep_number(&machine->store, &machine->known[i]);
}

static bool takes_first_name(const struct setup *setup)
{
	const struct machine *machine = setup->machine;
	bool alone = true, was_blocked = false;
	char name[NAME_SIZE];

	for (const struct known *other = machine->known; other < machine->known + machine->count;
	     other++) {
		alone &= other == setup->known || other->leaving;
		was_blocked |= other->leaving && !other->number;
	}

	/* Only a dead line has kept it from being /dev/lcd. */
	if (was_blocked && choice_number(&setup->choice) < 0)
		return true;
	if (!alone || setup->given.yes)
		return false;

	printf("\nIt is the only display, but it is called %s.\n", known_name(setup->known, name));

	return ask_yes("--yes", "Call it /dev/lcd, where programs look first? [Y/n]");
}

int give_number(struct setup *setup)
{
	struct machine *machine = setup->machine;
	const struct known *known = setup->known;
	int number = free_number(machine);

	if (known && !number_is_promised(machine, known->number, known) &&
	    (number || !known->number || !takes_first_name(setup)))
		number = known->number;

	keep_other_numbers(machine, known);
	if (number)
		parameters_set(&setup->choice.more, "number=%d", number);
	else if (choice_number(&setup->choice) > 0)
		parameters_remove(&setup->choice.more, span_of("number"));

	return number;
}
