// SPDX-License-Identifier: GPL-2.0
/* Finds out which board is at an address. */

#include <errno.h>

#include "../lib/system.h"
#include "backpack.h"
#include "identify.h"

/* The slowest panel ignores everything for this long after it is plugged in. */
#define POWER_ON_US	500000

/*
 * Registers of an MCP230xx that drive no pin. The second takes a value only on an MCP23017. On a
 * backpack, the first and the value leave E low.
 */
#define SPARE_REGISTER	0x03
#define SECOND_PORT_REGISTER	0x07
#define TEST_VALUE	0x28

static void add(struct identity *identity, const struct board *board)
{
	const struct board **slot = identity->boards;

	while (*slot && *slot != board)
		slot++;
	if (board)
		*slot = board;
}

static int read_register(struct chip *chip, int number)
{
	chip_send(chip, number);

	return chip_receive(chip);
}

static bool holds_a_value(struct chip *chip, int number)
{
	int old = read_register(chip, number);
	bool held;

	chip_check(chip);
	chip_write_register(chip, number, old ^ TEST_VALUE);
	/* The simplest adapters send only single bytes, and could not drive an MCP230xx. */
	if (chip->err == EOPNOTSUPP) {
		chip->err = 0;
		return false;
	}

	held = read_register(chip, number) == (old ^ TEST_VALUE);
	if (held)
		chip_write_register(chip, number, old);

	return held;
}

static void guess_from_address(const struct chip *chip, struct identity *identity)
{
	identity->evidence = BY_ADDRESS;
	for (const struct board *board = boards; board->name; board++) {
		if (board->light && board_can_be_at(board, chip->address) &&
		    probe_address(chip->bus, board->light->address) != ABSENT) {
			add(identity, board);
			identity->evidence = BY_BACKLIGHT_CHIP;
		}
	}

	for (const struct board *board = boards; board->name; board++)
		if (board->link == LINK_I2C && !board->light &&
		    board_can_be_at(board, chip->address))
			add(identity, board);
}

/*
 * Orders the backpacks so that the right pin map is likely to come first, because a wrong one may
 * pull against a pin that the panel drives.
 */
static void order_backpacks(struct chip *chip, struct identity *identity)
{
	const struct board *common = board_named("backpack");
	int light = BIT(common->pins->bit[PIN_LIGHT]), low_pins;

	/* The transistor of an active-high backlight holds its pin low, on most boards. */
	chip_send(chip, PORT_AT_REST | light);
	if (chip_receive(chip) & light)
		common = board_twin(common);

	/* With every pin high, the panel is being read, and drives its data pins. */
	chip_send(chip, 0xff);
	low_pins = ~chip_receive(chip);
	chip_send(chip, PORT_AT_REST);

	if (!(low_pins & 0x07))
		add(identity, common);
	for (const struct board *board = boards; board->name; board++)
		if (board->pins && !same_wiring(board->pins, common->pins))
			add(identity, board);
	add(identity, common);
	add(identity, board_twin(common));
}

void identify_backpack(struct chip *chip, struct identity *identity)
{
	struct identity order = { .evidence = BY_PORT };

	if (chip->address == NEVER_READ) {
		*identity = order;
		for (const struct board *board = boards; board->name; board++)
			if (board->pins)
				add(identity, board);
		return;
	}

	order_backpacks(chip, &order);
	*identity = order;
	for (const struct board **board = order.boards; *board; board++) {
		struct backpack pack = backpack_on(chip, (*board)->pins);
		bool readable;

		if (!backpack_responds(&pack)) {
			chip_send(chip, PORT_AT_REST);
			continue;
		}

		readable = backpack_start(&pack);
		if (!readable) {
			sleep_us(POWER_ON_US);
			readable = backpack_start(&pack);
		}
		backpack_rest(&pack);
		if (readable || identity->evidence == BY_PORT) {
			*identity = (struct identity) { readable ? BY_READING : BY_RESPONSE, {} };
			add(identity, *board);
			add(identity, board_twin(*board));
		}
		if (readable)
			break;
	}
	chip_check(chip);
}

/* Reads a port that has been written with SPARE_REGISTER, or else that register. */
static int first_reading(struct chip *chip)
{
	/* A PCF8574 powers up with E high. An MCP230xx may refuse this as no register of its. */
	chip_send(chip, PORT_AT_REST);
	if (chip->err != ETIMEDOUT)
		chip->err = 0;
	chip_send(chip, SPARE_REGISTER);
	chip_check(chip);

	return chip_receive(chip);
}

const struct board *identify_expander(struct chip *chip)
{
	const struct board *backpack = board_named("adafruit-backpack");

	/* A PCA9554 or PCA9555 starts with 0xff there, and a write would change its pins. */
	if (!board_can_be_at(backpack, chip->address) || first_reading(chip) == 0xff ||
	    !holds_a_value(chip, SPARE_REGISTER))
		return NULL;

	return holds_a_value(chip, SECOND_PORT_REGISTER) ? board_named("adafruit-plate") : backpack;
}

/* Displays that cannot be read are sold at these addresses, and backpacks are not. */
bool can_identify_by_reading(int address)
{
	return address < 0x3c || address > NEVER_READ;
}

void identify(struct chip *chip, struct identity *identity)
{
	*identity = (struct identity) {};

	if (!can_identify_by_reading(chip->address)) {
		guess_from_address(chip, identity);
		add(identity, board_named("backpack"));
		return;
	}

	add(identity, identify_expander(chip));
	chip_check(chip);
	if (identity->boards[0]) {
		add(identity, board_twin(identity->boards[0]));
		identity->evidence = BY_READING;
	} else if (!(first_reading(chip) & ~SPARE_REGISTER)) {
		/* The pins that were written low read low. */
		identify_backpack(chip, identity);
	} else {
		/* A chip that cannot be read has not failed. */
		chip->err = 0;
		guess_from_address(chip, identity);
		if (!identity->boards[0])
			identity->evidence = NO_BOARD;
	}
}
