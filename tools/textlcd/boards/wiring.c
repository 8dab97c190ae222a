// SPDX-License-Identifier: GPL-2.0
/* Prints how a module on GPIO or SPI is wired, from the line that will be saved for it. */

#include <stdio.h>
#include <string.h>

#include "pins.h"

#define NO_SIGNAL	SIGNALS

/* A module's pin goes to @signal's GPIO. If that has none, it goes to @otherwise at @place. */
struct wire {
	int number;
	const char *name;
	enum signal signal;
	const char *otherwise;
	int place;
};

#define GROUND(number)	{ number, "VSS", NO_SIGNAL, "Ground", 6 }
#define FIVE_VOLTS(number)	{ number, "VDD", NO_SIGNAL, "5 V", 2 }
#define CONTRAST(number) \
	{ number, "V0", SIGNAL_CONTRAST_PWM, "The wiper of a 10k potentiometer", 0 }
#define ANODE(number)	{ number, "LED+", NO_SIGNAL, "5 V, through the resistor below", 2 }
#define CATHODE(number)	{ number, "LED-", SIGNAL_LIGHT, "Ground", 6 }
#define TO_GPIO(number, name, signal)	{ number, name, signal, NULL, 0 }

static const struct wire lcd_supply[] = { GROUND(1), FIVE_VOLTS(2), CONTRAST(3), {} };
static const struct wire oled_supply[] = {
	GROUND(1), { 2, "VDD", NO_SIGNAL, "3.3 V, not 5 V", 1 }, {}
};

static const struct wire parallel[] = {
	TO_GPIO(4, "RS", SIGNAL_RS),
	{ 5, "R/W", SIGNAL_RW, "Ground; never leave it open", 6 },
	TO_GPIO(6, "E", SIGNAL_E),
	TO_GPIO(0, "E2", SIGNAL_E2),
	TO_GPIO(7, "DB0", SIGNAL_D0),
	TO_GPIO(8, "DB1", SIGNAL_D0 + 1),
	TO_GPIO(9, "DB2", SIGNAL_D0 + 2),
	TO_GPIO(10, "DB3", SIGNAL_D3),
	TO_GPIO(11, "DB4", SIGNAL_D4),
	TO_GPIO(12, "DB5", SIGNAL_D4 + 1),
	TO_GPIO(13, "DB6", SIGNAL_D4 + 2),
	TO_GPIO(14, "DB7", SIGNAL_D7),
	{}
};

static const struct wire backlight[] = { ANODE(15), CATHODE(16), {} };

static const struct wire spi[] = {
	ANODE(1), CATHODE(2), GROUND(3), FIVE_VOLTS(4),
	{ 5, "SCLK", SIGNAL_SCLK, "The bus's clock", 0 },
	{ 6, "SID", SIGNAL_MOSI, "The bus's MOSI", 0 },
	CONTRAST(7),
	{ 8, "/CSB", SIGNAL_CS, "The bus's chip select", 0 },
	TO_GPIO(9, "RS", SIGNAL_RS),
	{}
};

static const struct wire sitronix[] = {
	GROUND(0),
	{ 0, "VDD", NO_SIGNAL, "3.3 V", 1 },
	{ 0, "SI", SIGNAL_MOSI, "The bus's MOSI", 0 },
	{ 0, "SCL", SIGNAL_SCLK, "The bus's clock", 0 },
	{ 0, "CSB", SIGNAL_CS, "The bus's chip select", 0 },
	TO_GPIO(0, "RS", SIGNAL_RS),
	{ 0, "Reset", SIGNAL_RESET, "3.3 V", 1 },
	TO_GPIO(0, "LED-", SIGNAL_LIGHT),
	{}
};

#define LEVELS_NOTE \
	"The potentiometer's ends go to 5 V and ground. The Pi's 3.3 V signals are below\n" \
	"a 5 V module's rating. That usually works; a 74HCT buffer makes sure.\n"

static const struct {
	const struct wire *wires[3];
	const char *note;
} connectors[] = {
	[CONNECTOR_14_PINS] = { { lcd_supply, parallel }, LEVELS_NOTE },
	[CONNECTOR_16_PINS] = { { lcd_supply, parallel, backlight }, LEVELS_NOTE },
	[CONNECTOR_OLED] = { { oled_supply, parallel }, "" },
	[CONNECTOR_SPI] = { { spi }, LEVELS_NOTE },
	[CONNECTOR_SITRONIX] = {
		{ sitronix },
		"The module also needs the capacitors and straps that its datasheet shows.\n"
	},
};

static void print_wire(const struct wire *wire, const struct pins *pins)
{
	int gpio = wire->signal == NO_SIGNAL ? NOT_WIRED : pins->gpio[wire->signal];
	const char *through = "";
	char target[PIN_TEXT_MAX];

	if (wire->signal == SIGNAL_LIGHT) {
		gpio = gpio < 0 ? pins->gpio[SIGNAL_LIGHT_PWM] : gpio;
		through = ", through a transistor";
	} else if (wire->signal == SIGNAL_CONTRAST_PWM) {
		through = ", through an RC filter";
	}
	if (gpio < 0 && !wire->otherwise)
		return;

	snprintf(target, sizeof(target), "GPIO %d%s", gpio, through);
	/* A 40x4 has its pins in another order. "%.0d" prints nothing for 0. */
	printf("  %2.0d %-9s %-32s %2.0d\n", pins->gpio[SIGNAL_E2] < 0 ? wire->number : 0,
	       wire->name, gpio < 0 ? wire->otherwise : target,
	       gpio < 0 ? wire->place : header_place(gpio));
}

void print_wiring(const struct choice *choice)
{
	const struct board *board = choice->board;
	const struct pins pins = choice_pins(choice);

	if (board->connector == CONNECTOR_HAT) {
		puts("  It plugs onto the header.");
		return;
	}

	puts("  Module       Connect to                       Header pin");
	for (size_t i = 0; i < ARRAY_SIZE(connectors->wires); i++)
		for (const struct wire *wire = connectors[board->connector].wires[i];
		     wire && wire->name; wire++)
			print_wire(wire, &pins);

	fputs(connectors[board->connector].note, stdout);
	if (board->resistor)
		printf("The backlight's resistor: %s.\n", board->resistor);
	if (board->connector == CONNECTOR_SITRONIX &&
	    (strstr(choice->more.text, "_5v\n") ||
	     parameters_number(&choice->more, "supply_mv", 0) > 3500))
		puts("Its saved line is for 5 V, so VDD goes to header pin 2 instead.");
}
