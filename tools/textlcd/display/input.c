// SPDX-License-Identifier: GPL-2.0
/* Where the text comes from: the command line, or standard input in constant memory. */

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/util.h"
#include "../text/unicode.h"
#include "input.h"

/* While more lines are waiting, paint only this often. Nobody could read the others. */
#define FLOOD_PAINT_US	100000

struct input {
	struct page *page;
	/* It has lines that have not been painted. */
	bool changed;
	/* @before_blanks is the page without the blank lines that came last. */
	bool ends_blank;
	struct page before_blanks;
};

static bool is_blank(const char *line)
{
	char utf8[ROW_SIZE];

	if (*line > ' ' && *line <= '~')
		return false;
	decode_line(line, true, utf8, sizeof(utf8));

	return !utf8[strspn(utf8, " ")];
}

static void take_line(void *context, const char *line)
{
	struct input *input = context;
	bool blank = is_blank(line);

	if (page_is_full(input->page))
		return;

	if (blank && !input->ends_blank)
		input->before_blanks = *input->page;
	input->ends_blank = blank;
	page_add(input->page, line);
	input->changed = true;
}

static bool is_waiting(int timeout_ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return poll(&input, 1, timeout_ms) > 0;
}

static size_t read_input(char *bytes, size_t size)
{
	for (;;) {
		ssize_t count = read(STDIN_FILENO, bytes, size);

		if (count >= 0)
			return count;
		if (errno != EAGAIN && errno != EINTR)
			die("cannot read standard input: %s; give a file, a pipe or arguments",
			    strerror(errno));
		is_waiting(-1);
	}
}

static int paint_stream(struct page *page, painter *paint, void *context)
{
	struct input input = { .page = page };
	struct reader reader = { .take = take_line, .context = &input };
	int64_t painted_us = now_us();
	bool painted = false;
	char bytes[65536];
	size_t count = 0;
	int status;

	while (!page_is_full(page) && (count = read_input(bytes, sizeof(bytes)))) {
		reader_feed(&reader, bytes, count);
		if (!page->follow || !input.changed ||
		    (is_waiting(0) && now_us() - painted_us < FLOOD_PAINT_US))
			continue;

		status = paint(page, context);
		if (status)
			return status;
		painted = true;
		painted_us = now_us();
		input.changed = false;
	}
	reader_finish(&reader);

	/* Only now is it known that they were the blank lines at the end. */
	if (page->follow && input.ends_blank) {
		*page = input.before_blanks;
		input.changed = true;
	}
	status = input.changed || !painted ? paint(page, context) : EXIT_SUCCESS;

	/* Leaving the rest of a pipe unread would kill its writer. */
	while (!status && count && page_is_full(page) && !isatty(STDIN_FILENO))
		count = read_input(bytes, sizeof(bytes));

	return status;
}

int input_paint(char **words, struct page *page, painter *paint, void *context)
{
	if (!*words)
		return paint_stream(page, paint, context);

	if (page->follow)
		die_usage("--follow reads standard input; leave out '%s'", *words);
	for (; *words; words++)
		page_add_word(page, *words);

	return paint(page, context);
}
