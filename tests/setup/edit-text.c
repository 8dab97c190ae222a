// SPDX-License-Identifier: GPL-2.0
/*
 * Runs setup's readers and editors for the tests on the host. An editor takes the old text
 * on standard input, and prints the new one, a NUL and its summary.
 */

#include <stdlib.h>
#include <string.h>

#include "boards/pins.h"
#include "boot/firmware.h"
#include "display/settings.h"
#include "wish.h"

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
	char overlay[OVERLAY_TEXT_MAX], bus[BUS_ID_MAX], problem[PROBLEM_MAX];
	struct choice choice;
	struct span line;

	if (!displays_are_readable(text)) {
		puts("unreadable");
		return;
	}

	while (next_line(&text, &line)) {
		int found = displays_parse(line, &choice, bus, problem);

		if (found < 0)
			printf("wrong: %s\n", problem);
		else if (found)
			printf("%s %s %s\n", choice_i2c_name(&choice),
			       choice_overlay(&choice, overlay), bus);
	}
}

/* A board's name, size, name for new_device, line, address, GPIOs and pin map; "-" for none */
static void print_boards(void)
{
	char overlay[OVERLAY_TEXT_MAX], size[SIZE_TEXT_MAX], text[PINS_TEXT_MAX];

	for (const struct board *board = boards; board->name; board++) {
		struct choice choice = { .board = board, .address = board->address,
					 .size = board->size };
		struct pins pins = choice_pins(&choice);

		printf("%s %s %s %s %d %s ", board->name, size_text(board->size, size),
		       board->i2c_name ?: "-", choice_overlay(&choice, overlay), board->address,
		       *pins_text(&pins, text) ? text : "-");
		for (int pin = 0; board->pins && pin < PIN_COUNT; pin++)
			printf("%d", board->pins->bit[pin]);
		puts(!board->pins ? "-" : board->pins->light_low ? "L" : "H");
	}
}

/* What setup makes of the system in the folder @root, in the words of tests/config-samples/ */
static void print_firmware(const char *root)
{
	char overlay[OVERLAY_TEXT_MAX], prefix[PATH_MAX];
	struct config_display display = { .line = -1 };
	struct config configs[MAX_CONFIGS];
	static struct changes changes;
	int count;

	firmware_root = root;
	count = firmware_read(&changes, configs);
	if (!count)
		return;

	printf("config %s\n", config_is_pointer(configs) ? "pointer" :
			      count > 1 ? "generated" : "plain");
	printf("folder %s\n", overlay_prefix(configs, prefix) + strlen(root));
	while (config_next_display(configs, &display))
		printf("%s %s\n", display.unsound ? "unsound" : "sound",
		       choice_overlay(&display.choice, overlay));
	while (count--)
		config_free(&configs[count]);
}

/* A setting's name, type, parameter and allowed values; "-" for none */
static void print_settings(void)
{
	static const char *const types[] = {
		[SETTING_WORD] = "word", [SETTING_PERCENT] = "percent", [SETTING_MS] = "ms",
		[SETTING_SWITCH] = "switch", [SETTING_SIZE] = "size", [SETTING_COLOR] = "color",
	};

	for (const struct setting *setting = settings; setting->name; setting++)
		printf("%s %s %s %s\n", setting->name, types[setting->type],
		       setting->parameter ?: "-", setting->allowed ?: "-");
}

static void print_pins(const char *typed, bool by_place)
{
	char problem[PROBLEM_MAX], text[PINS_TEXT_MAX];
	struct pins pins;

	puts(parse_pins(typed, by_place, &pins, problem) ? pins_text(&pins, text) : "no");
}

static void run_editor(const char *job, const char *argument, const char *old)
{
	struct edit edit;

	if (!strcmp(job, "overlay") || !strcmp(job, "remove"))
		wish_overlay(&edit, old, argument, !strcmp(job, "remove"));
	else if (!strcmp(job, "i2c"))
		wish_i2c(&edit, old);
	else
		wish_line(&edit, old, argument);

	printf("%s%c%s", edit.text, '\0', edit.summary);
	edit_free(&edit);
}

int main(int argc, char **argv)
{
	char *input = read_input(), id[BUS_ID_MAX], text[SIZE_TEXT_MAX];
	const char *job = argv[1], *argument = argc > 2 ? argv[2] : "";
	struct size size;

	if (!strcmp(job, "size")) {
		puts(parse_size(argument, &size) ? size_text(size, text) : "no");
	} else if (!strcmp(job, "pins") || !strcmp(job, "header-pins")) {
		print_pins(argument, job[0] == 'h');
	} else if (!strcmp(job, "unknown")) {
		for (int i = 2; i < argc; i++)
			if (!is_our_parameter(span_of(argv[i])))
				puts(argv[i]);
	} else if (!strcmp(job, "bus")) {
		make_bus_id(id, argument, input);
		puts(id);
	} else if (!strcmp(job, "read")) {
		print_saved(input);
	} else if (!strcmp(job, "boards")) {
		print_boards();
	} else if (!strcmp(job, "firmware")) {
		print_firmware(argument);
	} else if (!strcmp(job, "settings")) {
		print_settings();
	} else {
		run_editor(job, argument, input);
	}
	free(input);

	return 0;
}
