// SPDX-License-Identifier: GPL-2.0
/* Asks for a module on GPIO or SPI, which cannot be found by itself, and for its pins. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../lib/dialog.h"
#include "attach.h"
#include "setup.h"

#define MAX_OFFERS	6

struct offer {
	const char *pins, *from;
};

static const struct offer parallel_offers[] = {
	{ "7,8,25,24,23,18", "Raspberry Pi Spy, LCDproc" },
	{ "22,23,9,25,11,8,rw=24", "RPLCD" },
	{ "26,19,13,6,5,11", "many tutorials" },
	{ "20,21,6,13,19,26", "textlcd's manual" },
	{}
};

static const struct offer spi_offers[] = {
	{ "rs=25,cs=8", "textlcd's manual" },
	{ "rs=24,cs=7", "a second display" },
	{}
};

static bool is_given(const struct pins *pins, enum signal signal)
{
	return pins->gpio[signal] != NOT_GIVEN;
}

/* Else they only amend a wiring. */
static bool is_whole_wiring(const struct pins *pins)
{
	return is_given(pins, SIGNAL_CS) || (is_given(pins, SIGNAL_RS) && is_given(pins, SIGNAL_E));
}

static bool is_wired_so(const struct known *known, const struct pins *pins)
{
	for (int signal = 0; signal <= SIGNAL_D7; signal++)
		if (is_given(pins, signal) && pins->gpio[signal] != known->pins.gpio[signal])
			return false;

	return !is_given(pins, SIGNAL_CS) || pins->gpio[SIGNAL_CS] == known->pins.gpio[SIGNAL_CS];
}

/* Returns the first, and how many there are in @count. */
static struct known *first_on(struct machine *machine, enum link link, int *count)
{
	struct known *first = NULL;

	*count = 0;
	for (int i = machine->count - 1; i >= 0; i--) {
		if (machine->known[i].choice->board->link == link) {
			first = &machine->known[i];
			++*count;
		}
	}

	return first;
}

/* Other pins can correct a display's line, or belong to a second display. */
static bool replaces(const struct setup *setup, const struct known *known, const struct pins *pins)
{
	char name[NAME_SIZE], where[WHERE_SIZE], label[LABEL_SIZE];
	bool overlap = pins_overlap(pins, &known->pins);

	if (setup->given.yes && setup->given.label)
		return overlap && !*choice_label(known->choice, label);
	if (setup->given.yes)
		return overlap || known->choice->board->link == LINK_GPIO;

	printf("%s is set up on %s.\n", known_name(known, name), known_where(known, where));

	return ask_yes("--yes", "Does this one take its place? [Y/n; n if you have both]");
}

/* The display that @pins are for, or NULL for a new one */
static struct known *module_to_change(const struct setup *setup, enum link link,
				      const struct pins *pins)
{
	struct machine *machine = setup->machine;
	const char *label = setup->given.label;
	struct known *known = label ? known_with_label(machine, label) : NULL, *likely;
	int count;

	if (known && known->choice->board->link == link)
		return known;

	likely = first_on(machine, link, &count);
	if (!is_whole_wiring(pins) && count > 1)
		die("there are several such displays; name one with -d, as 'textlcd list' has it");
	if (!is_whole_wiring(pins))
		return likely;

	if (count > 1)
		likely = NULL;
	for (known = machine->known; known < machine->known + machine->count; known++) {
		if (known->choice->board->link != link)
			continue;
		if (is_wired_so(known, pins))
			return known;
		if (pins_overlap(pins, &known->pins))
			likely = known;
	}

	return likely && replaces(setup, likely, pins) ? likely : NULL;
}

/* @named is the display that -d has picked, or NULL. */
static bool take_pins(struct setup *setup, struct known *named, const struct board *board,
		      const struct pins *pins, char problem[PROBLEM_MAX])
{
	struct choice *choice = &setup->choice;
	bool board_is_implied = setup->given.pins && !setup->given.board;

	adopt(setup, named ?: module_to_change(setup, board->link, pins));
	/* --pins alone does not turn an OLED, or a module on SPI, into the plain one. */
	if (!board_is_implied || !choice->board ||
	    (is_whole_wiring(pins) && choice->board->link == LINK_GPIO && !choice->board->flag))
		choice_set_board(choice, board);

	setup->stated.text[0] = '\0';
	state_pins(&setup->stated, pins);

	return choice_set_pins(choice, pins, problem) && check_pins_are_free(setup, problem);
}

/* If the numbers make sense both ways, only the user knows how they were counted. */
static bool read_typed_pins(const char *text, struct pins *pins, char problem[PROBLEM_MAX])
{
	const char *question = "Are those GPIO numbers, or places on the header? [G/h]";
	char other_problem[PROBLEM_MAX];
	bool as_gpios = parse_pins(text, false, pins, problem);
	struct pins by_place;

	if (!parse_pins(text, true, &by_place, other_problem) ||
	    !memcmp(pins, &by_place, sizeof(*pins)))
		return as_gpios;

	for (int signal = 0; signal < SIGNALS; signal++)
		as_gpios &= pins->gpio[signal] <= LAST_HEADER_GPIO;
	if (!as_gpios)
		puts("Those can only be places on the header.");
	if (!as_gpios || ask_letter("--pins", "gh", 'g', question) == 'h')
		*pins = by_place;

	return true;
}

/* Takes the number of an offer, which other wires may follow; or pins. */
static bool read_answer(const char *answer, const struct offer *offers, int count,
			struct pins *pins, char problem[PROBLEM_MAX])
{
	char text[PINS_TEXT_MAX + 2 * ANSWER_MAX], *rest;
	long number = strtol(answer, &rest, 10);

