// SPDX-License-Identifier: GPL-2.0
/* Tells which board is at the address that the user has agreed to. */

#include "../i2c/backpack.h"
#include "../lib/undo.h"
#include "setup.h"

/* A PCF8574's pins as they were, and the one that switches the backlight */
struct port {
	int bus, address, levels, light;
};

/* A backlight's transistor can hold its pin low, lit or not. Then it is left lit, as it starts. */
static void put_port_back(void *context)
{
	const struct port *port = context;
	struct chip chip;

	chip_open(&chip, port->bus, port->address, false);
	chip_send(&chip, port->levels | port->light);
	if (chip_receive(&chip) & port->light)
		chip_send(&chip, port->levels);
	chip_close(&chip);
}

static void remember_port(const struct setup *setup, int levels)
{
	const struct board *board = setup->identity.boards[0];
	bool wiring_known = setup->identity.evidence >= BY_RESPONSE;
	struct port port = { setup->bus, setup->choice.address, levels, 0 };

	if (!board || !board->pins || is_running(setup))
		return;

	port.light = 1 << (wiring_known ? board : board_named("backpack"))->pins->bit[PIN_LIGHT];
	/* A panel that can be read was driving some of the pins, so those levels were not written. */
	if (wiring_known)
		port.levels &= port.light;
	undo_add(put_port_back, &port, sizeof(port));
}

static void take_board(struct choice *choice, const struct board *board)
{
	choice_set_board(choice, board);
	choice_drop_pin_map(choice);
}

/* The user's word stands, unless the chip itself says otherwise. */
static void check_given_board(const struct setup *setup)
{
	const struct board *given = setup->given.board, *found = setup->identity.boards[0];
	enum evidence evidence = setup->identity.evidence;

	if (evidence == BY_READING && found != given && board_twin(found) != given)
		die("0x%02x reads back as the board '%s', not '%s'; leave --board out",
		    setup->choice.address, found->name, given->name);
	if (evidence == NO_BOARD || (evidence == BY_PORT && !given->pins))
		die("the chip at 0x%02x is not that of the board '%s'; leave --board out",
		    setup->choice.address, given->name);
}

static bool cannot_be_read(const struct identity *identity)
{
	return identity->evidence == BY_ADDRESS || identity->evidence == BY_BACKLIGHT_CHIP;
}

static const struct board *ask_unreadable_board(const struct setup *setup)
{
	const struct identity *identity = &setup->identity;
	const struct board *board;

	puts("Several displays use this address, and they cannot be read.");
	board = ask_board(identity->boards, identity->evidence == BY_BACKLIGHT_CHIP ?
					    identity->boards[0] : setup->choice.board);
	if (!board)
		die("no board was chosen, and " UNCHANGED "; 'textlcd setup --list' names them all");

	return board;
}

static void take_what_was_found(struct setup *setup)
{
	const struct identity *identity = &setup->identity;
	const struct board *board = identity->boards[0];

	if (identity->evidence == NO_BOARD)
		die("the chip at 0x%02x is no display that textlcd knows; try another address",
		    setup->choice.address);

	/* Only the owner can tell twins apart, and has done so before. */
	if (setup->known && board_twin(board) == setup->choice.board && identity->evidence != BY_PORT)
		board = setup->choice.board;
	take_board(&setup->choice, board);

	if (identity->evidence == BY_PORT)
		puts("This is a PCF8574 whose panel cannot be read, so each wiring is tried.");
	else
		printf("Found: %s.\n", board->title);
	if (identity->evidence == BY_RESPONSE)
		puts("The panel reads back wrongly. Check the solder joints of its pins 11 to 14.");
}

/* Returns 0xff, as a PCF8574 starts, if the chip cannot be read. */
static int read_port(struct chip *chip)
{
	int levels = chip_receive(chip);

	if (!chip->err)
		return levels;

	chip->err = 0;

	return 0xff;
}

void find_board(struct setup *setup)
{
	const struct board *board = setup->given.board;
	struct identity *identity = &setup->identity;
	/* With no questions, a saved line is better than a guess. */
	bool keeps_line = setup->known && setup->given.yes && !board;
	struct chip chip;
	int levels = 0xff;

	if (board)
		take_board(&setup->choice, board);
	if (board && board->link == LINK_I2C)
		return;

	chip_open(&chip, setup->bus, setup->choice.address, is_running(setup));
	if (can_identify_by_reading(chip.address))
		levels = read_port(&chip);
	identify(&chip, identity);
	remember_port(setup, levels);
	if (board)
		check_given_board(setup);

	if (cannot_be_read(identity) && !keeps_line) {
		board = board ?: ask_unreadable_board(setup);
		take_board(&setup->choice, board);
		if (board->pins) {
			levels = read_port(&chip);
			identify_backpack(&chip, identity);
			remember_port(setup, levels);
		}
	}
	chip_close(&chip);

	if (keeps_line && identity->evidence != BY_READING)
		*identity = (struct identity) {};
	else if (!setup->given.board && !cannot_be_read(identity))
		take_what_was_found(setup);
}
