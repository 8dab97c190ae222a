/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_SCREEN_H
#define DISPLAY_SCREEN_H

#include "../text/page.h"
#include "display.h"

/* The whole screen of the chosen display, or one row of it */
struct screen {
	struct display display;
	char file[sizeof("message")];
	struct page page;
	char left[ROW_SIZE], right[ROW_SIZE];
	/* The panel did not answer last time, and the user has been told. */
	bool failing;
};

/* These exit on failure. @row is as the user gave it; @left and @right may be NULL. */
void screen_take_all(struct screen *screen);
void screen_take_row(struct screen *screen, const char *row, const char *left, const char *right);

/* These return an exit status. With @endless, a panel that does not answer is no failure. */
int screen_write(struct screen *screen, const char *message, bool endless);
int screen_paint(const struct page *page, void *screen);

#endif
