// SPDX-License-Identifier: GPL-2.0
/* What sysfs and the device tree say of the I2C buses and their devices. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../lib/edit.h"
#include "../lib/system.h"
#include "i2c.h"

static int compare_numbers(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

int list_buses(int numbers[MAX_BUSES])
{
	glob_t found;
	int count = 0;
	long number;

	if (glob(I2C_DEVICES "/i2c-*", 0, NULL, &found))
		return 0;

	/* ACPI's devices have such names too. */
	for (size_t i = 0; i < found.gl_pathc && count < MAX_BUSES; i++)
		if (parse_number(found.gl_pathv[i] + strlen(I2C_DEVICES "/i2c-"), 0, INT_MAX,
				 &number))
			numbers[count++] = number;
	globfree(&found);
	qsort(numbers, count, sizeof(*numbers), compare_numbers);

	return count;
}

static void bus_name(int bus, char *name, size_t size)
{
	char path[PATH_MAX];

	read_file(make_path(path, I2C_DEVICES "/i2c-%d/name", bus), name, size);
}

void print_buses(void)
{
	int numbers[MAX_BUSES], count = list_buses(numbers);
	char name[64];

	if (!count)
		die("this machine has no I2C bus; plug in its adapter, or load that one's driver");

	puts("This machine's I2C buses:");
	for (int i = 0; i < count; i++) {
		bus_name(numbers[i], name, sizeof(name));
		printf("  %2d  %s\n", numbers[i], name);
	}
}

/* Mainline's trees lack the label i2c_arm, and on other boards i2c1 can be anything. */
static bool header_node(char node[NODE_PATH_MAX])
{
	char compatible[64];

	if (tree_labelled("i2c_arm", node) || tree_resolve("i2c_arm", node))
		return true;

	read_file(DEVICE_TREE "/compatible", compatible, sizeof(compatible));

	return !strncmp(compatible, "raspberrypi,", 12) && tree_labelled("i2c1", node);
}

static int bus_with_node(const char *node)
{
	char name[NAME_MAX + 1];
	int bus;

	if (!tree_device(I2C_DEVICES "/i2c-*", node, name) || !parse_bus(name, &bus))
		return NO_BUS;

	return bus;
}

int header_bus(void)
{
	char node[NODE_PATH_MAX];
	int bus;

	if (!header_node(node))
		return NO_HEADER_BUS;

	bus = bus_with_node(node);

	return bus == NO_BUS ? HEADER_BUS_OFF : bus;
}

/* A Pi 5's paths differ between kernels, and its aliases do not. */
bool bus_node(int bus, char path[NODE_PATH_MAX])
{
	char folder[PATH_MAX], node[NODE_PATH_MAX], usual[NODE_PATH_MAX];

	path[0] = '\0';
	if (!tree_node_of(make_path(folder, I2C_DEVICES "/i2c-%d", bus), node))
		return false;

	if ((!tree_labelled("i2c_arm", usual) || strcmp(node, usual)) &&
	    !tree_alias(node, "i2c", path))
		stpcpy(path, node);

	return true;
}

int bus_at(const char *path)
{
	char node[NODE_PATH_MAX];

	if (*path ? !tree_resolve(path, node) : !header_node(node))
		return NO_BUS;

	return bus_with_node(node);
}

void bus_id(int bus, char id[BUS_ID_MAX])
{
	char path[PATH_MAX], parent[PATH_MAX], name[64];
	struct span below;

	if (!realpath(make_path(path, I2C_DEVICES "/i2c-%d/..", bus), parent))
		parent[0] = '\0';
	below = span_of(parent);
	span_skip(&below, "/sys/devices/");
	bus_name(bus, name, sizeof(name));
	make_bus_id(id, below.start, name);
}

/* People also write the bus's number, though that can change at a reboot. */
int bus_with_id(const char *id)
{
	int numbers[MAX_BUSES], count = list_buses(numbers), found = 0, bus = NO_BUS, typed;
	char other[BUS_ID_MAX];

	for (int i = 0; i < count; i++) {
		bus_id(numbers[i], other);
		if (!strcasecmp(id, other) || (parse_bus(id, &typed) && typed == numbers[i])) {
			bus = numbers[i];
			found++;
		}
	}

	return found == 1 ? bus : NO_BUS;
}

int bus_option(const char *text)
{
	int bus;

	if (!parse_bus(text, &bus))
		die_usage("'%s' is not a bus; give its number, such as --bus 1", text);

	return bus;
}

void require_bus(int bus)
{
	if (!exists(I2C_DEVICES "/i2c-%d", bus))
		die("there is no I2C bus %d; 'grep . " I2C_DEVICES "/i2c-*/name' lists them", bus);
}

int address_option(const char *text)
{
	int address;

	if (!parse_address(text, &address))
		die_usage("'%s' is not an I2C address; give one such as --address 0x27", text);

	return address;
}

bool parse_client_id(const char *id, int *bus, int *address)
{
	char *end;

	if (!*id || !exists(I2C_DEVICES "/%s/name", id))
		return false;

	*bus = strtol(id, &end, 10);
	*address = *end == '-' ? strtol(end + 1, NULL, 16) : 0;

	return *address;
}

void client_read(struct client *client, int bus, int address)
{
	unsigned int map[PIN_COUNT];
	const struct board *board;
	char path[PATH_MAX];

	*client = (struct client) {};
	snprintf(client->id, sizeof(client->id), "%d-%04x", bus, address);
	snprintf(client->folder, sizeof(client->folder), I2C_DEVICES "/%d-%04x", bus, address);
	read_file(make_path(path, "%s/name", client->folder), client->name, sizeof(client->name));
	link_name(make_path(path, "%s/driver", client->folder), client->driver);

	board = board_with_i2c_name(client->name);
	client->ours = board && (!client->driver[0] || !strcmp(client->driver, "textlcd-i2c"));
	client->fixed = exists("%s/of_node", client->folder);
	client->is_backpack = client->ours && board->pins;
	if (!client->is_backpack)
		return;

	client->pins = *board->pins;
	client->oled = !strcmp(client->name, "ws0010-pcf8574");
	client->pins.light_low |= exists("%s/of_node/hit,backlight-active-low", client->folder);
	if (tree_cells(client->folder, "hit,pin-map", map, PIN_COUNT) == PIN_COUNT)
		for (int pin = 0; pin < PIN_COUNT; pin++)
			client->pins.bit[pin] = map[pin] % PIN_COUNT;
}
