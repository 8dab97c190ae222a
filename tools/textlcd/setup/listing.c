// SPDX-License-Identifier: GPL-2.0
/* Lists the displays, those that are only saved too. It touches no bus. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../i2c/i2c.h"
#include "machine.h"

static const char *state_of(const struct known *known)
{
	/* Some systems let only root into the boot partition. */
	bool may_be_saved = access("/boot/firmware/config.txt", R_OK) && errno == EACCES;
	struct client client;

	if (known->running && !running_answers(known->running))
		return "error: it does not answer";
	if (known->running && known->saved && !is_stock(known) &&
	    !device_fits(known->choice, known->bus))
		return "saved so, but runs as before until a reboot";
	if (known->running)
		return known->saved || may_be_saved ? "ok" : "ok, but not saved";

	if (!known->saved->config)
		return known->bus == NO_BUS ? "not running: its bus is not there" :
					      "not running: try 'sudo textlcd setup --restore'";

	client_read(&client, known->bus, known->choice->address);

	return client.ours ? "not running: it did not answer at boot" :
			     "not running: reboot, or run 'textlcd doctor'";
}

int list_displays(void)
{
	const struct machine *machine = machine_read(false);
	char name[NAME_SIZE], label[LABEL_SIZE], size[SIZE_TEXT_MAX], where[WHERE_SIZE];

	for (const struct known *known = machine->known; known < machine->known + machine->count;
	     known++)
		printf("%-10s %-8s %-5s %-11s  %s\n", known_name(known, name),
		       is_name(choice_label(known->choice, label)) ? label : "-",
		       size_text((known->running ? &known->running->choice : known->choice)->size,
				 size),
		       known_where(known, where), state_of(known));

	if (!machine->count && !machine->store.has_bad_line)
		fail("no display is set up; run 'sudo textlcd setup'");

	return machine->store.has_bad_line ? EXIT_FAILURE : EXIT_SUCCESS;
}
