// SPDX-License-Identifier: GPL-2.0
/* Matches the saved displays with the running ones. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../i2c/i2c.h"
#include "../lib/dialog.h"
#include "../lib/system.h"
#include "machine.h"

#define NO_NUMBER	(-1)

struct machine *machine_read(bool lock)
{
	static struct machine machine;
	struct store *store = &machine.store;

	if (lock) {
		dialog_begin("nothing was changed");
		store_lock();
	}
	store_add_configs(store, firmware_read(&store->changes, store->configs));
	store_read_file(store);
	machine_survey(&machine);

	return &machine;
}

struct known *known_at(struct machine *machine, const char *place)
{
	for (int i = 0; i < machine->count; i++)
		if (!strcmp(machine->known[i].place, place))
			return &machine->known[i];

	return NULL;
}

static struct known *find_or_add(struct machine *machine, const char *place, int bus)
{
	struct known *known = known_at(machine, place);

	if (!known) {
		known = &machine->known[machine->count++];
		*known = (struct known) { .bus = bus, .number = NO_NUMBER };
		stpcpy(known->place, place);
	}

	return known;
}

int free_number(const struct machine *machine)
{
	for (int number = 0;; number++) {
		bool taken = false;

		for (const struct known *known = machine->known;
		     known < machine->known + machine->count; known++)
			taken |= !known->leaving &&
				 (known->number == number ||
				  (known->running && known->running->number == number));
		if (!taken)
			return number;
	}
}

bool number_is_promised(const struct machine *machine, int number, const struct known *except)
{
	for (const struct known *known = machine->known; known < machine->known + machine->count;
	     known++)
		if (known != except && known->saved && !known->leaving && known->number == number)
			return true;

	return false;
}

/* Setup does not read filters, so the running display tells which line counts on this machine. */
static bool is_better_line(struct known *known, const struct saved *other)
{
	const struct config_display *first = &known->saved->entry, *second = &other->entry;

	if (known->saved->config != other->config || (first->everywhere && second->everywhere) ||
	    same_choice(&first->choice, &second->choice))
		return false;

	known->per_model = true;

	return known->running && !device_fits(&first->choice, known->bus) &&
	       device_fits(&second->choice, known->bus);
}

void machine_survey(struct machine *machine)
{
	int count = running_list(machine->running);
	char place[PLACE_MAX];
	struct known *known;

	machine->count = 0;
	for (const struct running *running = machine->running; count--; running++) {
		known = find_or_add(machine, running->place, running->bus);
		known->running = running;
		known->choice = &running->choice;
		known->pins = running->pins;
		known->number = running->number;
	}

	for (int i = 0; i < machine->store.count; i++) {
		const struct saved *saved = &machine->store.saved[i];

		known = find_or_add(machine, saved_place(saved, place), saved_bus(saved));
		if (known->saved && !is_better_line(known, saved))
			continue;

		machine->saved_choices[i] = saved->entry.choice;
		known->saved = saved;
		known->choice = &machine->saved_choices[i];
		known->pins = choice_pins(known->choice);
		if (choice_number(known->choice) != NO_NUMBER)
			known->number = choice_number(known->choice);
	}

	for (known = machine->known; known < machine->known + machine->count; known++)
		for (int number = 0; known->number == NO_NUMBER; number++)
			if (!number_is_promised(machine, number, known))
				known->number = number;
}

struct known *known_with_label(struct machine *machine, const char *label)
{
	char other[LABEL_SIZE];

	for (int i = 0; i < machine->count; i++)
		if (*label && !strcasecmp(choice_label(machine->known[i].choice, other), label))
			return &machine->known[i];

	return NULL;
}

static struct known *known_by_name(struct machine *machine, const char *wanted)
{
	char name[NAME_SIZE];

	/* Those that run come first. */
	for (int i = 0; i < machine->count; i++)
		if (!strcmp(known_name(&machine->known[i], name) + strlen("/dev/"), wanted))
			return &machine->known[i];

	return NULL;
}

struct known *known_display(struct machine *machine, const struct display *display)
{
	char name[NAME_MAX + 1];

	return link_name(display->sysfs, name) ? known_by_name(machine, name) : NULL;
}

/* The names come first, since the file in /dev may be what needs mending. */
struct known *known_as(struct machine *machine, const char *device)
{
	struct span name = span_of(device);
	struct display display;
	struct known *known;

	span_skip(&name, "/dev/");
	known = known_by_name(machine, name.start) ?: known_with_label(machine, name.start);
	if (!known && span_skip(&name, "lcd-"))
		known = known_with_label(machine, name.start);
	if (!known && !display_find(&display, device))
		known = known_display(machine, &display);

	return known;
}

const char *device_name(int number, char name[NAME_SIZE])
{
	/* "%.0d" prints nothing for 0. */
	sprintf(name, "/dev/lcd%.0d", number);

	return name;
}

const char *known_name(const struct known *known, char name[NAME_SIZE])
{
	return device_name(known->running ? known->running->number : known->number, name);
}

const char *known_where(const struct known *known, char where[WHERE_SIZE])
{
	const struct choice *choice = known->choice;
	char pins[PINS_TEXT_MAX];

	if (!is_on_i2c(choice->board))
		sprintf(where, "%s %s", choice->board->link == LINK_SPI ? "spi" : "gpio",
			pins_text(&known->pins, pins));
	else if (known->bus == NO_BUS)
		sprintf(where, "i2c 0x%02x", choice->address);
	else
		sprintf(where, "i2c-%d 0x%02x", known->bus, choice->address);

	return where;
}
