// SPDX-License-Identifier: GPL-2.0
/* Keeps a display across boots on a machine with no overlays. A udev rule calls for it. */

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../lib/system.h"
#include "attach.h"
#include "restore.h"

static void require_readable(const char *text)
{
	if (!saved_is_readable(text))
		die(SAVED_FILE " is not in format 1; upgrade textlcd, or remove that file");
}

/* Returns how many buses have @id, and puts one of them in @bus. */
static int find_bus(const char *id, int *bus)
{
	int numbers[MAX_BUSES], count = list_buses(numbers), found = 0;
	char other[BUS_ID_MAX];

	for (int i = 0; i < count; i++) {
		bus_id(numbers[i], other);
		if (!strcmp(id, other)) {
			*bus = numbers[i];
			found++;
		}
	}

	return found;
}

void plan_saved(struct changes *changes, const struct choice *choice, int bus)
{
	struct file_change *file = changes_add(changes, SAVED_FILE);
	struct saved_display display = { .choice = *choice };
	int same;

	require_readable(file->old);
	bus_id(bus, display.bus_id);
	if (find_bus(display.bus_id, &same) != 1)
		die("bus %d cannot be told from another after a reboot; use a different one", bus);
	saved_set(&file->edit, file->old, &display);
}

/* In a process of its own, so that a display that fails does not cost the others. */
static int restore(const struct choice *choice, int bus)
{
	struct attachment attachment = {};
	pid_t child = fork();
	int status;

	if (child)
		return child < 0 || waitpid(child, &status, 0) < 0 || status;

	client_read(&attachment.old, bus, choice->address);
	if (!attachment.old.ours || !attachment.old.driver[0]) {
		require_driver(choice->board->link);
		attach_claim(&attachment, bus, choice->address);
		attach(&attachment, choice);
	}
	exit(EXIT_SUCCESS);
}

int restore_saved(int only_bus)
{
	char *whole = load_text(SAVED_FILE);
	struct saved_display display;
	const char *text = whole;
	int status = 0, bus;
	struct span line;

	require_readable(text);
	for (int number = 1; next_line(&text, &line); number++) {
		int found = saved_parse(line, &display);

		if (found < 0)
			status = fail("line %d of " SAVED_FILE " makes no sense; delete it",
				      number);
		else if (found && find_bus(display.bus_id, &bus) == 1 &&
			 (only_bus == ANY_BUS || only_bus == bus))
			status |= restore(&display.choice, bus);
	}
	free(whole);

	return status;
}
