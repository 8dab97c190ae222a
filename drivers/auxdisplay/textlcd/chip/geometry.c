// SPDX-License-Identifier: GPL-2.0
/* Which sizes a controller can drive, and where it keeps each cell. */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "geometry.h"

static unsigned int line_size(const struct textlcd_geometry *geometry, unsigned int lines)
{
	return geometry->chip->memory[lines].line_size;
}

/* Some controllers have a mode with three or four lines. */
static bool rows_have_own_lines(const struct textlcd_geometry *geometry)
{
	return geometry->rows > 2 && geometry->controllers == 1 &&
	       line_size(geometry, geometry->rows);
}

/* The others put rows 2 and 3 behind rows 0 and 1. */
static bool rows_share_lines(const struct textlcd_geometry *geometry)
{
	return geometry->rows > 2 && geometry->controllers == 1 &&
	       !line_size(geometry, geometry->rows);
}

static unsigned int third_row_offset(const struct textlcd_geometry *geometry)
{
	return geometry->buffer_width ?: geometry->cols;
}

/* Returns NULL if @geometry is valid, or else an error message. */
const char *textlcd_geometry_problem(const struct textlcd_geometry *geometry)
{
	unsigned int cols = geometry->cols, third_row = third_row_offset(geometry);
	unsigned int size = line_size(geometry, 2);

	if (geometry->rows < 1 || geometry->rows > TEXTLCD_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (geometry->controllers > 1 && geometry->rows < 3)
		return "display-height-chars must be 3 or 4 with two enable-gpios";
	if (geometry->split && (geometry->rows > 1 || cols % 2 || cols > size))
		return "hit,split-row needs one row with an even width of up to 40";

	if (rows_have_own_lines(geometry)) {
		if (cols < 1 || cols > line_size(geometry, geometry->rows))
			return "display-width-chars must fit a line of the controller";
	} else if (rows_share_lines(geometry)) {
		if (cols < 1 || cols > size / 2)
			return "display-width-chars must be 1 to 20 for over 2 rows a controller";
		if (third_row < cols || third_row + cols > size)
			return "internal-buffer-width must be from the width to 40 minus the width";
	} else if (geometry->rows > 1) {
		if (cols < 1 || cols > size)
			return "display-width-chars must be 1 to 40";
	} else if (cols < 1 || cols > line_size(geometry, 1)) {
		return "display-width-chars must be 1 to 80";
	}

	return NULL;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_geometry_problem);

/* The cells that a row has in a line of @size, those past the right edge included. */
static unsigned int reach(const struct textlcd_geometry *geometry, unsigned int size)
{
	if (geometry->rows > 2)
		return geometry->cols;

	return max(min_not_zero(size, geometry->buffer_width), geometry->cols);
}

/* What the screen has to know of @geometry. */
struct textlcd_shape textlcd_geometry_shape(const struct textlcd_geometry *geometry)
{
	bool two_lines = geometry->rows > 1 || geometry->split;

	return (struct textlcd_shape) {
		.cols = geometry->cols,
		.rows = geometry->rows,
		.split = geometry->split,
		.reach = { reach(geometry, line_size(geometry, two_lines ? 2 : 1)),
			   reach(geometry, line_size(geometry, 2)) },
		.two_lines = two_lines,
		.has_line_modes = geometry->chip->has_line_modes &&
				  !rows_have_own_lines(geometry),
		.has_tall_font = geometry->chip->has_tall_font,
	};
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_geometry_shape);

/* How many lines the controller drives, in or out of the screen's two-line mode. */
unsigned int textlcd_geometry_lines(const struct textlcd_geometry *geometry, bool two_lines)
{
	if (rows_have_own_lines(geometry))
		return geometry->rows;

	return two_lines ? 2 : 1;
}

/*
 * The position of the cell @ahead places to the right of @row and @col, wrapping as a
 * display shift does. Returns -ERANGE if the cell has no address when the controller
 * drives @lines lines.
 */
int textlcd_geometry_position(const struct textlcd_geometry *geometry, unsigned int lines,
			      unsigned int row, unsigned int col, unsigned int ahead)
{
	unsigned int size = line_size(geometry, lines);
	unsigned int line = lines > 2 ? row : row % 2, offset = col;

	if (geometry->split) {
		/* The two halves shift as one row. */
		col = (col + ahead) % line_size(geometry, 2);
		ahead = 0;
		line = col < geometry->cols / 2 ? 0 : 1;
		offset = col - line * (geometry->cols / 2);
	} else if (row >= 2 && rows_share_lines(geometry)) {
		offset += third_row_offset(geometry);
	}

	/* In one-line mode the second line has no memory, or a shift would bring it into sight. */
	if (line >= lines)
		return -ERANGE;

	return offset < size ? line * size + (offset + ahead) % size : -ERANGE;
}
