/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_MACHINE_H
#define SETUP_MACHINE_H

#include "running.h"

#define NAME_SIZE	24
#define WHERE_SIZE	(PINS_TEXT_MAX + PLACE_MAX)

/**
 * struct known - a display that is saved, or runs, or both
 * @place: as in the store
 * @bus: its I2C bus, or NO_BUS
 * @saved: its line, or NULL
 * @running: or NULL
 * @choice: as saved, or else as it runs
 * @pins: likewise
 * @number: N of the /dev/lcdN that it keeps
 * @per_model: it has lines that differ, under filters; @saved is the one that runs, if any does
 * @leaving: it is about to be removed
 */
struct known {
	char place[PLACE_MAX];
	int bus;
	const struct saved *saved;
	const struct running *running;
	const struct choice *choice;
	struct pins pins;
	int number;
	bool per_model, leaving;
};

/* The displays of this machine, as they were before the command changed anything */
struct machine {
	struct store store;
	struct running running[MAX_RUNNING];
	struct choice saved_choices[MAX_SAVED];
	struct known known[MAX_SAVED + MAX_RUNNING];
	int count;
};

/* Reads the files. There is one machine, and a command that will change it gives @lock. */
struct machine *machine_read(bool lock);
/* Fills in @known anew, as is needed when a bus has appeared. */
void machine_survey(struct machine *machine);

/* These return NULL if there is none. */
struct known *known_at(struct machine *machine, const char *place);
struct known *known_with_label(struct machine *machine, const char *label);
struct known *known_display(struct machine *machine, const struct display *display);
/* Takes what -d does, and also the name of a saved display that is not running. */
struct known *known_as(struct machine *machine, const char *device);

/* Its line is for one of Raspberry Pi's own overlays. */
static inline bool is_stock(const struct known *known)
{
	return known->saved && known->saved->entry.stock;
}

/* The lowest that no display has, or will have */
int free_number(const struct machine *machine);
/* Whether a display other than @except will have @number after a boot */
bool number_is_promised(const struct machine *machine, int number, const struct known *except);
/* "/dev/lcd1" */
const char *device_name(int number, char name[NAME_SIZE]);
/* The name that it has now, or else will have */
const char *known_name(const struct known *known, char name[NAME_SIZE]);
/* "i2c-1 0x27", or "gpio rs=7,e=8,..." */
const char *known_where(const struct known *known, char where[WHERE_SIZE]);

/* listing.c: prints a line for each display, and returns the exit status. */
int list_displays(void);

#endif
