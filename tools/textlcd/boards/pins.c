// SPDX-License-Identifier: GPL-2.0
/* Which of a Raspberry Pi's pins a display uses. No I/O. */

#include <stdio.h>
#include <string.h>

#include "pins.h"

#define ON_GPIO		BIT(LINK_GPIO)
#define ON_SPI		BIT(LINK_SPI)
#define ON_I2C		BIT(LINK_I2C)
#define ON_ANY		(~0U)

#define SPI_RS		25
#define SPI_CS0		8
#define SPI_CS1		7

/* @usual is the overlay's default, and @links are those whose overlays have @parameter. */
static const struct {
	const char *name, *parameter;
	int usual;
	unsigned int links;
} signals[SIGNALS] = {
	[SIGNAL_RS] = { "rs", "pin_rs", 20, ON_GPIO | ON_SPI },
	[SIGNAL_E] = { "e", "pin_en", 21, ON_GPIO },
	[SIGNAL_D4] = { "d4", "pin_d4", 6, ON_GPIO },
	[SIGNAL_D4 + 1] = { "d5", "pin_d5", 13, ON_GPIO },
	[SIGNAL_D4 + 2] = { "d6", "pin_d6", 19, ON_GPIO },
	[SIGNAL_D7] = { "d7", "pin_d7", 26, ON_GPIO },
	[SIGNAL_D0] = { "d0", "pin_d0", 17, ON_GPIO },
	[SIGNAL_D0 + 1] = { "d1", "pin_d1", 27, ON_GPIO },
	[SIGNAL_D0 + 2] = { "d2", "pin_d2", 22, ON_GPIO },
	[SIGNAL_D3] = { "d3", "pin_d3", 23, ON_GPIO },
	[SIGNAL_RW] = { "rw", "pin_rw", NOT_WIRED, ON_GPIO },
	[SIGNAL_E2] = { "e2", "pin_en2", NOT_WIRED, ON_GPIO },
	[SIGNAL_LIGHT] = { "bl", "pin_bl", NOT_WIRED, ON_GPIO | ON_SPI | ON_I2C },
	[SIGNAL_RESET] = { "reset", "pin_reset", NOT_WIRED, ON_SPI | ON_I2C },
	[SIGNAL_LIGHT_PWM] = { "bl_pwm", "pin_bl_pwm", NOT_WIRED, ON_ANY },
	[SIGNAL_CONTRAST_PWM] = { "contrast_pwm", "pin_contrast_pwm", NOT_WIRED, ON_ANY },
	[SIGNAL_CS] = { "cs", "cs", SPI_CS0, ON_SPI },
	[SIGNAL_MOSI] = { "mosi", "", 10, ON_SPI },
	[SIGNAL_SCLK] = { "sclk", "", 11, ON_SPI },
};

enum { GND = -1, V3 = -2, V5 = -3 };

/* From place 1 to place 40 */
static const int header[] = {
	V3, V5, 2, V5, 3, GND, 4, 14, GND, 15, 17, 18, 27, GND, 22, 23, V3, 24, 10, GND,
	9, 25, 11, 8, GND, 7, 0, 1, 5, GND, 6, 12, 13, GND, 19, 16, 26, 20, GND, 21,
};

int header_place(int gpio)
{
	for (size_t i = 0; gpio >= 0 && i < ARRAY_SIZE(header); i++)
		if (header[i] == gpio)
			return i + 1;

	return 0;
}

int header_gpio(int place, const char **other)
{
	static const char *const supplies[] = { [-GND] = "ground", [-V3] = "3.3 V", [-V5] = "5 V" };

	if (place < 1 || place > (int)ARRAY_SIZE(header))
		*other = "not on the header";
	else if (header[place - 1] < 0)
		*other = supplies[-header[place - 1]];
	else
		return header[place - 1];

	return -1;
}

const char *pin_text(int gpio, char text[PIN_TEXT_MAX])
{
	int length = sprintf(text, "GPIO %d", gpio);

	if (header_place(gpio))
		sprintf(text + length, " (header pin %d)", header_place(gpio));

	return text;
}

