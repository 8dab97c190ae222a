// SPDX-License-Identifier: GPL-2.0
/* Prints packaging/lib/i2c-boards, the doctor's copy of the command's boards. */

#include <stdio.h>

#include "boards/boards.h"

#define ADDRESSES	0x80

/* Whether @board can be at @address, or if it is NULL, whether any board can */
static bool can_be_at(const struct board *board, int address)
{
	for (const struct board *each = boards; each->name; each++)
		if ((!board || each == board) && board_can_be_at(each, address))
			return true;

	return false;
}

static void print_ranges(const struct board *board)
{
	char separator = ' ';

	for (int address = 0; address < ADDRESSES; address++) {
		if (!can_be_at(board, address))
			continue;
		if (!can_be_at(board, address - 1))
			printf("%c0x%02x", separator, address);
		if (!can_be_at(board, address + 1))
			printf("-0x%02x", address);
		separator = ',';
	}
}

static void print_boards(enum link link, const char *kind)
{
	for (const struct board *board = boards; board->name; board++) {
		if (board->link != link)
			continue;

		printf("board %s %s %s 0x%02x", kind, board->i2c_name ?: "-",
		       board->expander ?: "-", board->address);
		print_ranges(board);
		printf(" %s%s%s %s\n", board->overlay, board->flag ? "," : "", board->flag ?: "",
		       board->title);
	}
}

int main(void)
{
	printf("# SPDX-License-%s\n", "Identifier: GPL-2.0");
	puts("# \"make board-table\" writes this from tools/textlcd/boards/boards.c.");

	printf("\n# Where a display can be\nsearch");
	print_ranges(NULL);

	printf("\n\n# Where backlight chips are\nlights");
	for (const struct board *board = boards; board->name; board++)
		if (board->light)
			printf(" 0x%02x", board->light->address);

	printf("\n\n# The common backpack's hit,pin-map\npins ");
	for (int pin = 0; pin < PIN_COUNT; pin++)
		printf("%d", board_named("backpack")->pins->bit[pin]);

	puts("\n\n# Kind, name for new_device, expander, usual address, addresses, overlay, title");
	print_boards(LINK_BACKPACK, "backpack");
	print_boards(LINK_EXPANDER, "expander");
	print_boards(LINK_I2C, "controller");

	return 0;
}
