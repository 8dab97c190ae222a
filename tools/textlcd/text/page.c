// SPDX-License-Identifier: GPL-2.0
/* Lays lines out as a message for the driver. */

#include <stdio.h>
#include <string.h>

#include "page.h"
#include "unicode.h"

/* Text between these scrolls if it must, whatever the display's overflow. */
#define SCROLL_START	"\033[L{"
#define SCROLL_END	"\033[L}"

struct rows {
	int count;
	char text[MAX_ROWS][ROW_SIZE];
};

bool page_is_full(const struct page *page)
{
	return !page->follow && page->count == page->rows;
}

void page_add(struct page *page, const char *line)
{
	if (page_is_full(page))
		return;

	if (page->count == page->rows) {
		page->count--;
		for (int i = 0; i < page->count; i++)
			memcpy(page->lines[i], page->lines[i + 1], strlen(page->lines[i + 1]) + 1);
	}
	*(char *)mempcpy(page->lines[page->count++], line, strnlen(line, LINE_SIZE - 1)) = '\0';
}

static void take_line(void *page, const char *line)
{
	page_add(page, line);
}

void page_add_word(struct page *page, const char *word)
{
	struct reader reader = { .take = take_line, .context = page };
	int before = page->count;

	reader_feed(&reader, word, strlen(word));
	reader_finish(&reader);
	if (page->count == before)
		page_add(page, "");
}

void plain_text(const char *word, char utf8[ROW_SIZE])
{
	struct page page = { .rows = 1 };

	page_add_word(&page, word ? word : "");
	decode_line(page.lines[0], is_utf8(page.lines[0]), utf8, ROW_SIZE);
}

static void add_row(const struct page *page, struct rows *rows, const char *text, size_t length)
{
	if (rows->count == page->rows) {
		/* A single row shows the start of its line, not the end. */
		if (!page->follow || page->rows == 1)
			return;
		rows->count--;
		memmove(rows->text, rows->text + 1, rows->count * sizeof(rows->text[0]));
	}

	while (length && text[length - 1] == ' ')
		length--;
	snprintf(rows->text[rows->count++], ROW_SIZE, "%.*s", (int)length, text);
}

/* How much of @text goes on a row of @cells. Only a word that is wider than that is broken. */
static size_t wrapped_length(const char *text, int cells)
{
	size_t fitting = text_fitting(text, cells), indent = strspn(text, " ");
	uint32_t ch;

	if (!text[fitting])
		return fitting;

	for (size_t end = fitting; end > indent; end--)
		if (text[end] == ' ')
			return end;

	return fitting ? fitting : utf8_get(text, &ch);
}

static void lay_out(const struct page *page, int cells, struct rows *rows)
{
	bool all_utf8 = true;

	for (int i = 0; i < page->count; i++)
		all_utf8 &= is_utf8(page->lines[i]);

	for (int i = 0; i < page->count; i++) {
		char utf8[ROW_SIZE];
		const char *text = utf8;

		decode_line(page->lines[i], all_utf8, utf8, sizeof(utf8));
		do {
			size_t length = page->wrap ? wrapped_length(text, cells) : strlen(text);

			add_row(page, rows, text, length);
			text += length + strspn(text + length, " ");
		} while (*text);
	}
}

void page_compose(const struct page *page, char message[MESSAGE_SIZE])
{
	const char *left = page->left ? page->left : "", *right = page->right ? page->right : "";
	int cells = page->cols - text_cells(left) - text_cells(right);
	struct rows rows = { .count = 0 };
	char *end;

	lay_out(page, cells > 0 ? cells : 1, &rows);
	while (rows.count && !rows.text[rows.count - 1][0])
		rows.count--;

	/* The ends must not be lost with an empty middle. */
	if (*left || *right)
		rows.count = 1;

	/* An empty line, with no mark, is also what ends an alert. */
	end = stpcpy(message, rows.count ? UTF8_MARK : "\n");
	for (int i = 0; i < rows.count; i++)
		end += sprintf(end, "%s" SCROLL_START "%s" SCROLL_END "%s\n", left, rows.text[i],
			       right);
}
