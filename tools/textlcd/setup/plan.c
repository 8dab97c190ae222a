// SPDX-License-Identifier: GPL-2.0
/* Works out the new texts of the files. It changes nothing. */

#include <string.h>

#include "setup.h"

/* The other models' lines stay, and only learn the display's number. */
static void amend_this_model(struct setup *setup)
{
	struct store *store = &setup->machine->store;
	struct saved *saved = NULL;

	while ((saved = store_next_at(store, setup->known->place, saved))) {
		struct choice choice = saved->entry.choice;

		if (same_choice(&choice, setup->known->choice))
			choice = setup->choice;
		else if (choice_number(&setup->choice) >= 0)
			parameters_set(&choice.more, "number=%d", choice_number(&setup->choice));
		saved_amend(saved, &choice, &setup->stated);
	}
}

/* It may be for a later release, or another driver, so it stays. */
static void warn_of_unknown_parameters(const struct choice *choice)
{
	const char *rest = choice->more.text;
	char key[LABEL_SIZE];
	struct span parameter;

	while (parameters_next(&rest, &parameter))
		if (!is_our_parameter(key_of(parameter)))
			fail("%s has no parameter '%s'; correct it in config.txt, or delete it",
			     choice->board->overlay,
			     span_copy(key_of(parameter), key, sizeof(key)));
}

void plan_files(struct setup *setup)
{
	struct store *store = &setup->machine->store;
	char place[PLACE_MAX];

	warn_of_unknown_parameters(&setup->choice);
	if (setup->known && setup->known->per_model) {
		amend_this_model(setup);
		store_plan(store);
		return;
	}

	/* Another chip select is another place. */
	if (setup->known &&
	    strcmp(setup->known->place, place_of(&setup->choice, setup->bus, place)))
		store_forget(store, setup->known->place);

	if (uses_overlays(setup)) {
		require_boot_partition(&store->configs[0]);
		store_put_in_config(store, &setup->choice, setup->bus, &setup->stated);
		check_installed(&store->configs[0], setup->choice.board->overlay);
	} else {
		store_put_in_file(store, &setup->choice, setup->bus);
	}
	store_plan(store);
}
