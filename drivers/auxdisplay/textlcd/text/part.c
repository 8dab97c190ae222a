// SPDX-License-Identifier: GPL-2.0
/*
 * Lays out a row that has a scrolling part. Its visible cells are the row at
 * rest, so other writers find each fixed cell in its own column. What does not
 * fit of the part is kept past the right edge.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* The column that holds cell @n of the part, or of the whole row if it has none. */
unsigned int textlcd_part_column(const struct textlcd_screen *screen, int row, unsigned int n)
{
	const struct textlcd_part *part = &screen->marquee[row].part;
	unsigned int col = part->left + n;

	return col + part->right < screen->shape.cols ? col : col + part->right;
}

/* Leave only what is visible at rest, and start a new part at @left if @exists. */
static void replace_part(struct textlcd_screen *screen, int row, bool exists, u8 left)
{
	int cols = screen->shape.cols;

	textlcd_blank_cells(screen->cells[row] + cols, TEXTLCD_ROW_CELLS - cols);
	screen->marquee[row].part = (struct textlcd_part) { exists, left };
}

/* Take @mark, a brace, from a message. Only the first pair in a row counts. */
void textlcd_part_mark(struct textlcd_screen *screen, u8 mark)
{
	if (mark == '{' && screen->marks == TEXTLCD_MARKS_NONE && !screen->full) {
		replace_part(screen, screen->y, true, min_t(int, screen->x, screen->shape.cols));
		screen->marks = TEXTLCD_MARKS_OPEN;
	} else if (mark == '}' && screen->marks == TEXTLCD_MARKS_OPEN) {
		screen->marks = TEXTLCD_MARKS_CLOSED;
	}
}

/* The column for a message's next cell after a mark, or -ENOSPC. */
int textlcd_part_next_column(struct textlcd_screen *screen)
{
	struct textlcd_part *part = &screen->marquee[screen->y].part;
	bool full = part->left + part->length + part->right == TEXTLCD_ROW_CELLS;
	int cols = screen->shape.cols, last = cols - part->right - 1;
	u32 *cells = screen->cells[screen->y];

	/* Another writer may have ended the part since the message's last piece. */
	if (!part->exists)
		return -ENOSPC;
	if (screen->marks == TEXTLCD_MARKS_OPEN)
		return full ? -ENOSPC : textlcd_part_column(screen, screen->y, part->length++);
	if (last < part->left)
		return -ENOSPC;

	/* The fixed cells at the right move up, and push the part's @last one past the edge. */
	memmove(cells + cols + 1, cells + cols, (TEXTLCD_ROW_CELLS - cols - 1) * sizeof(*cells));
	cells[cols] = cells[last];
	memmove(cells + last, cells + last + 1, part->right * sizeof(*cells));
	part->right++;
	if (full)
		part->length--;

	return cols - 1;
}

/*
 * The cells from @first to just before @end are about to change. If any lies in the row's
 * scrolling part, end that part, or its next step would draw over the new text.
 */
void textlcd_part_disturb(struct textlcd_screen *screen, int row, int first, int end)
{
	const struct textlcd_part *part = &screen->marquee[row].part;

	if (part->exists && end > part->left && first < max(screen->shape.cols - part->right, 1))
		replace_part(screen, row, false, 0);
}
