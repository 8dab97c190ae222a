// SPDX-License-Identifier: GPL-2.0
/* Finds out what else uses a pin, now or after the next boot. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "setup.h"

#define MOVE_WIRE	"move that wire to a free GPIO"
#define FIRST_SPI_GPIO	7
#define LAST_SPI_GPIO	11

static bool is_enabled(const char *label)
{
	char node[NODE_PATH_MAX];

	return tree_labelled(label, node) && tree_is_enabled(node);
}

/* A display's overlay switches its own bus on. */
static bool display_uses_header(const struct machine *machine, enum link link, const char *path_key)
{
	struct span parameter;

	for (int i = 0; i < machine->count; i++) {
		const struct known *known = &machine->known[i];
		const struct board *board = known->choice->board;

		if (known->saved && known->saved->config &&
		    (is_on_i2c(board) ? LINK_I2C : board->link) == link &&
		    !parameters_find(&known->choice->more, path_key, &parameter))
			return true;
	}

	return false;
}

static bool has_serial_console(const struct config *config)
{
	char consoles[512];

	read_file("/proc/consoles", consoles, sizeof(consoles));

	return strstr(consoles, "ttyS0 ") || strstr(consoles, "ttyAMA0 ") ||
	       span_is(config_value(config, "enable_uart", ""), "1");
}

/* The kernel does not count a pin as used just because one of its buses has it. */
static const char *bus_on(const struct setup *setup, int gpio)
{
	const struct machine *machine = setup->machine;
	const struct config *config = &machine->store.configs[0];
	bool is_spi_pin = gpio >= FIRST_SPI_GPIO && gpio <= LAST_SPI_GPIO;

	if (is_spi_pin && (setup->choice.board->link == LINK_SPI ||
			   display_uses_header(machine, LINK_SPI, "spi-path")))
		return "SPI, which has GPIO 7 to 11; " MOVE_WIRE;
	if (is_spi_pin && (is_enabled("spi0") || config_switches_on(config, "spi")))
		return "SPI; take dtparam=spi=on out of config.txt and reboot, or " MOVE_WIRE;
	if ((gpio == 2 || gpio == 3) &&
	    (header_bus() >= 0 || config_switches_on(config, "i2c_arm,i2c") ||
	     display_uses_header(machine, LINK_I2C, "i2c-path")))
		return "I2C; take dtparam=i2c_arm=on out of config.txt and reboot, or " MOVE_WIRE;
	if ((gpio == 14 || gpio == 15) && has_serial_console(config))
		return "the serial console; switch the serial port off with raspi-config, or "
		       MOVE_WIRE;

	return NULL;
}

/* Asks the kernel who has requested the line. That does not touch it. */
static bool read_consumer(int gpio, struct gpio_v2_line_info *info)
{
	char node[NODE_PATH_MAX], chip[NAME_MAX + 1], path[PATH_MAX];
	bool used;
	int fd;

	*info = (struct gpio_v2_line_info) { .offset = gpio };
	if (!tree_labelled("gpio", node) || !tree_device("/sys/bus/gpio/devices/*", node, chip))
		return false;

	fd = open(make_path(path, "/dev/%s", chip), O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	used = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, info) && info->flags & GPIO_V2_LINE_FLAG_USED;
	close(fd);

	return used;
}

static const struct known *display_on(const struct setup *setup, enum signal signal, int gpio)
{
	const struct machine *machine = setup->machine;

	for (const struct known *other = machine->known; other < machine->known + machine->count;
	     other++) {
		int theirs = signal_on(&other->pins, gpio);

		/* Displays on SPI share its clock and data. */
		if (other != setup->known && theirs >= 0 &&
		    (signal <= SIGNAL_CS || theirs != (int)signal))
			return other;
	}

	return NULL;
}

static bool check_on_header(enum signal signal, int gpio, char problem[PROBLEM_MAX])
{
	char model[100];

	/* A Compute Module has more GPIOs than a header. */
	read_file(DEVICE_TREE "/model", model, sizeof(model));
	if (gpio <= LAST_HEADER_GPIO || strstr(model, "Compute Module"))
		return true;

	return complain(problem, "the header ends at GPIO %d, and has no GPIO %d for %s; %s",
			LAST_HEADER_GPIO, gpio, signal_name(signal),
			"if you counted its pins, give them with --header-pins");
}

static bool check_pin(const struct setup *setup, enum signal signal, int gpio,
		      char problem[PROBLEM_MAX])
{
	const struct known *known = setup->known, *other = display_on(setup, signal, gpio);
	char pin[PIN_TEXT_MAX], name[NAME_SIZE], start[2 * PIN_TEXT_MAX];
	struct gpio_v2_line_info line;
	const char *bus;

	/* A pin that the display has now is its own. */
	if (is_running(setup) && signal_on(&known->running->pins, gpio) >= 0)
		return true;

	snprintf(start, sizeof(start), "%s, for %s,", pin_text(gpio, pin), signal_name(signal));
	if (other)
		return complain(problem, "%s is held by the display %s; %s, or run '%s %s'", start,
				known_name(other, name), MOVE_WIRE,
				"sudo textlcd setup --remove -d", name);
	if (signal >= SIGNAL_CS)
		return true;

	bus = bus_on(setup, gpio);
	if (bus)
		return complain(problem, "%s is held by %s", start, bus);

	/* The in-tree driver may have the pins of the line that is being replaced. */
	if (read_consumer(gpio, &line) && !(known && signal_on(&known->pins, gpio) >= 0))
		return complain(problem, "%s is held by '%s'; stop that program, %s, or " MOVE_WIRE,
				start, line.consumer[0] ? line.consumer : "the kernel",
				"take its overlay out of config.txt");

	return check_on_header(signal, gpio, problem);
}

/* SPI takes all five of its pins, whichever of them the display is wired to. */
static bool check_spi_can_start(const struct setup *setup, char problem[PROBLEM_MAX])
{
	char pin[PIN_TEXT_MAX], name[NAME_SIZE];

	for (int gpio = FIRST_SPI_GPIO; gpio <= LAST_SPI_GPIO; gpio++) {
		const struct known *other = display_on(setup, SIGNAL_RS, gpio);

		if (other && other->choice->board->link != LINK_SPI)
			return complain(problem, "SPI needs %s, which the display %s holds; %s",
					pin_text(gpio, pin), known_name(other, name), MOVE_WIRE);
	}

	return true;
}

bool check_pins_are_free(const struct setup *setup, char problem[PROBLEM_MAX])
{
	const struct pins pins = choice_pins(&setup->choice);

	if (pins.gpio[SIGNAL_SCLK] >= 0 && !check_spi_can_start(setup, problem))
		return false;

	for (int signal = 0; signal < SIGNALS; signal++)
		if (pins.gpio[signal] >= 0 && !check_pin(setup, signal, pins.gpio[signal], problem))
			return false;

	return true;
}
