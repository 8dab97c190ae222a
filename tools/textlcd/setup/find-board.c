// SPDX-License-Identifier: GPL-2.0
/* Tells which board is at the address that the user has agreed to. */

#include "../i2c/backpack.h"
#include "../lib/undo.h"
#include "setup.h"

/* P3 and P7, where the known backpacks have their backlights */
#define LIGHT_PINS	0x88

/* @levels are the chip's pins as they were. The undo step looks at what is known when it runs. */
struct port {
	const struct setup *setup;
	int levels;
};

static void put_port_back(void *context)
{
	const struct port *port = context;
	const struct identity *identity = &port->setup->identity;
	const struct board *board = identity->boards[0];
	int light = BIT(board_named("backpack")->pins->bit[PIN_LIGHT]), levels = port->levels;
	struct chip chip;

	if (board && !board->pins)
		return;

	/* A panel that can be read was driving some pins, so their levels were not written. */
	if (board && identity->evidence >= BY_RESPONSE) {
		light = BIT(board->pins->bit[PIN_LIGHT]);
		levels &= light;
	} else if (!board) {
		levels = (levels & LIGHT_PINS) | (PORT_AT_REST & ~LIGHT_PINS);
	}

	/* A backlight's transistor can hold its pin low, lit or not. Then it is left lit. */
	chip_open(&chip, port->setup->bus, port->setup->choice.address, false);
	chip_send(&chip, levels | light);
	if (chip_receive(&chip) & light)
		chip_send(&chip, levels);
	chip_close(&chip);
}

/* The driver puts a running display's port back itself. */
static void remember_port(const struct setup *setup, struct chip *chip)
{
	struct port port = { setup, 0xff };
	int levels;

	if (is_running(setup))
		return;

	/* A chip that cannot be read has not failed. A PCF8574 starts with every pin high. */
	levels = chip_receive(chip);
	if (!chip->err)
		port.levels = levels;
	chip->err = 0;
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
		die("no board was chosen, and " UNCHANGED "; 'textlcd setup --list' names them");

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
	if (setup->known && board_twin(board) == setup->choice.board &&
	    identity->evidence != BY_PORT)
		board = setup->choice.board;
	take_board(&setup->choice, board);

	if (identity->evidence == BY_PORT)
		puts("This is a PCF8574 whose panel cannot be read, so each wiring is tried.");
	else
		printf("Found: %s.\n", board->title);
	if (identity->evidence == BY_RESPONSE)
		puts("The panel reads back wrongly. Check the solder joints of its pins 11 to 14.");
}

/* With no questions, a saved line is better than a guess. */
static bool keeps_saved_board(const struct setup *setup)
{
	return setup->known && setup->given.yes && !setup->given.board;
}

bool is_guessed(const struct setup *setup)
{
	return setup->identity.evidence == BY_PORT && !setup->given.board &&
	       !keeps_saved_board(setup);
}

void find_board(struct setup *setup)
{
	const struct board *board = setup->given.board;
	struct identity *identity = &setup->identity;
	bool keeps_line = keeps_saved_board(setup);
	struct chip chip;

	if (board)
		take_board(&setup->choice, board);
	if (board && board->link == LINK_I2C)
		return;

	chip_open(&chip, setup->bus, setup->choice.address, is_running(setup));
	if (can_identify_by_reading(chip.address))
		remember_port(setup, &chip);
	identify(&chip, identity);
	if (board)
		check_given_board(setup);

	if (cannot_be_read(identity) && !keeps_line) {
		board = board ?: ask_unreadable_board(setup);
		take_board(&setup->choice, board);
		if (board->pins) {
			remember_port(setup, &chip);
			identify_backpack(&chip, identity);
		}
	}
	chip_close(&chip);

	if (keeps_line ? identity->evidence == BY_READING :
			 !setup->given.board && !cannot_be_read(identity))
		take_what_was_found(setup);
}
