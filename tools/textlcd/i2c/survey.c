// SPDX-License-Identifier: GPL-2.0
/* Prints what is on an I2C bus. What it prints for one address can be pasted into config.txt. */

#include <stdio.h>
#include <stdlib.h>

#include "../boards/choice.h"
#include "identify.h"
#include "survey.h"

int default_bus(void)
{
	int bus = header_bus();

	if (bus == HEADER_BUS_OFF)
		die("the header's I2C bus is off; 'sudo textlcd setup' switches it on");
	if (bus == NO_HEADER_BUS) {
		print_buses();
		die("this is not a Raspberry Pi, so no bus is searched unasked; give --bus N");
	}

	return bus;
}

static const char *likely_chip(int address)
{
	if (address <= 0x27)
		return "a backpack, or another expander";

	return address >= 0x3c && address <= 0x3e ? "a display with I2C of its own" :
						     "a backpack, or a sensor";
}

int list_addresses(int bus)
{
	struct client client;
	int count = 0;

	for (int address = 0; address <= 0x77; address++) {
		switch (is_display_address(address) ? probe_address(bus, address) : ABSENT) {
		case ABSENT:
			continue;
		case UNKNOWN:
			die("bus %d cannot be searched without sending data; give --address", bus);
		case ANSWERS:
			printf("0x%02x answers on bus %d: perhaps %s\n", address, bus,
			       likely_chip(address));
			break;
		case HELD:
			client_read(&client, bus, address);
			printf("0x%02x is in use on bus %d: %s, with %s\n", address, bus,
			       client.name[0] ? client.name : "behind a multiplexer",
			       client.driver[0] ? client.driver : "no driver");
			break;
		}
		count++;
	}
	if (!count)
		printf("Nothing answers on bus %d where a display can be.\n", bus);

	return EXIT_SUCCESS;
}

static void print_identity(const struct identity *identity, int bus, int address)
{
	static const char *const caveats[] = {
		[BY_ADDRESS] = "The chip cannot be read, so this is a guess from its address.",
		[BY_BACKLIGHT_CHIP] = "That is a guess from the address of its backlight chip.",
		[BY_PORT] = "That is a guess: the panel is mute, as when R/W is grounded.",
		[BY_RESPONSE] = "The panel reads back wrongly. Check its solder joints.",
		[BY_READING] = "The size cannot be read, nor whether it is an OLED.",
	};
	char overlay[OVERLAY_TEXT_MAX], node[NODE_PATH_MAX];
	bool has_node = bus_node(bus, node);

	for (int i = 0; identity->boards[i]; i++) {
		const struct board *board = identity->boards[i];
		struct choice choice = { .board = board, .address = address, .size = board->size };

		if (node[0])
			parameters_set(&choice.more, "i2c-path=%s", node);
		if (i) {
			printf("# Or: %s (%s)\n", choice_overlay(&choice, overlay), board->title);
			continue;
		}

		printf("# 0x%02x on bus %d: %s\n", address, bus, board->title);
		printf("dtoverlay=%s\n", choice_overlay(&choice, overlay));
		if (!has_node && board->i2c_name)
			printf("# With no overlays: echo %s 0x%02x >" I2C_DEVICES
			       "/i2c-%d/new_device\n", board->i2c_name, address, bus);
		printf("# %s 'textlcd setup' asks.\n", caveats[identity->evidence]);
	}
}

int identify_address(int bus, int address)
{
	enum presence presence;
	struct identity identity;
	struct client client;
	struct chip chip;

	if (!is_display_address(address))
		die("no display can be at 0x%02x; 'textlcd detect' lists where one may be",
		    address);

	client_read(&client, bus, address);
	if (client.ours && client.driver[0])
		die("textlcd has 0x%02x already, as %s; 'sudo textlcd selftest' checks that",
		    address, client.name);
	presence = probe_address(bus, address);
	if (presence == HELD)
		die("0x%02x on bus %d is in use by %s; remove that device first", address, bus,
		    client.driver[0] ? client.driver : "another device");
	if (presence == ABSENT)
		die("nothing answers at 0x%02x on bus %d; 'textlcd detect' lists what does",
		    address, bus);

	chip_open(&chip, bus, address, false);
	identify(&chip, &identity);
	chip_close(&chip);
	if (identity.evidence == NO_BOARD)
		die("the chip at 0x%02x is no display that textlcd knows; try another address",
		    address);
	print_identity(&identity, bus, address);

	return EXIT_SUCCESS;
}
