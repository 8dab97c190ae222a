// SPDX-License-Identifier: GPL-2.0
/* Shows a numbered pattern, and asks the owner what only an eye can tell. */

#include <string.h>

#include "../i2c/backpack.h"
#include "../lib/dialog.h"
#include "../lib/undo.h"
#include "attach.h"
#include "loan.h"
#include "setup.h"

/* On both lines of the controller, so the top row ends with the width on any glass. */
#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define PATTERN_SIZE	(4 * sizeof(RULER) + 1)

/* Any more than fits would wrap or scroll, if the owner has set that. */
static const char *pattern_for(const struct display *display, char text[PATTERN_SIZE])
{
	for (int row = 0, length = 0; row < 4; row++)
		length += sprintf(text + length, "%.*s\n", display->cols, RULER);

	return text;
}

static void cover(const struct display *display)
{
	char pattern[PATTERN_SIZE];

	loan_glass(display, pattern_for(display, pattern));
}

/* False if an expander's driver has the chip */
static bool can_write_to_chip(const struct setup *setup)
{
	struct client client;

	if (setup->bus == NO_BUS)
		return false;

	client_read(&client, setup->bus, setup->choice.address);

	return !client.name[0] || client.ours;
}

/* This program draws it, since the driver cannot change the pin map of a device that exists. */
static void show_on_backpack(const struct setup *setup)
{
	const struct pin_map pins = choice_pin_map(&setup->choice);
	struct chip chip;
	struct backpack pack = backpack_on(&chip, &pins);

	chip_open(&chip, setup->bus, setup->choice.address, is_running(setup));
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
	const struct choice *choice = &setup->choice;
	char pattern[PATTERN_SIZE];
	struct display display;

	give_node_name(setup);
	if (!attach(choice, setup->bus, uses_overlays(setup), &display))
		return false;

	if (choice->board->any_size && !setup->given.size.cols &&
	    !setting_write(&display, "geometry", "40x2"))
		display.cols = 40;
	if (setting_write(&display, "message", pattern_for(&display, pattern)))
		die("the display does not answer the driver, so " UNCHANGED "; %s",
		    "check its wires and its supply");

	return true;
}

/* Returns false if the pattern cannot be shown, or nobody is there to see it. */
static bool show_pattern(struct setup *setup)
{
	if (setup->not_wired || (setup->given.yes && !setup->given.dry_run && !is_guessed(setup)))
		return false;

	if (setup->choice.board->pins && can_write_to_chip(setup)) {
		show_on_backpack(setup);
		return true;
	}

	return is_running(setup) ? device_fits(&setup->choice, setup->bus) :
				   show_through_driver(setup);
}

/* A 16x1 is usually wired as two rows of eight, side by side. */
static void ask_split(struct size *size, bool shown)
{
	if (size->cols == 16 && size->rows == 1 && !size->split)
		size->split = !shown || ask_yes("--size", "Does it read ...4...8...4...8? [Y/n]");
}

/* Returns false if the owner sees no pattern. */
static bool ask_size(struct setup *setup, bool shown)
{
	struct choice *choice = &setup->choice;
	char question[100], usual[SIZE_TEXT_MAX], problem[PROBLEM_MAX];
	struct choice typed = *choice;

	state_size(&setup->stated);
	if (shown && is_running(setup) && !setup->identity.boards[0])
		printf("Its rows should count columns: ...4...8 and so on, up to the %d that it\n"
		       "is set up with. If part of the glass stays empty, it is larger.\n",
		       setup->known->running->display.cols);
	else if (shown)
		puts("The top row should count the columns: ...4...8..12..16, and ..20 on a 20x4.\n"
		     "Never mind the numbers in the other rows.");
	snprintf(question, sizeof(question), "What is its size, as columns x rows? [%s%s]",
		 size_text(choice->size, usual), shown ? "; n if you see no numbers" : "");

	for (int tries = 0;; not_understood(&tries, "a size, such as 16x2 or 20x4")) {
		const char *answer = ask_line("--size", question);
		bool yes = true;

		if ((!*answer || parse_switch(answer, &yes)) && (yes || shown))
			return yes;
		if (parse_size(answer, &typed.size))
			break;
	}
	if (!choice_check_size(&typed, problem))
		die("%s", problem);

	choice->size = typed.size;
	ask_split(&choice->size, shown);

	return true;
}

/* The backlight stays as it is, and the pattern stays up, for as long as the owner turns. */
static bool ask_contrast(struct setup *setup)
{
	if (setup->contrast_tried)
		return false;

	setup->contrast_tried = true;
	puts("A new display often has its contrast turned down. Turn its contrast screw or\n"
	     "potentiometer slowly, all the way and back, until you see numbers or blocks.");

	return ask_yes("--yes", "Do you see the numbers now? [Y/n]");
}

static bool is_readable(struct setup *setup, bool shown)
{
	bool size_is_open = setup->choice.board->any_size && !setup->given.size.cols &&
			    !setup->given.yes;

	/* A guess at the wiring is never taken unseen. */
	if (setup->given.yes && !is_guessed(setup))
		return true;
	if (size_is_open)
		return ask_size(setup, shown) || (ask_contrast(setup) && ask_size(setup, shown));

	return !shown ||
	       ask_yes(is_guessed(setup) ? "--board" : "--yes",
		       "Does the display show ...4...8 and so on? [Y/n]") || ask_contrast(setup);
}

