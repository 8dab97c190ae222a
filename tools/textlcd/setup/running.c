// SPDX-License-Identifier: GPL-2.0
/* What sysfs and the device tree say of the displays that the kernel has. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../i2c/i2c.h"
#include "../lib/system.h"
#include "running.h"

/* A GPIO in the tree is its chip, its line and its flags. */
#define GPIO_CELLS	3
#define DATA_LINES	8

static unsigned int header_chip(void)
{
	char node[NODE_PATH_MAX], path[PATH_MAX];
	unsigned int phandle = 0;

	if (tree_labelled("gpio", node))
		read_bytes(make_path(path, DEVICE_TREE "%s/phandle", node), &phandle, 4);

	return ntohl(phandle);
}

/* Returns how many lines @property has. Those of another chip count as not wired. */
static int read_gpios(const char *folder, const char *property, int *gpios, int most)
{
	unsigned int cells[DATA_LINES * GPIO_CELLS];
	int count = tree_cells(folder, property, cells, most * GPIO_CELLS) / GPIO_CELLS;

	for (int i = 0; i < count; i++)
		gpios[i] = cells[i * GPIO_CELLS] == header_chip() ? (int)cells[i * GPIO_CELLS + 1] :
								    NOT_WIRED;

	return count;
}

static struct pins node_pins(const char *folder)
{
	int data[DATA_LINES], enables[] = { NOT_WIRED, NOT_WIRED };
	int count = read_gpios(folder, "data-gpios", data, DATA_LINES);
	struct pins pins;

	pins_fill(&pins, NOT_WIRED);
	read_gpios(folder, "rs-gpios", &pins.gpio[SIGNAL_RS], 1);
	read_gpios(folder, "rw-gpios", &pins.gpio[SIGNAL_RW], 1);
	read_gpios(folder, "backlight-gpios", &pins.gpio[SIGNAL_LIGHT], 1);
	read_gpios(folder, "enable-gpios", enables, 2);
	pins.gpio[SIGNAL_E] = enables[0];
	pins.gpio[SIGNAL_E2] = enables[1];
	if (count >= 4)
		memcpy(&pins.gpio[SIGNAL_D4], data + count - 4, 4 * sizeof(*data));
	if (count == DATA_LINES)
		memcpy(&pins.gpio[SIGNAL_D0], data, 4 * sizeof(*data));

	return pins;
}

static const struct board *parallel_board(const char *folder)
{
	char path[PATH_MAX], compatible[64];

	read_file(make_path(path, "%s/of_node/compatible", folder), compatible, sizeof(compatible));

	return board_named(strstr(compatible, "ws0010") ? "gpio-oled" : "gpio");
}

/* The stock overlay puts a PCF8574 behind a GPIO driver too. */
static const struct board *expander_board(const struct client *chip, const char *folder)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->expander && !strcmp(board->expander, chip->name))
			return board->twin && exists("%s/of_node/backlight-gpios", folder) ?
			       board_twin(board) : board;

	return board_named("backpack");
}

static bool has_light(const struct board *board, int bus)
{
	return exists(I2C_DEVICES "/%d-%04x", bus, board->light->address);
}

static void describe_client(struct running *running, const struct client *client)
{
	struct choice *choice = &running->choice;

	choice->oled = client->oled;
	choice->board = board_with_i2c_name(client->name) ?: board_named("backpack");
	if (client->is_backpack) {
		choice_set_pin_map(choice, &client->pins);
		return;
	}

	for (const struct board *board = boards; board->name; board++) {
		if (board->i2c_name && !strcmp(board->i2c_name, client->name) &&
		    (!board->light || has_light(board, running->bus))) {
			choice->board = board;
			return;
		}
	}
}

