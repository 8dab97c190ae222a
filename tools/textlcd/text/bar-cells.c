// SPDX-License-Identifier: GPL-2.0
/* Draws a percentage as a bar. */

#include <string.h>

#include "bar-cells.h"

#define CELL_DOTS	5
#define FULL		100000L

void bar_draw(long thousandths, int cells, char utf8[ROW_SIZE])
{
	/* As the driver's font draws them: no dots to five */
	static const char *const blocks[] = { "", "▏", "▍", "▌", "▊", "█" };
	int dots = (thousandths * cells * CELL_DOTS + FULL / 2) / FULL;

	for (; dots > CELL_DOTS; dots -= CELL_DOTS)
		utf8 = stpcpy(utf8, blocks[CELL_DOTS]);
	stpcpy(utf8, blocks[dots]);
}
