/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_RUNNING_H
#define SETUP_RUNNING_H

#include "../boards/pins.h"
#include "../boot/store.h"
#include "../display/display.h"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define SPI_DEVICES		"/sys/bus/spi/devices"
#define MAX_RUNNING		32

/**
 * struct running - a display that the driver has
 * @display: its files
 * @number: N of /dev/lcdN, or 0 for /dev/lcd
 * @folder: its device's, in sysfs
 * @place: as in the store
 * @bus: the I2C bus of the display or of its expander, or NO_BUS
 * @is_client: its own device is on I2C; an expander has a driver of its own
 * @choice: as near as the kernel's device tells
 * @pins: those of the Pi's own GPIOs that its node names
 */
struct running {
	struct display display;
	int number;
	char folder[PATH_MAX];
	char place[PLACE_MAX];
	int bus;
	bool is_client;
	struct choice choice;
	struct pins pins;
};

/* In the order of their numbers. None of this touches a bus. */
int running_list(struct running all[MAX_RUNNING]);
int display_number(const struct display *display);
bool running_answers(const struct running *running);
/* Whether the kernel's device is wired as @choice says, whatever its size and names */
bool device_fits(const struct choice *choice, int bus);

#endif