/* Finds the I2C chip that has the display's E line. */
static bool find_expander(struct running *running)
{
	unsigned int wanted, phandle;
	glob_t found = {};
	bool has = false;

	if (tree_cells(running->folder, "enable-gpios", &wanted, 1))
		glob(I2C_DEVICES "/[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !has; i++)
		has = tree_cells(found.gl_pathv[i], "phandle", &phandle, 1) && phandle == wanted &&
		      parse_client_id(strrchr(found.gl_pathv[i], '/') + 1, &running->bus,
				      &running->choice.address);
	globfree(&found);

	return has;
}

static void describe_module(struct running *running, const char *device)
{
	struct choice *choice = &running->choice;
	struct pins given = running->pins;
	char problem[PROBLEM_MAX];

	if (exists(SPI_DEVICES "/%s", device)) {
		choice->board = board_named("spi");
		parameters_set(&choice->more, "cs=%s", strrchr(device, '.') + 1);
	} else {
		choice->board = parallel_board(running->folder);
	}

	for (int signal = 0; signal < SIGNALS; signal++)
		if (given.gpio[signal] == NOT_WIRED)
			given.gpio[signal] = NOT_GIVEN;
	choice_set_pins(choice, &given, problem);
}

static void describe(struct running *running)
{
	const char *device = strrchr(running->folder, '/') + 1;
	struct choice *choice = &running->choice;
	struct client client = {};
	char text[LABEL_SIZE];

	running->bus = NO_BUS;
	running->pins = node_pins(running->folder);
	running->is_client = parse_client_id(device, &running->bus, &choice->address);
	if (running->is_client || find_expander(running))
		client_read(&client, running->bus, choice->address);
	snprintf(running->place, PLACE_MAX, "%.*s", NAME_MAX, client.id[0] ? client.id : device);

	if (running->is_client)
		describe_client(running, &client);
	else if (client.id[0])
		choice->board = expander_board(&client, running->folder);
	else
		describe_module(running, device);

	if (exists(PLATFORM_DEVICES "/%s", device) && strcmp(device, USUAL_NODE_NAME))
		parameters_set(&choice->more, "node_name=%s", device);
	if (!setting_read(&running->display, "label", text, sizeof(text)) && is_name(text))
		parameters_set(&choice->more, "label=%s", text);
	setting_read(&running->display, "geometry", text, sizeof(text));
	parse_size(text, &choice->size);
}

int display_number(const struct display *display)
{
	return atoi(display->device + strlen("/dev/lcd"));
}

static int by_number(const void *a, const void *b)
{
	return ((const struct running *)a)->number - ((const struct running *)b)->number;
}

int running_list(struct running all[MAX_RUNNING])
{
	char path[PATH_MAX];
	glob_t found = {};
	int count = 0;

	glob("/sys/class/misc/lcd*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && count < MAX_RUNNING; i++) {
		const char *name = strrchr(found.gl_pathv[i], '/') + 1;
		struct running *running = &all[count];

		*running = (struct running) {};
		/* The in-tree driver's /dev/lcd has no geometry. */
		if (display_in_sysfs(&running->display, name) ||
		    !realpath(make_path(path, "%s/device", found.gl_pathv[i]), running->folder))
			continue;

		running->number = display_number(&running->display);
		describe(running);
		count++;
	}
	globfree(&found);
	qsort(all, count, sizeof(*all), by_number);

	return count;
}

bool running_answers(const struct running *running)
{
	char status[16];

	return setting_read(&running->display, "status", status, sizeof(status)) ||
	       !strcmp(status, "ok");
}

static bool pins_fit(const char *folder, const struct choice *choice)
{
	const struct pins wired = node_pins(folder), wished = choice_pins(choice);

	return !memcmp(&wired, &wished, (SIGNAL_LIGHT + 1) * sizeof(wired.gpio[0]));
}

static bool client_fits(const struct choice *choice, int bus)
{
	const struct board *board = choice->board;
	char folder[PATH_MAX], node[NAME_MAX + 1];
	struct client client;
	struct pin_map map;

	client_read(&client, bus, choice->address);
	if (!client.ours) {
		make_path(folder, PLATFORM_DEVICES "/%s", choice_node_name(choice, node));
		return client.fixed && board->expander && expander_board(&client, folder) == board;
	}
	if (!board->pins)
		return board->i2c_name && !strcmp(client.name, board->i2c_name) &&
		       (!client.fixed || !board->light || has_light(board, bus));

	map = choice_pin_map(choice);

	return client.is_backpack && client.oled == choice->oled &&
	       same_wiring(&client.pins, &map) && client.pins.light_low == map.light_low;
}

bool device_fits(const struct choice *choice, int bus)
{
	char folder[PATH_MAX], place[PLACE_MAX];

	if (is_on_i2c(choice->board))
		return client_fits(choice, bus);

	place_of(choice, bus, place);
	if (choice->board->link == LINK_SPI)
		return pins_fit(make_path(folder, SPI_DEVICES "/%s", place), choice);

	return pins_fit(make_path(folder, PLATFORM_DEVICES "/%s", place), choice) &&
	       (parallel_board(folder)->connector == CONNECTOR_OLED) ==
	       (choice->board->connector == CONNECTOR_OLED);
}
