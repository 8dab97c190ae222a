// SPDX-License-Identifier: GPL-2.0
/* Turns an overlay and its parameters into a display, and back. No I/O. */

#include <stdio.h>
#include <string.h>

#include "choice.h"

/* A test checks that these, the boards' flags and the aliases are all that the overlays have. */
static const char *const facts[] = {
	"addr", "display_width", "display_height", "split_row", "ws0010", NULL
};

static const char *const of_every_overlay[] = {
	"label", "number", "node_name", "boot_message", "buffer_width", "rom", "clock_hz",
	"encoding", "scroll", "overflow", "default_backlight", "default_contrast",
	"scroll_step_ms", "refresh_ms", "clear_delay_ms", "idle_timeout_ms", "alert_ms",
	"on_shutdown", "pin_bl_pwm", "bl_pwm_channel", "bl_pwm_period", "bl_pwm_invert",
	"pin_contrast_pwm", "contrast_pwm_channel", "contrast_pwm_period", "contrast_faintest",
	"contrast_darkest", NULL
};

/* These mean the same in each overlay of a bus. */
static const char *const of_i2c[] = { "i2c-path", NULL };

static const char *const of_gpio[] = {
	"pin_rs", "pin_rw", "pin_en", "pin_en2", "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4",
	"pin_d5", "pin_d6", "pin_d7", "pin_bl", "bl_active_low", "busy_flag", NULL
};

static const char *const of_spi[] = {
	"cs", "speed", "spi-path", "pin_rs", "pin_bl", "bl_active_low", NULL
};

static const char *const of_some_overlays[] = {
	"hotplug", "controller", "pin_reset", "supply_mv", "follower_ratio", "quarter_bias",
	"glyph_slots", "dogm081_5v", "dogm162_5v", "dogm163_5v", "gpio_high",
	"sequential_segments", "rotate_180", "backlight_color", "keys", "keys_poll_ms", "mono",
	NULL
};

/* In the order of enum pin */
static const char *const pin_map_keys[PIN_COUNT] = {
	"pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
};

/* Parameters that stand for others */
static const struct {
	const char *key, *meaning;
} aliases[] = {
	{ "aqm1602", "display_width=16" },
	{ "mccog21605", "display_width=16" },
	{ "nhd0220cw", "display_width=20" },
	{ "amc0802br", "display_width=8" },
	{ "amc2002cr", "display_width=20" },
	{ "amc2004ar", "display_width=20,display_height=4" },
	{ "dfrobot_rgb", "waveshare_rgb" },
	{ "dogm081_5v", "dogm081,dogm081_5v" },
	{ "dogm162_5v", "dogm162,dogm162_5v" },
	{ "dogm163_5v", "dogm163,dogm163_5v" },
};

static bool is_among(const char *const *keys, struct span key)
{
	while (*keys && !span_is(key, *keys))
		keys++;

	return *keys;
}

static const char *meaning_of(struct span key)
{
	for (size_t i = 0; i < ARRAY_SIZE(aliases); i++)
		if (span_is(key, aliases[i].key))
			return aliases[i].meaning;

	return NULL;
}

/* Whether @key says which board it is, where, or how large */
static bool is_fact_parameter(struct span key)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->flag && span_is(key, board->flag))
			return true;

	return is_among(facts, key) || meaning_of(key);
}

bool is_our_parameter(struct span key)
{
	return is_fact_parameter(key) || is_among(of_every_overlay, key) || is_among(of_i2c, key) ||
	       is_among(of_gpio, key) || is_among(of_spi, key) || is_among(of_some_overlays, key);
}

static void expand_aliases(struct parameters *plain, const struct parameters *given)
{
	const char *rest = given->text;
	struct span parameter;

	plain->text[0] = '\0';
	while (parameters_next(&rest, &parameter)) {
		const char *meaning = meaning_of(key_of(parameter));
		struct span list = span_of(meaning ?: "");

		if (!meaning)
			parameters_put(plain, parameter);
		while (next_parameter(&list, &parameter))
			parameters_put(plain, parameter);
	}
}

static bool has_switch(const struct parameters *parameters, const char *key)
{
	struct span parameter;

	return parameters_find(parameters, key, &parameter) && is_switched_on(parameter);
}

/* These two take a parameter off the list. */
static bool take_switch(struct parameters *parameters, const char *key)
{
	bool on = has_switch(parameters, key);

	parameters_remove(parameters, span_of(key));

	return on;
}

static int take_number(struct parameters *parameters, const char *key, int fallback)
{
	int number = parameters_number(parameters, key, fallback);

	parameters_remove(parameters, span_of(key));

	return number;
}

static const struct board *board_of(struct span overlay, const struct parameters *parameters)
{
	const struct board *found = NULL;

	/* Raspberry Pi's own overlays have the same pins and parameters as these two. */
	if (span_is(overlay, "hd44780-lcd"))
		overlay = span_of("textlcd-gpio");
	if (span_is(overlay, "hd44780-i2c-lcd"))
		overlay = span_of("textlcd-i2c");

	for (const struct board *board = boards; board->name; board++)
		if (span_is(overlay, board->overlay) &&
		    (board->flag ? has_switch(parameters, board->flag) : !found))
			found = board;

	return found;
}

bool choice_read(struct choice *choice, struct span overlay, const struct parameters *parameters)
{
	struct parameters *more = &choice->more;
	const struct board *board;

	expand_aliases(more, parameters);
	board = board_of(overlay, more);
	if (!board)
		return false;

	if (board->flag)
		parameters_remove(more, span_of(board->flag));
	choice->board = board;
	choice->address = take_number(more, "addr", board->address);
	choice->oled = board->pins && take_switch(more, "ws0010");
	choice->size.cols = take_number(more, "display_width", board->size.cols);
	choice->size.rows = take_number(more, "display_height", board->size.rows);
	choice->size.split = take_switch(more, "split_row");

	return true;
}

