/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOARDS_PINS_H
#define BOARDS_PINS_H

#include "choice.h"

/* A list of bare numbers gives the first six in this order. */
enum signal {
	SIGNAL_RS,
	SIGNAL_E,
	SIGNAL_D4,
	SIGNAL_D7 = SIGNAL_D4 + 3,
	SIGNAL_D0,
	SIGNAL_D3 = SIGNAL_D0 + 3,
	SIGNAL_RW,
	SIGNAL_E2,
	SIGNAL_LIGHT,
	SIGNAL_RESET,
	SIGNAL_LIGHT_PWM,
	SIGNAL_CONTRAST_PWM,
	/* The SPI bus's own */
	SIGNAL_CS,
	SIGNAL_MOSI,
	SIGNAL_SCLK,
	SIGNALS
};

#define NOT_WIRED	(-1)
/* In what the user has typed: the signal stays as it is. */
#define NOT_GIVEN	(-2)

#define LAST_HEADER_GPIO	27
#define PIN_TEXT_MAX	48
#define PINS_TEXT_MAX	300

/* The GPIO of each signal */
struct pins {
	int gpio[SIGNALS];
};

void pins_fill(struct pins *pins, int value);
const char *signal_name(enum signal signal);
/* Returns the signal that is on @gpio, or -1. */
int signal_on(const struct pins *pins, int gpio);
bool pins_overlap(const struct pins *a, const struct pins *b);

/* A GPIO's place on a Raspberry Pi's header, or 0 */
int header_place(int gpio);
/* What is at a place on the header: its GPIO, or else -1 and its name in @other */
int header_gpio(int place, const char **other);
/* "GPIO 7 (header pin 26)" */
const char *pin_text(int gpio, char text[PIN_TEXT_MAX]);
/* As --pins takes them */
const char *pins_text(const struct pins *pins, char text[PINS_TEXT_MAX]);

/* typed-pins.c: reads what follows --pins, or with @by_place what follows --header-pins. */
bool parse_pins(const char *text, bool by_place, struct pins *given, char problem[PROBLEM_MAX]);

/* The GPIOs that the display's overlay will use */
struct pins choice_pins(const struct choice *choice);
bool choice_set_pins(struct choice *choice, const struct pins *given, char problem[PROBLEM_MAX]);
/* Adds the keys of the pins that are given to a list. */
void state_pins(struct parameters *keys, const struct pins *given);
bool choice_check_size(const struct choice *choice, char problem[PROBLEM_MAX]);

/* wiring.c */
void print_wiring(const struct choice *choice);

#endif
