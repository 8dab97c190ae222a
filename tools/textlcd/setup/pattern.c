// SPDX-License-Identifier: GPL-2.0
/* Shows a numbered pattern, and asks the owner what only an eye can tell. */

#include <stdio.h>
#include <string.h>

#include "../i2c/backpack.h"
#include "../lib/dialog.h"
#include "setup.h"

/* On both lines of the controller, so the top row ends with the width on any glass. */
#define RULER	"...4...8..12..16..20..24..28..32..36..40"

/* This program draws it, since the driver cannot change the pin map of a device that exists. */
static void show_on_backpack(const struct setup *setup)
{
	struct chip chip;
	struct backpack pack = backpack_on(&chip, setup->choice.board->pins);

	chip_open(&chip, setup->bus, setup->choice.address, false);
	chip_send(&chip, PORT_AT_REST);
	if (setup->identity.evidence == BY_READING)
		backpack_resync(&pack, true);
	else
		backpack_start(&pack);
	backpack_write(&pack, LCD_DDRAM, RULER);
	backpack_write(&pack, LCD_DDRAM | LCD_LINE_2, RULER);
	backpack_rest(&pack);
	chip_check(&chip);
	chip_close(&chip);
}

static bool show_through_driver(struct setup *setup)
{
	const struct display *display = &setup->attachment.display;
	int err;

	if (!attach(&setup->attachment, &setup->choice))
		return false;

	if (setup->choice.board->any_size && !setup->size_given)
		setting_write(display, "geometry", "40x2");
	err = setting_write(display, "message", RULER "\n" RULER "\n" RULER "\n" RULER);
	if (err)
		die("the display does not answer the driver; check its wires and its supply");

	return true;
}

/* A 16x1 is usually wired as two rows of eight, side by side. */
static void ask_split(struct size *size, bool shown)
{
	if (size->cols == 16 && size->rows == 1 && !size->split)
		size->split = !shown || ask_letter("--size", "yn", 'y',
						   "Does it read ...4...8...4...8? [Y/n]") == 'y';
}

/* Returns false if the owner sees no pattern. */
static bool ask_size(struct size *size, bool shown)
{
	char question[200], usual[SIZE_TEXT_MAX];

	snprintf(question, sizeof(question), "%sWhat is its size, as columns x rows? [%s%s]",
		 shown ? "The display's top row should count its columns: ...4...8..12..16\n" : "",
		 size_text(*size, usual), shown ? "; n if you see no numbers" : "");

	for (int tries = 0;; not_understood(&tries, "a size, such as 16x2 or 20x4")) {
		const char *answer = ask_line("--size", question);

		if (shown && (!strcmp(answer, "n") || !strcmp(answer, "no")))
			return false;
		if (!*answer || !strcmp(answer, "y") || !strcmp(answer, "yes"))
			return true;
		if (size_parse(answer, size)) {
			ask_split(size, shown);
			return true;
		}
	}
}

static bool is_readable(struct setup *setup, bool shown)
{
	bool guessed = setup->identity.evidence == BY_PORT && !setup->board_given;

	/* A guess at the wiring is never taken unseen. */
	if (setup->yes && !guessed)
		return true;
	if (setup->choice.board->any_size && !setup->size_given && !setup->yes)
		return ask_size(&setup->choice.size, shown);

	return !shown || ask_letter(guessed ? "--board" : "--yes", "yn", 'y',
				    "Does the display show ...4...8 and so on? [Y/n]") == 'y';
}

static noreturn void give_up(void)
{
	die("no text was seen, and nothing was changed; turn the contrast screw, and try again");
}

static void ask_light(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	const struct board *first = choice->board, *other = other_polarity(first);
	char answer = ask_letter("--board or --oled", "yno", 'y',
				 "Is the backlight on? [Y/n; o for an OLED, which has none]");

	choice->oled = answer == 'o';
	if (answer != 'n')
		return;

	if (other) {
		choice->board = other;
		show_on_backpack(setup);
		if (ask_letter("--board", "yn", 'y', "Is it on now? [Y/n]") == 'y')
			return;
		choice->board = first;
	}
	puts("If it has a backlight, check the jumper on the backpack's edge.");
}

static void confirm_backpack(struct setup *setup)
{
	const struct board *const *next = setup->identity.boards + 1;
	struct choice *choice = &setup->choice;

	for (show_on_backpack(setup); !is_readable(setup, true); show_on_backpack(setup)) {
		if (setup->board_given || !*next)
			give_up();
		choice->board = *next++;
		printf("If it is blank or has blocks, turn the contrast screw.\nNow trying: %s.\n",
		       choice->board->title);
	}

	if (!setup->yes && !setup->board_given && !choice->oled)
		ask_light(setup);
	if (choice->oled && choice->board == board_named("backpack-low"))
		choice->board = other_polarity(choice->board);
}

/* So that a second run with --yes does not undo what the owner said in the first */
static void follow_running_display(struct setup *setup)
{
	const struct attachment *attachment = &setup->attachment;
	struct choice *choice = &setup->choice;

	if (!attachment->old_unbound)
		return;
	/* Another controller may not be able to drive that size. */
	if (choice->board->link == LINK_I2C &&
	    strcmp(attachment->old.name, choice->board->i2c_name))
		return;

	if (!setup->size_given && choice->board->any_size)
		size_parse(attachment->old_state.values[SNAPSHOT_GEOMETRY], &choice->size);
	if (setup->yes && !setup->board_given && choice->board->pins)
		choice->oled |= attachment->old.oled;
}

void confirm_with_pattern(struct setup *setup)
{
	struct choice *choice = &setup->choice;

	if (choice->oled && !choice->board->pins)
		die("--oled is only for a PCF8574 backpack; leave it out, or name the --board");
	if (!setup->size_given)
		choice->size = choice->board->size;
	follow_running_display(setup);

	if (choice->board->pins)
		confirm_backpack(setup);
	else if (!is_readable(setup, show_through_driver(setup)))
		give_up();
}
