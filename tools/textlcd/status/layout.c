// SPDX-License-Identifier: GPL-2.0
/* Fits the status screen to a geometry. */

#include <stdio.h>
#include <string.h>

#include "../text/unicode.h"
#include "layout.h"

#define MAX_FACTS	4

static bool fit_together(const char *first, const char *second, int cols)
{
	return text_cells(first) + 1 + text_cells(second) <= cols;
}

/* Adds @fact to @line after a space; if it @is_last, at the right edge. */
static void append(char line[LINE_SIZE], const char *fact, bool is_last, int cols)
{
	int spare = cols - text_cells(line) - text_cells(fact);
	int spaces = !*line ? 0 : is_last && spare > 1 ? spare : 1;
	size_t length = strlen(line);

	snprintf(line + length, LINE_SIZE - length, "%*s%s", spaces, "", fact);
}

/* Adds one row for @facts, which end with NULL. Returns how many of its cells are out of sight. */
static int add_row(struct page *page, int turn, const char *const *facts)
{
	char turns[MAX_FACTS][LINE_SIZE];
	int count = 1, hidden;

	turns[0][0] = '\0';
	for (; *facts; facts++) {
		const char *next = facts[1] && !*facts[1] ? facts[2] : facts[1];
		char *line = turns[count - 1];
		int spare;

		if (!**facts)
			continue;
		if (*line && turn != NO_TURNS && !fit_together(line, *facts, page->cols)) {
			line = turns[count++];
			*line = '\0';
		}
		spare = page->cols - text_cells(line) - 1;
		append(line, *facts, !next || !fit_together(*facts, next, spare), page->cols);
	}

	turn = turn == NO_TURNS ? 0 : turn % count;
	page_add(page, turns[turn]);
	hidden = text_cells(turns[turn]) - page->cols;

	return hidden > 0 ? hidden : 0;
}

#define ADD_ROW(page, turn, ...) add_row(page, turn, (const char *const []){ __VA_ARGS__, NULL })

int status_lay_out(const struct facts *facts, int turn, struct page *page)
{
	const char *host = facts->host, *address = facts->address, *time = facts->time;
	const char *temperature = facts->temperature, *beside_address = "";
	int cols = page->cols, hidden;

	if (page->rows == 1)
		return ADD_ROW(page, turn, address, host, temperature, time);

	if (page->rows == 2) {
		if (fit_together(address, time, cols)) {
			beside_address = time;
			time = "";
		} else if (*temperature && fit_together(address, temperature, cols)) {
			beside_address = temperature;
			temperature = "";
		}
		hidden = ADD_ROW(page, turn, host, temperature, time);
		ADD_ROW(page, turn, address, beside_address);
		return hidden;
	}

	ADD_ROW(page, turn, host);
	ADD_ROW(page, turn, address);
	if (page->rows == 3)
		return ADD_ROW(page, turn, temperature, time);

	ADD_ROW(page, turn, temperature);

	return ADD_ROW(page, turn, fit_together(facts->date, time, cols) ? facts->date : "", time);
}
