// SPDX-License-Identifier: GPL-2.0
/* A percentage, and the bar for it. */

#include <ctype.h>
#include <string.h>

#include "bar.h"

#define CELL_DOTS	5
#define FULL		100000L

const char *parse_thousandths(const char *text, long max, long *thousandths)
{
	bool has_digit = false;
	long long value = 0;

	for (text += strspn(text, " "); isdigit((unsigned char)*text); text++) {
		value = value * 10 + (*text - '0') * 1000;
		has_digit = true;
		if (value > max)
			return NULL;
	}

	if (*text == '.' || *text == ',') {
		for (int place = 100; isdigit((unsigned char)*++text); place /= 10) {
			value += (*text - '0') * place;
			has_digit = true;
		}
	}
	*thousandths = value;

	return has_digit && value <= max ? text + strspn(text, " ") : NULL;
}

bool parse_percent(const char *text, long *thousandths)
{
	text = parse_thousandths(text, FULL, thousandths);
	if (text && *text == '%')
		text++;

	return text && !text[strspn(text, " ")];
}

void bar_draw(long thousandths, int cells, char utf8[ROW_SIZE])
{
	/* As the driver's font draws them: no dots to five */
	static const char *const blocks[] = { "", "▏", "▍", "▌", "▊", "█" };
	int dots = (thousandths * cells * CELL_DOTS + FULL / 2) / FULL;

	for (; dots > CELL_DOTS; dots -= CELL_DOTS)
		utf8 = stpcpy(utf8, blocks[CELL_DOTS]);
	stpcpy(utf8, blocks[dots]);
}
