// SPDX-License-Identifier: GPL-2.0
/* Puts a choice into words for the firmware and the kernel. No I/O. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boards.h"

static int take_count(const char **text)
{
	char *end;
	long count;

	*text += strspn(*text, " ");
	if (!isdigit((unsigned char)**text))
		return 0;

	count = strtol(*text, &end, 10);
	*text = end + strspn(end, " ");

	return count <= 80 ? count : 0;
}

/* Takes the sizes that one controller can drive. */
bool size_parse(const char *text, struct size *size)
{
	static const int max_cols[] = { 0, 80, 40, 20, 20 };
	struct size read = { .cols = take_count(&text) };

	if (!strncmp(text, "×", strlen("×")))
		text += strlen("×");
	else if (*text && strchr("xX*", *text))
		text++;
	else
		return false;

	read.rows = take_count(&text);
	read.split = !strcmp(text, "-split");
	if (!read.cols || read.rows > 4 || read.cols > max_cols[read.rows])
		return false;
	if (read.split ? read.rows > 1 || read.cols % 2 || read.cols > 40 : *text)
		return false;

	*size = read;

	return true;
}

const char *size_text(struct size size, char text[SIZE_TEXT_MAX])
{
	snprintf(text, SIZE_TEXT_MAX, "%dx%d%s", size.cols, size.rows, size.split ? "-split" : "");

	return text;
}

/* What follows "dtoverlay=" */
const char *choice_overlay(const struct choice *choice, char text[OVERLAY_TEXT_MAX])
{
	const struct board *board = choice->board;
	char address[16] = "", size[64] = "";

	if (is_on_i2c(board))
		snprintf(address, sizeof(address), ",addr=0x%02x", choice->address);
	if (choice->size.cols != board->size.cols || choice->size.rows != board->size.rows)
		snprintf(size, sizeof(size), ",display_width=%d,display_height=%d",
			 choice->size.cols, choice->size.rows);

	snprintf(text, OVERLAY_TEXT_MAX, "%s%s%s%s%s%s%s", board->overlay, address,
		 choice->oled ? ",ws0010" : "", size, choice->size.split ? ",split_row" : "",
		 choice->bus_path ? ",i2c-path=" : "", choice->bus_path ?: "");

	return text;
}

/* NULL if only a device tree can describe it */
const char *choice_i2c_name(const struct choice *choice)
{
	if (!choice->oled)
		return choice->board->i2c_name;

	return same_wiring(choice->board->pins, board_named("backpack")->pins) ?
	       "ws0010-pcf8574" : NULL;
}
