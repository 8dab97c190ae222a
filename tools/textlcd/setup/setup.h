/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_SETUP_H
#define SETUP_SETUP_H

#include "../display/settings.h"
#include "../i2c/identify.h"
#include "machine.h"

#define UNCHANGED	"nothing was changed"

/**
 * struct setup_options - what the command line says; each is zero or NULL if it does not
 * @bus: or NO_BUS
 * @address: on I2C, which may then be written to
 * @board: so it is not in doubt
 * @size: likewise
 * @pins: likewise
 * @label: for /dev/lcd-LABEL
 * @oled: the panel on the backpack is one
 * @yes: take the usual answer, unless that would mean writing to an address
 * @dry_run: change no file, and undo the rest
 * @status: enable textlcd-status
 */
struct setup_options {
	int bus, address;
	const struct board *board;
	struct size size;
	const struct pins *pins;
	const char *label;
	bool oled, yes, dry_run, status;
};

/**
 * struct setup - one run of the command
 * @given: by the user
 * @machine: as it was at the start
 * @known: the display, if the machine has it already
 * @bus: its I2C bus, or NO_BUS
 * @choice: its line; it starts as the saved one, and is filled in
 * @stated: the parameters that the user has just given, which hold on every model
 * @identity: what its chip may be
 * @not_wired: the user has still to wire it
 * @contrast_tried: the user has turned the screw
 */
struct setup {
	struct setup_options given;
	struct machine *machine;
	struct known *known;
	int bus;
	struct choice choice;
	struct parameters stated;
	struct identity identity;
	bool not_wired, contrast_tried;
};

/* What the commands call. Each returns the exit status. */
int set_up(const struct setup_options *options);
int remove_display(const struct setup_options *options);
int restore_saved(int only_bus);
int save_setting(const struct display *display, const struct setting *setting, const char *value);

/* course.c: shows the store's changes, and exits unless the user agrees to them. */
void agree_to_changes(struct setup_options *given, const struct store *store, bool offer_status);
/* Starts from the line of @known, which may be NULL. */
void adopt(struct setup *setup, struct known *known);
bool is_running(const struct setup *setup);
bool uses_overlays(const struct setup *setup);
/* Offers @list, which ends with NULL. Returns NULL for none of them. @usual may be NULL. */
const struct board *ask_board(const struct board *const *list, const struct board *usual);

/* find.c: chooses the address. Returns false if the user's display is not on I2C. */
bool find_on_i2c(struct setup *setup);
/* Exits if a driver has the address. */
void require_free(int bus, int address);

/* find-board.c: writes to the chip to tell which board it is on. */
void find_board(struct setup *setup);
/* The chip has not told its wiring, so the owner must see text before that is saved. */
bool is_guessed(const struct setup *setup);

/* module.c: chooses a module on GPIO or SPI, and its pins. */
void choose_module(struct setup *setup);

/* holders.c */
bool check_pins_are_free(const struct setup *setup, char problem[PROBLEM_MAX]);

/* pattern.c: settles the board, and what only the owner can see. */
void confirm_display(struct setup *setup);

/* plan.c */
void plan_files(struct setup *setup);

/* apply.c: returns false if it takes a reboot to start the display as it is saved. */
bool apply(const struct setup *setup, int number, struct display *display);

/* names.c */
void give_label(struct setup *setup);
void give_node_name(struct setup *setup);
void offer_to_remove_dead_lines(struct setup *setup);
/* Saves the name that each display has, so that no change to the others can alter it. */
void keep_other_numbers(struct machine *machine, const struct known *except);
/* Does that too, and returns N of the /dev/lcdN that this display will keep. */
int give_number(struct setup *setup);

#endif
