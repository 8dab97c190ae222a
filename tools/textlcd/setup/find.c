// SPDX-License-Identifier: GPL-2.0
/* Setup's search for a display on I2C. It sends no data to any chip. */

#include <stdlib.h>

#include "../lib/dialog.h"
#include "../lib/system.h"
#include "../lib/undo.h"
#include "attach.h"
#include "setup.h"

#define HEADER_SDA	2
#define HEADER_SCL	3

/* Those that backpacks are sold with come first, to spare questions about other chips. */
static const unsigned char addresses[] = {
	0x27, 0x3f, 0x3e, 0x20, 0x3c, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3a, 0x3b,
	0x3d,
};

static int ask_bus(void)
{
	int bus;

	print_buses();
	for (int tries = 0;; not_understood(&tries, "a number from the list"))
		if (parse_bus(ask_line("--bus", "Which is your display on?"), &bus) &&
		    exists(I2C_DEVICES "/i2c-%d", bus))
			return bus;
}

/* For a system that lacks the firmware's dtparam command */
static noreturn void switch_i2c_on_at_boot(struct setup *setup)
{
	struct store *store = &setup->machine->store;

	require_boot_partition(&store->configs[0]);
	for (int i = 0; i < store->config_count; i++)
		config_enable_i2c(&store->configs[i]);
	store_plan(store);
	if (!changes_any(&store->changes))
		die("config.txt switches I2C on, but the bus is not there; reboot, and try again");

	agree_to_changes(&setup->given, store, false);
	changes_commit(&store->changes);
	undo_forget();
	puts("Reboot, and run 'sudo textlcd setup' again to find the display.");
	exit(EXIT_SUCCESS);
}

/* Switching I2C on would take these two pins from such a module. */
static bool module_has_i2c_pins(const struct machine *machine)
{
	for (int i = 0; i < machine->count; i++)
		if (signal_on(&machine->known[i].pins, HEADER_SDA) >= 0 ||
		    signal_on(&machine->known[i].pins, HEADER_SCL) >= 0)
			return true;

	return false;
}

static int choose_bus(struct setup *setup)
{
	const struct setup_options *given = &setup->given;
	int bus = header_bus();

	if (bus == NO_HEADER_BUS)
		return ask_bus();
	if (bus != HEADER_BUS_OFF)
		return bus;

	if (module_has_i2c_pins(setup->machine)) {
		puts("I2C stays off, because another display uses its pins.");
		return NO_BUS;
	}

	bus = switch_i2c_on();
	if (bus >= 0) {
		puts("I2C was off. It is on now, and stays on if a display is set up on it.");
		machine_survey(setup->machine);
		return bus;
	}

	if (!boot_folder()) {
		puts("The header's I2C bus is off, and there is no config.txt to switch it on.");
		return ask_bus();
	}
	if (given->yes || given->board || given->address ||
	    ask_yes("--yes", "I2C is off. Is your display on I2C, with four wires? [Y/n]"))
		switch_i2c_on_at_boot(setup);

	return NO_BUS;
}

static struct known *known_on_bus(const struct setup *setup, int address)
{
	struct client client;

	client_read(&client, setup->bus, address);

	return known_at(setup->machine, client.id);
}

static void tell_known(const struct known *known)
{
	char name[NAME_SIZE];

	printf("0x%02x %s already, as %s.\n", known->choice->address,
	       known->saved ? "is set up" : "runs", known_name(known, name));
}

/* A display that is set up already is offered last, since the user may be adding another. */
static bool offer(const struct setup *setup, int address, bool offer_known, bool *answered)
{
	const struct known *known = known_on_bus(setup, address);
	enum presence presence;
	struct client client;
	char question[64];

	if (!known == offer_known)
		return false;

	presence = probe_address(setup->bus, address);
	if (presence == UNKNOWN && !known)
		die("bus %d cannot be searched without sending data; give --address", setup->bus);
	if (presence == ABSENT || (known && known->running && !running_answers(known->running)))
		return false;

	*answered = true;
	if (known) {
		tell_known(known);
		sprintf(question, "Is 0x%02x your display, to set up again? [Y/n]", address);
		return ask_yes("--address", question);
	}
	if (presence == HELD) {
		client_read(&client, setup->bus, address);
		printf("0x%02x is in use by %s, and is left alone.\n", address,
		       client.driver[0] ? client.driver : "another device");
		return false;
	}

	printf("A chip answers on I2C bus %d. If it drives relays, a test would switch them.\n",
	       setup->bus);
	snprintf(question, sizeof(question), "Is 0x%02x your display? [y/N]", address);

	if (ask_letter("--address", "yn", 'n', question) == 'y')
		return true;

	puts("It is left alone. If your display has four wires, it may be that chip after all.");

	return false;
}

/* Returns the address that the user has agreed to, or 0. */
static int search(const struct setup *setup)
{
	const struct board *board = setup->given.board;
	bool answered = false;

	for (int offer_known = 0; offer_known < 2; offer_known++)
		for (size_t i = 0; i < ARRAY_SIZE(addresses); i++)
			if ((!board || board_can_be_at(board, addresses[i])) &&
			    offer(setup, addresses[i], offer_known, &answered))
				return addresses[i];

	if (!answered)
		printf("Nothing answers on I2C bus %d. If your display has four wires, check\n"
		       "them and its supply; on a Raspberry Pi, SDA is pin 3 and SCL is pin 5.\n",
		       setup->bus);

	return 0;
}

void require_free(int bus, int address)
{
	enum presence presence = probe_address(bus, address);
	struct client client;

	client_read(&client, bus, address);
	if (presence == HELD && client.fixed && !client.driver[0])
		die("an overlay has put a %s at 0x%02x; take that out of config.txt %s",
		    client.name, address, "if it is still there, and reboot");
	if (presence == HELD)
		die("0x%02x on bus %d is in use by %s, and was left alone; remove that first",
		    address, bus, client.driver[0] ? client.driver : "another device");
	if (presence == ABSENT)
		die("nothing answers at 0x%02x on bus %d; 'textlcd detect' lists what does",
		    address, bus);
}

bool find_on_i2c(struct setup *setup)
{
	int address = setup->known ? setup->choice.address : setup->given.address;
	struct parameters *more = &setup->choice.more;
	const struct known *known;
	char path[NODE_PATH_MAX];

	setup->bus = setup->known ? setup->known->bus : setup->given.bus;
	if (setup->known && setup->bus == NO_BUS)
		die("that display's I2C bus is not there; reboot, or plug its adapter in");
	if (setup->bus == NO_BUS)
		setup->bus = choose_bus(setup);
	if (setup->bus == NO_BUS)
		return false;

	known = address ? known_on_bus(setup, address) : NULL;
	if (known)
		tell_known(known);
	address = address ?: search(setup);
	if (!address)
		return false;

	adopt(setup, known_on_bus(setup, address));
	setup->choice.address = address;
	require_driver(LINK_I2C);
	/* A line for it may have given the chip to an expander's driver. */
	if (!setup->known || probe_address(setup->bus, address) != HELD)
		require_free(setup->bus, address);

	if (uses_overlays(setup) && bus_node(setup->bus, path) && *path)
		parameters_set(more, "i2c-path=%s", path);

	return true;
}
