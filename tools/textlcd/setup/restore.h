/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_RESTORE_H
#define SETUP_RESTORE_H

#include "../boards/boards.h"
#include "../lib/files.h"

#define ANY_BUS	(-1)

void plan_saved(struct changes *changes, const struct choice *choice, int bus);
/* Creates the saved displays of @bus, and returns the exit status. */
int restore_saved(int bus);

#endif