static noreturn void give_up(const struct setup *setup)
{
	die("no text was seen, and " UNCHANGED "; %s", is_on_i2c(setup->choice.board) ?
	    "check the supply and the solder joints, or name the --board" :
	    "check each wire against the table, where GPIO numbers and header pins differ");
}

/* Returns false if the owner sees no light. */
static bool ask_light(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	char answer;

	if (setup->given.yes || setup->given.board || setup->given.oled)
		return true;
	if (!choice->board->pins)
		return (!choice->board->twin && !choice->board->light) ||
		       ask_yes("--board", "Is the backlight on? [Y/n]");

	answer = ask_letter("--board or --oled", "yno", choice->oled ? 'o' : 'y', choice->oled ?
			    "Is the backlight on? [y/n; O for an OLED, which has none]" :
			    "Is the backlight on? [Y/n; o for an OLED, which has none]");
	choice->oled = answer == 'o';

	return answer != 'n';
}

/* Undoes what was done since @mark to show the pattern. Returns whether the twin is the one. */
static bool try_twin(struct setup *setup, int mark)
{
	const struct board *first = setup->choice.board;

	if (board_twin(first)) {
		undo_back_to(mark);
		setup->choice.board = board_twin(first);
		if (!show_pattern(setup) || ask_yes("--board", "Is it on now? [Y/n]"))
			return true;

		undo_back_to(mark);
		setup->choice.board = first;
		show_pattern(setup);
	}
	puts(first->pins ? "If it has a backlight, check the jumper on the backpack's edge." :
			   "If it stays dark, it may be another board: 'textlcd setup --list'.");

	return false;
}

/* The next wiring to try on a backpack whose panel cannot be read */
static const struct board *next_guess(const struct setup *setup)
{
	const struct board *const *board = setup->identity.boards;

	while (is_guessed(setup) && *board)
		if (*board++ == setup->choice.board)
			return *board;

	return NULL;
}

static void confirm_by_eye(struct setup *setup)
{
	bool light_asked = false, shown;
	int mark = undo_mark();

	while (!is_readable(setup, shown = show_pattern(setup))) {
		if (next_guess(setup)) {
			setup->choice.board = next_guess(setup);
			printf("Now trying: %s.\n", setup->choice.board->title);
			continue;
		}

		/* White text on blue cannot be read in the dark. */
		if (light_asked || is_guessed(setup) || ask_light(setup) || !try_twin(setup, mark))
			give_up(setup);
		light_asked = true;
		setup->contrast_tried = false;
		undo_back_to(mark);
	}

	if (shown && !light_asked && !ask_light(setup))
		try_twin(setup, mark);
	undo_back_to(mark);
}

static bool has_own_pin_map(const struct choice *choice)
{
	struct pin_map map;

	if (!choice->board || !choice->board->pins)
		return false;

	map = choice_pin_map(choice);

	return !same_wiring(&map, choice->board->pins);
}

static void take_options(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	char problem[PROBLEM_MAX];

	if (setup->given.oled && !choice->board->pins)
		die("--oled is only for a PCF8574 backpack; leave it out, or name the --board");
	choice->oled |= setup->given.oled;
	if (setup->given.size.cols) {
		choice->size = setup->given.size;
		state_size(&setup->stated);
	}
	if (!choice_check_size(choice, problem))
		die("%s", problem);
}

/* A display whose text can be read needs no identification. Returns false if it has to have one. */
static bool confirm_running(struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	const struct display *display = &setup->known->running->display;
	bool can_identify = can_write_to_chip(setup);

	if (given->board && given->board != setup->choice.board)
		return false;
	/* Nobody is there to say that the line is wrong, but a backpack can tell. */
	if (!given->board && given->yes && given->address && setup->choice.board->pins &&
	    can_identify)
		return false;

	take_options(setup);
	if (given->yes)
		return true;
	if (!device_fits(&setup->choice, setup->bus) && !is_stock(setup->known))
		return false;

	if (!is_readable(setup, true)) {
		if (!can_identify)
			give_up(setup);
		return false;
	}
	if (ask_light(setup))
		return true;
	if (setup->choice.board->light)
		return false;

	if (can_identify)
		loan_bus(display);
	try_twin(setup, undo_mark());

	return true;
}

void confirm_display(struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	const struct running *running = setup->known ? setup->known->running : NULL;
	struct choice *choice = &setup->choice;
	int mark = undo_mark();

	if (running && !given->yes)
		cover(&running->display);

	if (!running || !confirm_running(setup)) {
		if (running && can_write_to_chip(setup)) {
			if (given->yes)
				cover(&running->display);
			loan_bus(&running->display);
		}
		if (can_write_to_chip(setup) && (given->board || !has_own_pin_map(choice)))
			find_board(setup);
		else if (given->board)
			choice_set_board(choice, given->board);
		take_options(setup);
		confirm_by_eye(setup);
	}

	if (running)
		undo_back_to(mark);
	if (choice->oled && choice->board == board_named("backpack-low"))
		choice->board = board_twin(choice->board);
	give_node_name(setup);
}
