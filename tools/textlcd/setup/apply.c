// SPDX-License-Identifier: GPL-2.0
/* Makes the change that the user has agreed to. */

#include <string.h>

#include "../lib/system.h"
#include "attach.h"
#include "device-file.h"
#include "setup.h"

/* Whether the display that runs is the chosen one, but for its size and names */
static bool runs_as_chosen(const struct setup *setup)
{
	const struct known *known = setup->known;
	const struct pins pins = choice_pins(&setup->choice);

	return device_fits(&setup->choice, setup->bus) &&
	       (!known->saved || !memcmp(&pins, &known->pins, sizeof(pins))) &&
	       (known->choice->board == setup->choice.board || setup->choice.board->pins);
}

/* A display with no node can be made anew as another board. Any on I2C can take a new number. */
static bool needs_restart(const struct setup *setup, int number)
{
	const struct running *running = setup->known->running;

	if (runs_as_chosen(setup))
		return running->is_client && running->number != number;

	return running->is_client && !exists("%s/of_node", running->folder) &&
	       choice_i2c_name(&setup->choice);
}

static void make_names(const struct setup *setup, const struct display *display)
{
	mend_device_file(display);
	link_label(&setup->choice, display_number(display));
}

static bool start(const struct setup *setup, int number, struct display *display)
{
	remove_stray_file(number);
	if (!attach(&setup->choice, setup->bus, uses_overlays(setup), display))
		return false;

	make_names(setup, display);

	return true;
}

/*
 * A new display must start before any file changes. One that runs is touched last, since its
 * glyphs cannot be put back.
 */
bool apply(const struct setup *setup, int number, struct display *display)
{
	const struct machine *machine = setup->machine;
	bool runs;

	for (int i = 0; i < machine->count; i++) {
		const struct known *known = &machine->known[i];

		if (known->leaving || (known == setup->known && setup->given.label))
			link_label(known->choice, -1);
		if (known->leaving && known->running)
			detach(known->running);
	}

	if (!is_running(setup)) {
		runs = start(setup, number, display);
		changes_commit(&machine->store.changes);
		return runs;
	}

	changes_commit(&machine->store.changes);
	if (needs_restart(setup, number)) {
		detach(setup->known->running);
		return start(setup, number, display);
	}

	*display = setup->known->running->display;
	make_names(setup, display);
	runs = runs_as_chosen(setup);
	if (runs)
		resize_display(display, setup->choice.size);

	return runs;
}
