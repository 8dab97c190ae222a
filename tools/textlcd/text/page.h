/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_PAGE_H
#define TEXT_PAGE_H

#include <stdbool.h>

#include "lines.h"

#define MAX_ROWS	4
#define MAX_COLS	80

/* One row as UTF-8. Four of them and their marks fit the one page that sysfs takes at a time. */
#define ROW_SIZE	1000
#define MESSAGE_SIZE	4096

/* With this mark a message is UTF-8, whatever the display's encoding. */
#define UTF8_MARK	"\xef\xbb\xbf"

/* The lines that are to fill a screen, or one row of it */
struct page {
	int cols, rows;
	/* Break long lines at spaces, where they would else scroll */
	bool wrap;
	/* New lines push out old ones, where they would else be dropped */
	bool follow;
	/* UTF-8 that stays at the ends of a page of one row; or NULL */
	const char *left, *right;

	int count;
	char lines[MAX_ROWS][LINE_SIZE];
};

/* Takes a line from a &struct reader. */
void page_add(struct page *page, const char *line);
/* Takes a word of the command line: one row, or more if it has line ends. */
void page_add_word(struct page *page, const char *word);
bool page_is_full(const struct page *page);
/* Gives what to write to message, alert or a row's file. */
void page_compose(const struct page *page, char message[MESSAGE_SIZE]);

/* Gives the first line of @word, which may be NULL, as plain UTF-8. Its spaces are kept. */
void plain_text(const char *word, char utf8[ROW_SIZE]);

#endif
