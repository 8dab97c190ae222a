// SPDX-License-Identifier: GPL-2.0
/* textlcd detect */

#include "../i2c/i2c.h"
#include "../i2c/survey.h"
#include "commands.h"

static int run_detect(int argc, char **argv)
{
	const char *bus_text = NULL, *address_text = NULL;
	const struct command_option options[] = {
		{ "bus", &bus_text, NULL },
		{ "address", &address_text, NULL },
		{}
	};
	int bus, address;

	parse_options(argc, argv, options, 0);
	address = address_text ? address_option(address_text) : 0;
	bus = bus_text ? bus_option(bus_text) : default_bus();
	require_bus(bus);

	return address ? identify_address(bus, address) : list_addresses(bus);
}

const struct command detect_command = {
	.name = "detect",
	.arguments = "[--bus N] [--address A]",
	.summary = "List what answers on I2C, or identify one board",
	.help = "  --bus N      this bus, instead of the one on a Raspberry Pi's header\n"
		"  --address A  write to this chip to identify it, and print its dtoverlay line\n"
		"\nWithout an address, no data is sent to any chip.\n",
	.run = run_detect,
};
