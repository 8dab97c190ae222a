// SPDX-License-Identifier: GPL-2.0
/* Setup's search of one I2C bus. */

#include <stdio.h>

#include "../lib/dialog.h"
#include "setup.h"

static bool agrees_to(int bus, int address)
{
	char question[200];

	snprintf(question, sizeof(question),
		 "A chip answers on I2C bus %d. If it drives relays, a test would switch them.\n"
		 "Is 0x%02x your display? [y/N]", bus, address);

	return ask_letter("--address", "yn", 'n', question) == 'y';
}

/* Returns the address that the user has agreed to, or 0. */
static int search(const struct setup *setup)
{
	/* Those that backpacks are sold with come first, to spare questions about other chips. */
	static const unsigned char addresses[] = {
		0x27, 0x3f, 0x3e, 0x20, 0x3c, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3a,
		0x3b, 0x3d,
	};
	const struct board *board = setup->choice.board;
	bool answered = false;
	struct client client;

	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++) {
		int address = addresses[i];
		enum presence presence;

		if (board && !board_can_be_at(board, address))
			continue;

		client_read(&client, setup->bus, address);
		presence = client.ours && client.driver[0] ? ANSWERS :
			   probe_address(setup->bus, address);
		if (presence == UNKNOWN)
			die("bus %d cannot be searched without sending data; give --address",
			    setup->bus);
		if (presence == HELD)
			printf("0x%02x is in use by %s, and is left alone.\n", address,
			       client.driver[0] ? client.driver : "another device");
		if (presence == ANSWERS && agrees_to(setup->bus, address))
			return address;
		answered |= presence != ABSENT;
	}

	if (!answered)
		printf("Nothing answers on I2C bus %d. If your display is on it, check SDA, SCL\n"
		       "and the supply; on a Raspberry Pi, SDA is pin 3 and SCL is pin 5.\n",
		       setup->bus);

	return 0;
}

/* The user's word stands, unless the chip itself says otherwise. */
static void check_given_board(struct setup *setup, struct chip *chip)
{
	const struct board *given = setup->choice.board, *found;
	struct identity *identity = &setup->identity;

	if (given->link == LINK_I2C)
		return;

	identify(chip, identity);
	found = identity->boards[0];
	if (identity->evidence == BY_READING && found != given && identity->boards[1] != given)
		die("0x%02x reads back as the board '%s', not '%s'; leave --board out",
		    chip->address, found->name, given->name);
	if (identity->evidence == NO_BOARD || (identity->evidence == BY_PORT && !given->pins))
		die("the chip at 0x%02x is not that of the board '%s'; leave --board out",
		    chip->address, given->name);
}

static void find_board(struct setup *setup, struct chip *chip)
{
	struct identity *identity = &setup->identity;
	const struct board *board;

	identify(chip, identity);
	board = identity->boards[0];
	if (identity->evidence == NO_BOARD)
		die("the chip at 0x%02x is no display that textlcd knows; try another address",
		    chip->address);

	if (identity->evidence == BY_ADDRESS || identity->evidence == BY_BACKLIGHT_CHIP) {
		puts("Several displays use this address, and they cannot be read.");
		board = ask_board(identity->boards, identity->evidence == BY_BACKLIGHT_CHIP);
		if (!board)
			die("no board was chosen; 'man textlcd-setup' names them all");
		setup->choice.board = board;
		if (!board->pins)
			return;

		identify_backpack(chip, identity);
		board = identity->boards[0];
	}

	if (identity->evidence == BY_PORT)
		puts("This is a PCF8574 whose panel cannot be read, so each wiring is tried.");
	else
		printf("Found: %s.\n", board->title);
	if (identity->evidence == BY_RESPONSE)
		puts("The panel reads back wrongly. Check the solder joints of its pins 11 to 14.");
	setup->choice.board = board;
}

bool find_on_i2c(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	struct chip chip;

	if (!choice->address)
		choice->address = search(setup);
	if (!choice->address)
		return false;

	require_driver(LINK_I2C);
	attach_claim(&setup->attachment, setup->bus, choice->address);
	if (probe_address(setup->bus, choice->address) == ABSENT)
		die("nothing answers at 0x%02x on bus %d; 'textlcd detect' lists what does",
		    choice->address, setup->bus);

	chip_open(&chip, setup->bus, choice->address, false);
	if (setup->board_given)
		check_given_board(setup, &chip);
	else
		find_board(setup, &chip);
	chip_close(&chip);

	return true;
}
