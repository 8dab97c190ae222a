// SPDX-License-Identifier: GPL-2.0
/* The saved displays, whichever file each is in. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "../i2c/i2c.h"
#include "../lib/dialog.h"
#include "../lib/undo.h"
#include "store.h"

/* Only root can make or open it, so nobody else can hold setup up. */
#define LOCK_FILE	"/run/textlcd-setup.lock"
#define LOCK_WAIT_MS	20000
#define POLL_MS		50

void store_lock(void)
{
	int fd;

	mkdir("/run", 0755);
	fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	for (int ms = 0; fd < 0 || flock(fd, LOCK_EX | LOCK_NB); ms += POLL_MS) {
		if (errno != EWOULDBLOCK)
			die("cannot lock " LOCK_FILE ": %s; check that /run is writable",
			    strerror(errno));
		if (ms >= LOCK_WAIT_MS)
			die("another 'textlcd setup' is still running; end that one first");
		if (!ms)
			puts("Waiting for another 'textlcd setup' to end.");
		pause_ms(POLL_MS);
	}
	undo_spare(fd);
}

static struct saved *add_saved(struct store *store, struct config *config,
			       const struct config_display *entry)
{
	if (store->count == MAX_SAVED)
		die("more than %d displays are saved; delete some of their lines", MAX_SAVED);

	store->saved[store->count] = (struct saved) { .entry = *entry, .config = config };

	return &store->saved[store->count++];
}

void store_add_configs(struct store *store, int count)
{
	store->config_count = count;
	for (int i = 0; i < store->config_count; i++) {
		struct config_display entry = { .line = -1 };

		while (config_next_display(&store->configs[i], &entry))
			add_saved(store, &store->configs[i], &entry);
	}
}

void store_read_file(struct store *store)
{
	struct config_display entry = { .everywhere = true };
	char bus[BUS_ID_MAX], problem[PROBLEM_MAX];
	struct span line;
	const char *rest;

	store->file = changes_add(&store->changes, DISPLAYS_FILE);
	if (!store->file || !displays_are_readable(store->file->old))
		die(DISPLAYS_FILE " is in a later format; upgrade textlcd, or remove that file");

	rest = store->file->old;
	for (entry.line = 1; next_line(&rest, &line); entry.line++) {
		int found = displays_parse(line, &entry.choice, bus, problem);

		if (found > 0)
			stpcpy(add_saved(store, NULL, &entry)->bus_id, bus);
		/* The first is enough to act on, and the file may be no such list at all. */
		if (found < 0 && !store->has_bad_line)
			fail("line %d of " DISPLAYS_FILE ": %s", entry.line, problem);
		store->has_bad_line |= found < 0;
	}
}

struct saved *store_next_at(struct store *store, const char *place, struct saved *previous)
{
	char other[PLACE_MAX];

	for (struct saved *saved = previous ? previous + 1 : store->saved;
	     saved < store->saved + store->count; saved++)
		if (saved->fate != FATE_REMOVE && !strcmp(saved_place(saved, other), place))
			return saved;

	return NULL;
}

void store_forget(struct store *store, const char *place)
{
	for (struct saved *saved = NULL; (saved = store_next_at(store, place, saved));)
		saved->fate = FATE_REMOVE;
}

void saved_amend(struct saved *saved, const struct choice *choice, const struct parameters *stated)
{
	struct config_display *entry = &saved->entry;
	const char *rest = entry->filtered.text;
	struct parameters old, new;
	struct span parameter;

	choice_parameters(&entry->choice, &old);
	choice_parameters(choice, &new);
	while (parameters_next(&rest, &parameter))
		if (!parameters_agree(&old, &new, key_of(parameter)) ||
		    (stated && parameters_has(stated, key_of(parameter))))
			parameters_put(&saved->overridden, parameter);

	if (entry->line < 0 || entry->unsound || entry->stock || saved->overridden.text[0] ||
	    !same_choice(&entry->choice, choice))
		saved->fate = FATE_WRITE;
	entry->choice = *choice;
}

/* The first line for @place that counts everywhere becomes @choice. Any others there go. */
static struct saved *put_in(struct store *store, struct config *config, const char *place,
			    const struct choice *choice, const struct parameters *stated)
{
	const struct config_display new = { .line = -1, .choice = *choice, .everywhere = true };
	struct saved *saved = NULL, *kept = NULL;

	while ((saved = store_next_at(store, place, saved))) {
		if (saved->config != config)
			continue;
		if (kept || !saved->entry.everywhere)
			saved->fate = FATE_REMOVE;
		else
			kept = saved;
	}

	kept = kept ?: add_saved(store, config, &new);
	saved_amend(kept, choice, stated);

	return kept;
}

void store_put_in_file(struct store *store, const struct choice *choice, int bus)
{
	char overlay[OVERLAY_TEXT_MAX], id[BUS_ID_MAX], place[PLACE_MAX];

	if (!choice_i2c_name(choice))
		die("this display needs a device tree node; apply the overlay %s",
		    choice_overlay(choice, overlay));

	bus_id(bus, id);
	if (bus_with_id(id) != bus)
		die("bus %d cannot be told from another after a reboot; use a different one", bus);
	stpcpy(put_in(store, NULL, place_of(choice, bus, place), choice, NULL)->bus_id, id);
}

void store_put_in_config(struct store *store, const struct choice *choice, int bus,
			 const struct parameters *stated)
{
	struct saved *saved = NULL;
	char place[PLACE_MAX];

	place_of(choice, bus, place);
	while ((saved = store_next_at(store, place, saved)))
		if (!saved->config)
			saved->fate = FATE_REMOVE;
	for (int i = 0; i < store->config_count; i++)
		put_in(store, &store->configs[i], place, choice, stated);
}

static void plan_config(struct store *store, struct config *config)
{
	for (int i = 0; i < store->count; i++) {
		const struct saved *saved = &store->saved[i];
		const struct config_display *entry = &saved->entry;

		if (saved->config != config || saved->fate == FATE_KEEP)
			continue;
		if (saved->fate == FATE_REMOVE)
			config_remove(config, entry->line);
		else if (entry->line < 0)
			config_append(config, &entry->choice);
		else
			config_replace(config, entry->line, &entry->choice, &saved->overridden);
	}
	config_finish(config);

	for (int i = 0; i < store->changes.count; i++) {
		struct file_change *file = &store->changes.files[i];
		bool is_part = file->old == config->file;

		for (int line = 0; line < config->count; line++)
			is_part |= config->lines[line].file == file->old;
		if (is_part)
			config_write(config, file->old, &file->edit);
	}
}

void store_plan(struct store *store)
{
	struct displays_change changes[MAX_SAVED];
	int count = 0;

	for (int i = 0; i < store->config_count; i++)
		plan_config(store, &store->configs[i]);

	for (const struct saved *saved = store->saved; saved < store->saved + store->count; saved++)
		if (!saved->config && saved->fate != FATE_KEEP)
			changes[count++] = (struct displays_change) {
				.line = saved->entry.line < 0 ? 0 : saved->entry.line,
				.choice = saved->fate == FATE_WRITE ? &saved->entry.choice : NULL,
				.bus = saved->bus_id,
			};
	if (count)
		displays_edit(&store->file->edit, store->file->old, changes, count);
}