	rest += strspn(rest, ", ");
	if (number < 1 || number > count || strspn(rest, "0123456789"))
		return read_typed_pins(answer, pins, problem);

	snprintf(text, sizeof(text), "%s,%s", offers[number - 1].pins, rest);

	return parse_pins(text, false, pins, problem);
}

/* Two bare numbers are RS and the chip select. */
static const char *name_spi_pins(const char *answer, char text[2 * ANSWER_MAX])
{
	size_t digits = strspn(answer, "0123456789");
	const char *second = answer + digits + strspn(answer + digits, ", ");

	if (!digits || !strspn(second, "0123456789"))
		return answer;

	sprintf(text, "rs=%.*s,cs=%s", (int)digits, answer, second);

	return text;
}

static void ask_pins(struct setup *setup, struct known *named, const struct board *board)
{
	const struct offer *usual = board->link == LINK_SPI ? spi_offers : parallel_offers;
	char saved_pins[PINS_TEXT_MAX], named_pins[2 * ANSWER_MAX], problem[PROBLEM_MAX];
	struct offer offers[MAX_OFFERS];
	const struct known *saved;
	struct pins pins;
	int count;

	saved = named ?: first_on(setup->machine, board->link, &count);
	count = 0;
	if (saved)
		offers[count++] = (struct offer) { pins_text(&saved->pins, saved_pins), "as now" };
	while (usual->pins)
		offers[count++] = *usual++;

	puts(board->link == LINK_SPI ? "These are common GPIOs for RS and chip select:" :
				       "These are common GPIOs for RS, E, D4, D5, D6 and D7:");
	for (int i = 0; i < count; i++)
		printf("  %2d  %-22s  %s\n", i + 1, offers[i].pins, offers[i].from);
	puts(board->link == LINK_SPI ?
	     "Type a number from the list, or your own two pins in that order.\n"
	     "Add a backlight's pin by name, as in '1 bl=12'." :
	     "Type a number from the list, or your own six pins in that order. Add any other\n"
	     "wire by name, as in '1 bl=12': rw, bl (backlight), e2 (a 40x4), d0 to d3.");

	for (int tries = 1;; tries++) {
		const char *answer = ask_line("--pins", saved ? "Which are yours? [1]" :
								"Which are yours?");

		if (board->link == LINK_SPI)
			answer = name_spi_pins(answer, named_pins);
		if (!*answer && !saved)
			complain(problem, "no pins were given; type a number from the list");
		else if (read_answer(*answer ? answer : "1", offers, count, &pins, problem) &&
			 take_pins(setup, named, board, &pins, problem))
			return;
		if (tries == MAX_TRIES)
			die(UNCHANGED ", because %s", problem);
		printf("No: %s.\n", problem);
	}
}

static const struct board *ask_module(struct setup *setup)
{
	const struct board *modules[MAX_BOARDS] = {};
	const struct known *saved;
	int count;

	saved = first_on(setup->machine, LINK_GPIO, &count) ?:
		first_on(setup->machine, LINK_SPI, &count);
	count = 0;
	for (const struct board *board = boards; board->name; board++)
		if (!is_on_i2c(board))
			modules[count++] = board;

	puts("\nA module on GPIO or SPI cannot be found by itself.");

	return ask_board(modules, saved ? saved->choice->board : modules[0]);
}

/* A wire or two amend the module that is there. */
static bool is_for_spi(struct machine *machine, const struct pins *pins)
{
	int count;

	return is_given(pins, SIGNAL_CS) ||
	       (!is_whole_wiring(pins) && first_on(machine, LINK_SPI, &count) &&
		!first_on(machine, LINK_GPIO, &count));
}

static const struct board *choose_board(struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	const struct board *board = given->board;
	bool has_config = setup->machine->store.config_count;

	if (!board && setup->known)
		board = setup->choice.board;
	if (!board && given->pins)
		board = board_named(is_for_spi(setup->machine, given->pins) ? "spi" : "gpio");
	if (board && !is_on_i2c(board) && !has_config)
		die("this module needs an overlay, but there is no config.txt; see the manual");
	if (!board && has_config && !given->address)
		board = ask_module(setup);
	if (!board || is_on_i2c(board))
		die("no display was found, and " UNCHANGED "; check its wires, and try again");

	return board;
}

void choose_module(struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	const struct board *board = choose_board(setup);
	bool asks = !given->pins && !given->yes && board->connector != CONNECTOR_HAT;
	char problem[PROBLEM_MAX], name[NAME_SIZE];
	struct pins none;

	pins_fill(&none, NOT_GIVEN);
	setup->not_wired = asks && !ask_yes("--pins or --yes", "Is it wired already? [Y/n]");
	if (asks && !setup->not_wired)
		ask_pins(setup, setup->known, board);
	else if (!take_pins(setup, setup->known, board, given->pins ?: &none, problem))
		die("%s", problem);

	/* A module's board is settled now, whichever way it was named. */
	setup->given.board = setup->choice.board;
	if (setup->known)
		printf("This is for the display %s.\n", known_name(setup->known, name));
	printf("\n%s. %s\n\n", setup->choice.board->title,
	       setup->not_wired ? "Wire it like this, with the power off:" :
				  "It must be wired like this; change wires only with the power off:");
	print_wiring(&setup->choice);
	if (!given->yes && !ask_yes("--yes", "\nMay the driver use these pins? [Y/n]"))
		die(UNCHANGED "; run setup again, and give your own pins");
	require_driver(board->link);
}