void choice_parameters(const struct choice *choice, struct parameters *parameters)
{
	const struct board *board = choice->board;
	const char *rest = choice->more.text;
	struct span parameter;

	parameters->text[0] = '\0';
	if (board->flag)
		parameters_set(parameters, "%s", board->flag);
	if (is_on_i2c(board))
		parameters_set(parameters, "addr=0x%02x", choice->address);
	if (choice->oled)
		parameters_set(parameters, "ws0010");
	if (choice->size.cols != board->size.cols || choice->size.rows != board->size.rows) {
		parameters_set(parameters, "display_width=%d", choice->size.cols);
		parameters_set(parameters, "display_height=%d", choice->size.rows);
	}
	if (choice->size.split)
		parameters_set(parameters, "split_row");
	while (parameters_next(&rest, &parameter))
		parameters_put(parameters, parameter);
}

const char *choice_overlay(const struct choice *choice, char text[OVERLAY_TEXT_MAX])
{
	char *end = stpcpy(text, choice->board->overlay);
	struct parameters parameters;
	const char *rest = parameters.text;
	struct span parameter;

	choice_parameters(choice, &parameters);
	while (parameters_next(&rest, &parameter))
		end += sprintf(end, ",%.*s", (int)parameter.length, parameter.start);

	return text;
}

void state_size(struct parameters *keys)
{
	parameters_set(keys, "display_width");
	parameters_set(keys, "display_height");
	parameters_set(keys, "split_row");
}

bool same_choice(const struct choice *a, const struct choice *b)
{
	char first[OVERLAY_TEXT_MAX], second[OVERLAY_TEXT_MAX];

	return !strcmp(choice_overlay(a, first), choice_overlay(b, second));
}

void choice_drop_pin_map(struct choice *choice)
{
	if (!choice->board->pins)
		return;

	for (int pin = 0; pin < PIN_COUNT; pin++)
		parameters_remove(&choice->more, span_of(pin_map_keys[pin]));
	parameters_remove(&choice->more, span_of("bl_active_low"));
}

static bool carries_over(struct span key, const struct board *old, const struct board *new)
{
	if (is_among(of_every_overlay, key) ||
	    is_among(is_on_i2c(new) ? of_i2c : new->link == LINK_SPI ? of_spi : of_gpio, key))
		return true;

	/* Another board's flag would undo this choice. */
	return !strcmp(old->overlay, new->overlay) &&
	       (!is_fact_parameter(key) || is_among(of_some_overlays, key));
}

void choice_set_board(struct choice *choice, const struct board *board)
{
	const struct board *old = choice->board;
	struct parameters before;
	const char *rest = before.text;
	struct span parameter;

	if (old == board)
		return;

	if (old) {
		choice_drop_pin_map(choice);
		before = choice->more;
		while (parameters_next(&rest, &parameter))
			if (!carries_over(key_of(parameter), old, board))
				parameters_remove(&choice->more, key_of(parameter));
	}

	/* A controller with I2C of its own may not be able to drive the old size. */
	if (!old || !board->any_size || board->link == LINK_I2C)
		choice->size = board->size;
	choice->oled &= !!board->pins;
	choice->board = board;
}

void choice_set_pin_map(struct choice *choice, const struct pin_map *map)
{
	for (choice->board = boards; choice->board->name; choice->board++)
		if (choice->board->pins && same_wiring(choice->board->pins, map) &&
		    choice->board->pins->light_low == map->light_low)
			return;

	choice->board = board_named(map->light_low ? "backpack-low" : "backpack");
	for (int pin = 0; pin < PIN_COUNT; pin++)
		parameters_set(&choice->more, "%s=%d", pin_map_keys[pin], map->bit[pin]);
}

struct pin_map choice_pin_map(const struct choice *choice)
{
	struct pin_map map = *choice->board->pins;

	/* The other boards' flags stand in place of these parameters. */
	for (int pin = 0; pin < PIN_COUNT; pin++)
		if (same_wiring(choice->board->pins, board_named("backpack")->pins))
			map.bit[pin] = parameters_number(&choice->more, pin_map_keys[pin],
							 map.bit[pin]) % PIN_COUNT;
	map.light_low |= has_switch(&choice->more, "bl_active_low");

	return map;
}

const char *choice_i2c_name(const struct choice *choice)
{
	const struct board *board = choice->board;
	struct pin_map map;

	if (!board->pins)
		return board->i2c_name;

	map = choice_pin_map(choice);
	if (!same_wiring(&map, board->pins) || map.light_low != board->pins->light_low)
		return NULL;
	if (!choice->oled)
		return board->i2c_name;

	return same_wiring(&map, board_named("backpack")->pins) ? "ws0010-pcf8574" : NULL;
}

const char *choice_node_name(const struct choice *choice, char name[NAME_MAX + 1])
{
	if (!*parameters_text(&choice->more, "node_name", name, NAME_MAX + 1))
		stpcpy(name, USUAL_NODE_NAME);

	return name;
}

const char *choice_label(const struct choice *choice, char label[LABEL_SIZE])
{
	return parameters_text(&choice->more, "label", label, LABEL_SIZE);
}

int choice_number(const struct choice *choice)
{
	long number = parameters_number(&choice->more, "number", -1);

	return number <= MAX_NUMBER ? number : -1;
}

int choice_wished_number(const struct choice *choice)
{
	int number = choice_number(choice);

	return number < 0 ? 0 : number;
}
