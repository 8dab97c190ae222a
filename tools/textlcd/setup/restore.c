// SPDX-License-Identifier: GPL-2.0
/* Creates the saved displays of a machine with no overlays. A udev rule calls for it. */

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../lib/undo.h"
#include "attach.h"
#include "device-file.h"
#include "setup.h"

static void restore(const struct choice *choice, int bus)
{
	struct display display;
	struct client client;

	client_read(&client, bus, choice->address);
	if (client.ours && client.driver[0])
		return;

	require_free(bus, choice->address);
	remove_stray_file(choice_wished_number(choice));
	if (!attach(choice, bus, false, &display))
		die("the device tree has another display at 0x%02x on bus %d; run setup again",
		    choice->address, bus);

	undo_forget();
	mend_device_file(&display);
	link_label(choice, display_number(&display));
}

/* So that a display that fails does not cost the others */
static bool restore_in_child(const struct choice *choice, int bus)
{
	pid_t child = fork();
	int status;

	if (child)
		return child > 0 && waitpid(child, &status, 0) > 0 && !status;

	restore(choice, bus);
	exit(EXIT_SUCCESS);
}

int restore_saved(int only_bus)
{
	static struct store store;
	bool failed;

	store_read_file(&store);
	failed = store.has_bad_line;
	for (const struct saved *saved = store.saved; saved < store.saved + store.count; saved++) {
		int bus = saved_bus(saved);

		if (bus != NO_BUS && (only_bus == NO_BUS || only_bus == bus))
			failed |= !restore_in_child(&saved->entry.choice, bus);
		else if (only_bus == NO_BUS)
			failed |= fail("line %d of " DISPLAYS_FILE ": there is no bus '%.200s'; %s",
				       saved->entry.line, saved->bus_id,
				       "plug its adapter into the same socket, or run setup again");
	}

	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
