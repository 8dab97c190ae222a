/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where each row and column of the glass lives in a controller.
 *
 * A row is what the user sees, and a line is what the controller drives: on a
 * 20x4, rows 0 and 2 are one line. A position counts the cells of DDRAM, line
 * after line, with no hole between the lines.
 */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include <linux/types.h>

#include "../text/screen.h"
#include "chip.h"

/* How the glass is wired to the controllers' memory */
struct textlcd_geometry {
	unsigned int cols;		/* visible */
	unsigned int rows;		/* visible */
	unsigned int controllers;	/* 1, or 2 when rows 2 and 3 have their own */
	unsigned int buffer_width;	/* internal-buffer-width, or 0 for the usual layout */
	bool split;			/* the only row's right half is the second line */
	const struct textlcd_chip *chip;
};

static inline unsigned int textlcd_geometry_controller(const struct textlcd_geometry *geometry,
						       unsigned int row)
{
	return geometry->controllers > 1 ? row / 2 : 0;
}

const char *textlcd_geometry_problem(const struct textlcd_geometry *geometry);
struct textlcd_shape textlcd_geometry_shape(const struct textlcd_geometry *geometry);
unsigned int textlcd_geometry_lines(const struct textlcd_geometry *geometry, bool two_lines);
int textlcd_geometry_position(const struct textlcd_geometry *geometry, unsigned int lines,
			      unsigned int row, unsigned int col, unsigned int ahead);

#endif
