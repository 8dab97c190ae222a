// SPDX-License-Identifier: GPL-2.0
/* Tells where on this machine a saved display is. */

#include <stdio.h>
#include <string.h>

#include "../i2c/i2c.h"
#include "store.h"

static const char *spi_place(const struct choice *choice, char place[PLACE_MAX])
{
	char given[NODE_PATH_MAX], node[NODE_PATH_MAX], bus[NAME_MAX + 1];

	parameters_text(&choice->more, "spi-path", given, sizeof(given));
	if (!(*given ? tree_resolve(given, node) : tree_labelled("spi0", node)))
		stpcpy(node, given);
	if (!tree_device("/sys/class/spi_master/spi*", node, bus))
		stpcpy(bus, node);
	snprintf(place, PLACE_MAX, "%s.%ld", bus, parameters_number(&choice->more, "cs", 0));

	return place;
}

const char *place_of(const struct choice *choice, int bus, char place[PLACE_MAX])
{
	char path[NODE_PATH_MAX];

	if (choice->board->link == LINK_GPIO)
		return choice_node_name(choice, place);
	if (choice->board->link == LINK_SPI)
		return spi_place(choice, place);

	if (bus == NO_BUS)
		snprintf(place, PLACE_MAX, "%s:%04x",
			 parameters_text(&choice->more, "i2c-path", path, sizeof(path)),
			 choice->address);
	else
		snprintf(place, PLACE_MAX, "%d-%04x", bus, choice->address);

	return place;
}

int saved_bus(const struct saved *saved)
{
	const struct choice *choice = &saved->entry.choice;
	char path[NODE_PATH_MAX];

	if (!is_on_i2c(choice->board))
		return NO_BUS;
	if (!saved->config)
		return bus_with_id(saved->bus_id);

	return bus_at(parameters_text(&choice->more, "i2c-path", path, sizeof(path)));
}

const char *saved_place(const struct saved *saved, char place[PLACE_MAX])
{
	int bus = saved_bus(saved);

	if (saved->config || bus != NO_BUS)
		return place_of(&saved->entry.choice, bus, place);

	snprintf(place, PLACE_MAX, "%s:%04x", saved->bus_id, saved->entry.choice.address);

	return place;
}
