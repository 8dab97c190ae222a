// SPDX-License-Identifier: GPL-2.0
/* Drives setup's store on a text in memory, for edit-text.c and the fuzzer. */

#include <assert.h>
#include <string.h>

#include "wish.h"

static struct store store;

static void begin(const char *old)
{
	store.count = 0;
	store.changes.count = 1;
	store.changes.files[0].old = (char *)old;
	config_read(&store.configs[0], old, NULL);
	store_add_configs(&store, 1);
}

static void end(struct edit *edit)
{
	store_plan(&store);
	*edit = store.changes.files[0].edit;
	config_free(&store.configs[0]);
}

static struct saved read_overlay(const char *overlay)
{
	struct saved wish = { .entry.line = -1, .config = &store.configs[0] };
	char line[OVERLAY_TEXT_MAX];
	struct config config;

	snprintf(line, sizeof(line), "dtoverlay=%s", overlay);
	config_read(&config, line, NULL);
	assert(config_next_display(&config, &wish.entry));
	config_free(&config);

	return wish;
}

void wish_overlay(struct edit *edit, const char *old, const char *overlay, bool forget)
{
	const struct saved wish = read_overlay(overlay), *saved = NULL, *best = NULL;
	const struct choice *answers = &wish.entry.choice;
	const char *rest = answers->more.text;
	struct span parameter;
	char place[PLACE_MAX];
	struct choice choice;

	begin(old);
	saved_place(&wish, place);
	while ((saved = store_next_at(&store, place, (struct saved *)saved)))
		if (!best || (saved->entry.everywhere && !best->entry.everywhere))
			best = saved;

	choice = best ? best->entry.choice : *answers;
	choice_set_board(&choice, answers->board);
	choice_drop_pin_map(&choice);
	choice.size = answers->size;
	choice.oled = answers->oled;
	while (parameters_next(&rest, &parameter))
		parameters_put(&choice.more, parameter);

	if (forget)
		store_forget(&store, place);
	else
		store_put_in_config(&store, &choice, saved_bus(&wish), NULL);
	end(edit);
}

void wish_i2c(struct edit *edit, const char *old)
{
	begin(old);
	config_enable_i2c(&store.configs[0]);
	end(edit);
}

void wish_line(struct edit *edit, const char *old, const char *line)
{
	char bus[BUS_ID_MAX], other_bus[BUS_ID_MAX], problem[PROBLEM_MAX];
	struct choice choice, other;
	struct displays_change change = { .choice = &choice, .bus = bus };
	const char *rest = old;
	struct span next;

	assert(displays_parse(span_of(line), &choice, bus, problem) == 1);
	for (int number = 1; !change.line && next_line(&rest, &next); number++)
		if (displays_parse(next, &other, other_bus, problem) == 1 &&
		    other.address == choice.address && !strcmp(bus, other_bus))
			change.line = number;
	displays_edit(edit, old, &change, 1);
}
