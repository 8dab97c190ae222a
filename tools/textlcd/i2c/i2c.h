/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_I2C_H
#define I2C_I2C_H

#include "../boards/boards.h"
#include "../lib/tree.h"
#include "bus-id.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define MAX_BUSES	64
#define NO_BUS		(-1)

/* A read hangs an AiP31068 until its power is cycled. */
#define NEVER_READ	0x3e

/* What header_bus() returns instead of a number */
#define HEADER_BUS_OFF	(-1)
#define NO_HEADER_BUS	(-2)

/* buses.c: what sysfs says. None of it touches a bus. */
int list_buses(int numbers[MAX_BUSES]);
void print_buses(void);
int header_bus(void);
/* These take an option's value, and exit if it is wrong. */
int bus_option(const char *text);
int address_option(const char *text);
void require_bus(int bus);
/* Gives the overlays' i2c-path, which is empty for their default. False if the bus has no node. */
bool bus_node(int bus, char path[NODE_PATH_MAX]);
void bus_id(int bus, char id[BUS_ID_MAX]);
/* The reverse of those two. They return NO_BUS unless just one bus fits. */
int bus_at(const char *path);
int bus_with_id(const char *id);

/**
 * struct client - what the kernel has at an address
 * @id: such as 1-0027
 * @folder: in sysfs
 * @name: empty if it has nothing
 * @driver: empty if none is bound
 * @ours: it is one of textlcd's devices
 * @fixed: the device tree has made it, so it cannot be deleted
 * @is_backpack: @pins and @oled are set
 * @pins: as the driver has them
 * @oled: likewise
 */
struct client {
	char id[32], folder[64], name[32], driver[NAME_MAX + 1];
	bool ours, fixed, is_backpack;
	struct pin_map pins;
	bool oled;
};

void client_read(struct client *client, int bus, int address);
/* Takes an I2C device's name, such as 1-0027. */
bool parse_client_id(const char *id, int *bus, int *address);

/* i2c.c: one chip. After an error, which stays in @err, nothing more is sent. */
struct chip {
	int fd, bus, address;
	int err;
	/* The quickest that a byte has been sent */
	long byte_us;
};

/* Exits if the bus cannot be opened. @shared is for a chip that our own driver has. */
void chip_open(struct chip *chip, int bus, int address, bool shared);
void chip_close(struct chip *chip);
/* Exits if there has been an error. */
void chip_check(const struct chip *chip);
void chip_send(struct chip *chip, int byte);
/* At NEVER_READ this gives 0xff, as from pins that nothing drives. */
int chip_receive(struct chip *chip);
void chip_write_register(struct chip *chip, int number, int value);

enum presence {
	ABSENT,
	ANSWERS,
	HELD,
	/* The adapter cannot send an address alone. */
	UNKNOWN,
};

/* Sends the address alone, as a write, unless the address is in use. */
enum presence probe_address(int bus, int address);
/* The same where the kernel has a device, as long as no driver is bound to it */
enum presence send_address(int bus, int address);
bool is_display_address(int address);

#endif
