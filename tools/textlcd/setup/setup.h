/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_SETUP_H
#define SETUP_SETUP_H

#include "../i2c/identify.h"
#include "attach.h"

#define NO_BUS	(-1)

/**
 * struct setup - one run of the command
 * @bus: the I2C bus, or NO_BUS
 * @choice: starts with what the options say, and is filled in
 * @board_given: by an option, so it is not in doubt
 * @size_given: likewise
 * @yes: take the usual answer, unless that would mean writing to an address
 * @dry_run: change no file, and undo the rest
 * @status: enable textlcd-status
 * @node: what @choice's bus_path points to
 * @identity: what the chip may be
 * @attachment: what to undo
 * @finished: the choice has been saved, so nothing is undone
 */
struct setup {
	int bus;
	struct choice choice;
	bool board_given, size_given;
	bool yes, dry_run, status;
	char node[NODE_PATH_MAX];
	struct identity identity;
	struct attachment attachment;
	bool finished;
};

/* find.c: returns false if the user's display is not on this bus. */
bool find_on_i2c(struct setup *setup);

/* pattern.c: settles what only the owner can see. */
void confirm_with_pattern(struct setup *setup);

#endif
