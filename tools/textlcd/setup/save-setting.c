// SPDX-License-Identifier: GPL-2.0
/* textlcd set --save */

#include <stdlib.h>
#include <string.h>

#include "../display/snapshot.h"
#include "../lib/system.h"
#include "../lib/undo.h"
#include "loan.h"
#include "setup.h"

static void put_back(void *snapshot)
{
	snapshot_put_settings(snapshot);
}

static void put_text_back(void *snapshot)
{
	snapshot_put_text(snapshot);
}

static void amend(struct saved *saved, const struct setting *setting, const char *value)
{
	struct choice choice = saved->entry.choice;
	struct parameters stated = {};

	if (setting->type == SETTING_SIZE) {
		parse_size(value, &choice.size);
		state_size(&stated);
	} else {
		parameters_set(&choice.more, "%s=%s%s", setting->parameter,
			       setting->type == SETTING_COLOR ? "0x" : "", value);
		parameters_set(&stated, "%s", setting->parameter);
	}
	saved_amend(saved, &choice, &stated);
}

int save_setting(const struct display *display, const struct setting *setting, const char *value)
{
	const struct known *known;
	struct snapshot snapshot;
	struct saved *saved = NULL;
	struct machine *machine;
	char taken[VALUE_SIZE];

	require_root("set --save");
	machine = machine_read(true);
	known = known_display(machine, display);
	if (!known || !known->saved)
		die("%s is not saved anywhere; run 'sudo textlcd setup' first", display->device);
	if (is_stock(known))
		die("Raspberry Pi's own overlay has no such parameter; %s",
		    "run 'sudo textlcd setup' first, which changes to textlcd's");

	/* After the store's lock, which is the order in which setup takes them */
	if (!strcmp(setting->name, "alert_ms"))
		lock_alert_time_briefly(display);

	/* The driver judges the value, so that none is saved that would fail at the next boot. */
	snapshot_take(&snapshot, display);
	if (setting_change(display, setting, value))
		return EXIT_FAILURE;
	if (setting->type == SETTING_SIZE)
		undo_add(put_text_back, &snapshot, sizeof(snapshot));
	undo_add(put_back, &snapshot, sizeof(snapshot));
	if (setting_read(display, setting->name, taken, sizeof(taken)))
		die("%s has gone; run 'textlcd doctor'", display->device);

	while ((saved = store_next_at(&machine->store, known->place, saved)))
		amend(saved, setting, taken);
	store_plan(&machine->store);
	changes_show(&machine->store.changes);
	changes_commit(&machine->store.changes);
	undo_forget();

	return EXIT_SUCCESS;
}
