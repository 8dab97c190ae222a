// SPDX-License-Identifier: GPL-2.0
/*
 * Runs setup's pure parts for tests/host/test_setup_text.py. An editor takes the old text on
 * standard input, and prints the new one, a NUL and its summary.
 */

#include <stdlib.h>
#include <string.h>

#include "boot/config-txt.h"
#include "boot/saved.h"

static char *read_input(void)
{
	char *text = NULL;
	size_t size = 0;

	if (getdelim(&text, &size, '\0', stdin) >= 0)
		return text;
	free(text);

	return strdup("");
}

static void print_saved(const char *text)
{
	char overlay[OVERLAY_TEXT_MAX];
	struct saved_display display;
	struct span line;

	if (!saved_is_readable(text)) {
		puts("unreadable");
		return;
	}

	while (next_line(&text, &line)) {
		int found = saved_parse(line, &display);

		if (found < 0)
			puts("nonsense");
		else if (found)
			printf("%s %s %s\n", choice_i2c_name(&display.choice),
			       choice_overlay(&display.choice, overlay), display.bus_id);
	}
}

static void print_boards(void)
{
	char overlay[OVERLAY_TEXT_MAX], size[SIZE_TEXT_MAX];

	for (const struct board *board = boards; board->name; board++) {
		struct choice choice = { board, board->address, board->size, false, NULL };

		printf("%s %s %s %s\n", board->name, size_text(board->size, size),
		       board->i2c_name ?: "-", choice_overlay(&choice, overlay));
	}
}

static void run_editor(const char *job, const char *argument, const char *old)
{
	struct config_wish wish = { argument, false };
	struct saved_display display;
	struct edit edit;

	if (!strcmp(job, "overlay"))
		config_set_overlay(&edit, (struct config_reader) { .rest = old }, &wish, true);
	else if (!strcmp(job, "i2c"))
		config_enable_i2c(&edit, old);
	else if (saved_parse(span_of(argument), &display) > 0)
		saved_set(&edit, old, &display);
	else
		abort();

	printf("%s%c%s", edit.text, '\0', edit.summary);
	edit_free(&edit);
}

int main(int argc, char **argv)
{
	char *input = read_input(), id[BUS_ID_MAX], text[SIZE_TEXT_MAX];
	const char *job = argv[1], *argument = argc > 2 ? argv[2] : "";
	struct size size;

	if (!strcmp(job, "size")) {
		puts(size_parse(argument, &size) ? size_text(size, text) : "no");
	} else if (!strcmp(job, "bus")) {
		make_bus_id(id, argument, input);
		puts(id);
	} else if (!strcmp(job, "read")) {
		print_saved(input);
	} else if (!strcmp(job, "boards")) {
		print_boards();
	} else {
		run_editor(job, argument, input);
	}
	free(input);

	return 0;
}
