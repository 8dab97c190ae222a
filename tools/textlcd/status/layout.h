/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STATUS_LAYOUT_H
#define STATUS_LAYOUT_H

#include "../text/page.h"

#define FACT_SIZE	72

/* As UTF-8. The temperature is empty if there is no sensor. */
struct facts {
	char host[FACT_SIZE];
	char address[FACT_SIZE];
	char temperature[FACT_SIZE];
	char date[FACT_SIZE];
	char time[FACT_SIZE];
};

/* In place of a turn's number: what does not fit scrolls. */
#define NO_TURNS	(-1)
/* After this many turns, every layout is back at its first. */
#define STATUS_TURNS	12

/*
 * Fills an empty @page. Facts that do not fit their row together take turns in it. Returns how many
 * cells of this @turn are out of sight until they scroll in.
 */
int status_lay_out(const struct facts *facts, int turn, struct page *page);

#endif