void pins_fill(struct pins *pins, int value)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		pins->gpio[signal] = value;
}

const char *signal_name(enum signal signal)
{
	return signals[signal].name;
}

int signal_on(const struct pins *pins, int gpio)
{
	for (int signal = 0; gpio >= 0 && signal < SIGNALS; signal++)
		if (pins->gpio[signal] == gpio)
			return signal;

	return -1;
}

bool pins_overlap(const struct pins *a, const struct pins *b)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (signal_on(b, a->gpio[signal]) >= 0)
			return true;

	return false;
}

const char *pins_text(const struct pins *pins, char text[PINS_TEXT_MAX])
{
	char *end = text;

	*end = '\0';
	for (int signal = 0; signal <= SIGNAL_CS; signal++)
		if (pins->gpio[signal] >= 0)
			end += sprintf(end, "%s%s=%d", end == text ? "" : ",", signals[signal].name,
				       pins->gpio[signal]);

	return text;
}

static bool link_has(const struct board *board, enum signal signal)
{
	return signals[signal].links & BIT(board->link);
}

static bool is_low_data(enum signal signal)
{
	return signal >= SIGNAL_D0 && signal <= SIGNAL_D3;
}

struct pins choice_pins(const struct choice *choice)
{
	const struct parameters *more = &choice->more;
	bool eight_bits = false;
	struct span parameter;
	struct pins pins;

	/* Any of the four selects the 8-bit bus, with defaults for the others. */
	for (int signal = SIGNAL_D0; signal <= SIGNAL_D3; signal++)
		eight_bits |= parameters_find(more, signals[signal].parameter, &parameter);

	pins_fill(&pins, NOT_WIRED);
	for (int signal = 0; signal < SIGNAL_CS; signal++)
		if (link_has(choice->board, signal) && (eight_bits || !is_low_data(signal)))
			pins.gpio[signal] = parameters_number(more, signals[signal].parameter,
							      signals[signal].usual);
	if (choice->board->link != LINK_SPI)
		return pins;

	pins.gpio[SIGNAL_RS] = parameters_number(more, "pin_rs", SPI_RS);
	/* Another bus's pins depend on the model and on that bus's overlay. */
	if (!parameters_find(more, "spi-path", &parameter)) {
		pins.gpio[SIGNAL_CS] = parameters_number(more, "cs", 0) ? SPI_CS1 : SPI_CS0;
		pins.gpio[SIGNAL_MOSI] = signals[SIGNAL_MOSI].usual;
		pins.gpio[SIGNAL_SCLK] = signals[SIGNAL_SCLK].usual;
	}

	return pins;
}

static bool check_signal(const struct board *board, enum signal signal, int gpio,
			 char problem[PROBLEM_MAX])
{
	const char *name = signals[signal].name;
	char pin[PIN_TEXT_MAX];

	if (!link_has(board, signal) ||
	    (signal == SIGNAL_RESET && board->connector != CONNECTOR_SITRONIX))
		return complain(problem, "the board '%s' has no pin %s; %s", board->name, name,
				board->link == LINK_SPI ? "give its own, as in rs=25,cs=8" :
							  "leave it out, or name another --board");
	if (gpio == NOT_WIRED && signals[signal].usual != NOT_WIRED && !is_low_data(signal))
		return complain(problem, "the module cannot do without %s; give its pin", name);
	if (signal == SIGNAL_CS && gpio != SPI_CS0 && gpio != SPI_CS1)
		return complain(problem, "%s is no chip select; cs goes to %s", pin_text(gpio, pin),
				"GPIO 8 (header pin 24) or GPIO 7 (header pin 26)");
	if (signal > SIGNAL_CS && gpio != signals[signal].usual)
		return complain(problem, "SPI has its own pin for %s; wire that to %s", name,
				pin_text(signals[signal].usual, pin));
	if ((signal == SIGNAL_LIGHT_PWM || signal == SIGNAL_CONTRAST_PWM) && gpio >= 0 &&
	    gpio != 12 && gpio != 13 && gpio != 18 && gpio != 19)
		return complain(problem, "%s has no PWM; wire %s to GPIO 12, 13, 18 or 19",
				pin_text(gpio, pin), name);

	return true;
}

