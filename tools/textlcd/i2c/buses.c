// SPDX-License-Identifier: GPL-2.0
/* What sysfs and the device tree say of the I2C buses and their devices. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/system.h"
#include "i2c.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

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

static bool node_of(int bus, char node[NODE_PATH_MAX])
{
	char path[PATH_MAX], real[PATH_MAX];

	if (!realpath(make_path(path, I2C_DEVICES "/i2c-%d/of_node", bus), real) ||
	    strncmp(real, DEVICE_TREE, strlen(DEVICE_TREE)))
		return false;

	return snprintf(node, NODE_PATH_MAX, "%s", real + strlen(DEVICE_TREE)) < NODE_PATH_MAX;
}

static bool labelled_node(const char *label, char node[NODE_PATH_MAX])
{
	char path[PATH_MAX];

	return !read_file(make_path(path, DEVICE_TREE "/__symbols__/%s", label), node,
			  NODE_PATH_MAX);
}

/* Mainline's trees lack the label i2c_arm, and on other boards i2c1 can be anything. */
static bool header_node(char node[NODE_PATH_MAX])
{
	char compatible[64];

	if (labelled_node("i2c_arm", node) ||
	    !read_file(DEVICE_TREE "/aliases/i2c_arm", node, NODE_PATH_MAX))
		return true;

	read_file(DEVICE_TREE "/compatible", compatible, sizeof(compatible));

	return !strncmp(compatible, "raspberrypi,", 12) && labelled_node("i2c1", node);
}

int header_bus(void)
{
	char header[NODE_PATH_MAX], node[NODE_PATH_MAX];
	int numbers[MAX_BUSES], count = list_buses(numbers);

	if (!header_node(header))
		return NO_HEADER_BUS;

	for (int i = 0; i < count; i++)
		if (node_of(numbers[i], node) && !strcmp(node, header))
			return numbers[i];

	return HEADER_BUS_OFF;
}

bool bus_node(int bus, char path[NODE_PATH_MAX])
{
	char usual[NODE_PATH_MAX];

	if (!node_of(bus, path))
		return false;
	if (labelled_node("i2c_arm", usual) && !strcmp(path, usual))
		path[0] = '\0';

	return true;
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

int parse_bus(const char *text)
{
	long bus;

	if (!parse_number(text, 0, INT_MAX, &bus))
		die_usage("'%s' is not a bus; give its number, such as --bus 1", text);

	return bus;
}

void require_bus(int bus)
{
	if (!exists(I2C_DEVICES "/i2c-%d", bus))
		die("there is no I2C bus %d; 'grep . " I2C_DEVICES "/i2c-*/name' lists them", bus);
}

/* i2cdetect prints hexadecimal with no "0x", and that is what people copy. */
int parse_address(const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);

	if (end == text || *end || address < 0x03 || address > 0x77)
		die_usage("'%s' is not an I2C address; give one such as --address 0x27", text);

	return address;
}

int client_property(const struct client *client, const char *name, unsigned int *values, int count)
{
	char path[PATH_MAX];
	ssize_t length = read_bytes(make_path(path, "%s/of_node/%s", client->folder, name), values,
				    count * sizeof(*values));

	count = length < 0 ? 0 : length / sizeof(*values);
	for (int i = 0; i < count; i++)
		values[i] = ntohl(values[i]);

	return count;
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
	if (client_property(client, "hit,pin-map", map, PIN_COUNT) == PIN_COUNT)
		for (int pin = 0; pin < PIN_COUNT; pin++)
			client->pins.bit[pin] = map[pin] % PIN_COUNT;
}
