// SPDX-License-Identifier: GPL-2.0
/* Talks to a chip through /dev/i2c-N. It uses only SMBus calls, which a PC's adapter has too. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/system.h"
#include "i2c.h"

#define NODE_WAIT_MS	1000

static int open_bus(int bus)
{
	char path[PATH_MAX];
	int fd;

	make_path(path, "/dev/i2c-%d", bus);
	/* Without devtmpfs, the file comes a little after the module. */
	if (!exists("%s", path) && !RUN("modprobe", "i2c-dev"))
		for (int ms = 0; ms < NODE_WAIT_MS && !exists("%s", path); ms += 10)
			sleep_us(10000);

	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0 && geteuid())
		die("only root can use %s here; put sudo before the command", path);
	if (fd < 0)
		die("cannot open %s: %s; this needs the kernel's module i2c-dev", path,
		    strerror(errno));

	return fd;
}

void chip_open(struct chip *chip, int bus, int address, bool shared)
{
	*chip = (struct chip) { open_bus(bus), bus, address, 0, LONG_MAX };
	if (ioctl(chip->fd, shared ? I2C_SLAVE_FORCE : I2C_SLAVE, (unsigned long)address))
		chip->err = errno;
}

void chip_close(struct chip *chip)
{
	close(chip->fd);
}

void chip_check(const struct chip *chip)
{
	if (chip->err == ETIMEDOUT)
		die("I2C bus %d hangs; check SDA, SCL and the display's supply", chip->bus);
	if (chip->err)
		die("0x%02x on bus %d does not answer: %s; check its wires and its supply",
		    chip->address, chip->bus, strerror(chip->err));
}

static int transfer(struct chip *chip, int direction, int kind, int command, int byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data call = { direction, command, kind, &data };

	if (!chip->err && ioctl(chip->fd, I2C_SMBUS, &call))
		chip->err = errno;

	return data.byte;
}

void chip_send(struct chip *chip, int byte)
{
	int64_t start = now_us(), taken;

	transfer(chip, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
	taken = now_us() - start;
	if (!chip->err && taken < chip->byte_us)
		chip->byte_us = taken;
}

int chip_receive(struct chip *chip)
{
	if (chip->address == NEVER_READ)
		return 0xff;

	return transfer(chip, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0xff);
}

void chip_write_register(struct chip *chip, int number, int value)
{
	transfer(chip, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, number, value);
}

/* A read can hang a Grove, and a written byte would switch an expander's outputs. */
enum presence send_address(int bus, int address)
{
	unsigned long functions = 0;
	struct chip chip;

	chip_open(&chip, bus, address, false);
	ioctl(chip.fd, I2C_FUNCS, &functions);
	if (functions & I2C_FUNC_SMBUS_QUICK)
		transfer(&chip, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	chip_close(&chip);

	if (chip.err == EBUSY)
		return HELD;
	if (chip.err == ETIMEDOUT)
		chip_check(&chip);
	if (chip.err == EOPNOTSUPP || !(functions & I2C_FUNC_SMBUS_QUICK))
		return UNKNOWN;

	return chip.err ? ABSENT : ANSWERS;
}

enum presence probe_address(int bus, int address)
{
	struct client client;

	/* A device of ours whose probe has failed is in nobody's way. */
	client_read(&client, bus, address);
	if (client.driver[0] || (client.name[0] && !client.ours))
		return HELD;

	return send_address(bus, address);
}

/* Some EEPROMs act even on a bare address, so no other is searched. */
bool is_display_address(int address)
{
	return board_can_be_at(board_named("backpack"), address);
}
