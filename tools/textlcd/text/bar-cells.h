/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_BAR_CELLS_H
#define TEXT_BAR_CELLS_H

#include "page.h"

/* @thousandths are of a percent. */
void bar_draw(long thousandths, int cells, char utf8[ROW_SIZE]);

#endif