static bool check_together(const struct pins *pins, const struct pins *given,
			   char problem[PROBLEM_MAX])
{
	bool has_d0 = pins->gpio[SIGNAL_D0] >= 0;
	char pin[PIN_TEXT_MAX];

	for (int signal = 0; signal < SIGNALS; signal++) {
		int gpio = pins->gpio[signal], first = signal_on(pins, gpio), kept;

		if (is_low_data(signal) && (gpio < 0 ? has_d0 : !has_d0))
			return complain(problem, "8 bits need all of d0 to d3; give %s too",
					signals[gpio < 0 ? signal : SIGNAL_D0].name);
		if (first < 0 || first == signal)
			continue;

		kept = given->gpio[first] == NOT_GIVEN ? first : signal;
		return complain(problem, "%s would be both %s and %s; give %s%s",
				pin_text(gpio, pin), signals[first].name, signals[signal].name,
				signals[kept > SIGNAL_CS ? first : kept].name,
				kept < SIGNAL_CS && signals[kept].usual == NOT_WIRED ?
				" another pin, or 'none'" : " another pin");
	}

	return true;
}

bool choice_set_pins(struct choice *choice, const struct pins *given, char problem[PROBLEM_MAX])
{
	const struct pins old = choice_pins(choice);
	struct pins new = old;

	for (int signal = 0; signal < SIGNALS; signal++) {
		if (given->gpio[signal] == NOT_GIVEN)
			continue;
		if (!check_signal(choice->board, signal, given->gpio[signal], problem))
			return false;
		new.gpio[signal] = given->gpio[signal];
	}
	if (!check_together(&new, given, problem))
		return false;
	if (!memcmp(&new, &old, sizeof(new)))
		return true;

	for (int signal = 0; signal <= SIGNAL_CS; signal++) {
		const char *key = signals[signal].parameter;
		int gpio = given->gpio[signal];

		if (gpio == NOT_WIRED)
			parameters_remove(&choice->more, span_of(key));
		else if (gpio != NOT_GIVEN)
			parameters_set(&choice->more, "%s=%d", key,
				       signal == SIGNAL_CS ? gpio == SPI_CS1 : gpio);
	}

	/* The driver refuses a node that has the flag and cannot read it. */
	if (given->gpio[SIGNAL_RW] == NOT_WIRED)
		parameters_remove(&choice->more, span_of("busy_flag"));
	if (new.gpio[SIGNAL_E2] >= 0 && old.gpio[SIGNAL_E2] < 0)
		choice->size = (struct size) { .cols = 40, .rows = 4 };
	else if (new.gpio[SIGNAL_E2] < 0 && old.gpio[SIGNAL_E2] >= 0)
		choice->size = choice->board->size;

	return true;
}

void state_pins(struct parameters *keys, const struct pins *given)
{
	for (int signal = 0; signal <= SIGNAL_CS; signal++)
		if (given->gpio[signal] != NOT_GIVEN)
			parameters_set(keys, "%s", signals[signal].parameter);
}

bool choice_check_size(const struct choice *choice, char problem[PROBLEM_MAX])
{
	bool has_two = choice_pins(choice).gpio[SIGNAL_E2] >= 0;
	char size[SIZE_TEXT_MAX];

	size_text(choice->size, size);
	if (needs_two_controllers(choice->size) && !has_two)
		return complain(problem, "a %s has a second E pin, and only works on GPIO; %s",
				size, "start again, and add it to the other pins, as in e2=16");
	if (has_two && choice->size.rows < 3)
		return complain(problem, "a %s has no second E pin; give e2=none, or the size 40x4",
				size);

	return true;
}
