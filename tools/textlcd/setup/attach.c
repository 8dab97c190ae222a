// SPDX-License-Identifier: GPL-2.0
/* Starts and stops displays with no reboot. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../display/settings.h"
#include "../display/snapshot.h"
#include "../i2c/i2c.h"
#include "../lib/dialog.h"
#include "../lib/system.h"
#include "../lib/undo.h"
#include "attach.h"
#include "device-file.h"

#define I2C_DRIVER	"/sys/bus/i2c/drivers/textlcd-i2c"
#define GPIO_DRIVER	"/sys/bus/platform/drivers/textlcd-gpio"
#define SPI_DRIVER	"/sys/bus/spi/drivers/textlcd-spi"

/* For udev to load the modules that an overlay needs */
#define OVERLAY_WAIT_MS	4000
#define POLL_MS		20
/* Another program's open file can keep a bus from going, for as long as it likes. */
#define REMOVE_SECONDS	3
#define LOAD_SECONDS	60
#define MAX_WORDS	100

/* A word for a file in sysfs */
struct order {
	char path[PATH_MAX], word[PLACE_MAX];
};

struct light {
	int bus;
	const struct light_chip *chip;
};

static const char *driver_for(enum link link)
{
	if (link == LINK_SPI)
		return SPI_DRIVER;

	return link == LINK_GPIO ? GPIO_DRIVER : I2C_DRIVER;
}

void require_driver(enum link link)
{
	const char *folder = driver_for(link), *module = strrchr(folder, '/') + 1;

	if (!exists("%s", folder))
		RUN("modprobe", module);
	if (!exists("%s", folder))
		die("the module %s does not load on this kernel; 'textlcd doctor' says why",
		    module);
}

static void switch_i2c_off(void *nothing)
{
	(void)nothing;
	if (RUN_WITHIN(REMOVE_SECONDS, "dtparam", "-r"))
		fail("I2C is still on, as if a program had it open; a reboot switches it off");
}

int switch_i2c_on(void)
{
	int status = RUN("dtparam", "i2c_arm=on");

	if (status == NO_PROGRAM)
		return HEADER_BUS_OFF;
	if (status)
		die("dtparam cannot switch I2C on, so nothing was changed; %s",
		    "add dtparam=i2c_arm=on to config.txt, and reboot");

	undo_add(switch_i2c_off, NULL, 0);
	for (int ms = 0; ms < OVERLAY_WAIT_MS && header_bus() < 0; ms += POLL_MS)
		pause_ms(POLL_MS);

	return header_bus();
}

static void take_back_order(void *context)
{
	const struct order *order = context;
	int err = write_file(order->path, order->word);

	if (err)
		fail("cannot write %s to %s: %s; a reboot puts all back", order->word, order->path,
		     strerror(-err));
}

static void give_order(const struct order *order, const struct order *reverse)
{
	int err = write_file(order->path, order->word);

	if (err)
		die("the kernel refuses %s in %s (%s), so nothing was changed; %s", order->word,
		    order->path, strerror(-err), "'sudo dmesg | tail' may say why");
	if (reverse)
		undo_add(take_back_order, reverse, sizeof(*reverse));
}

static void set_bound(const char *driver, const char *device, bool bound)
{
	struct order orders[2];

	for (int bind = 0; bind < 2; bind++) {
		make_path(orders[bind].path, "%s/%s", driver, bind ? "bind" : "unbind");
		snprintf(orders[bind].word, PLACE_MAX, "%s", device);
	}
	give_order(&orders[bound], &orders[!bound]);
}

/* Writes new_device or delete_device. */
static void set_present(int bus, int address, const char *name, bool present, bool can_undo)
{
	struct order orders[2];

	make_path(orders[true].path, I2C_DEVICES "/i2c-%d/new_device", bus);
	sprintf(orders[true].word, "%s 0x%02x", name, address);
	make_path(orders[false].path, I2C_DEVICES "/i2c-%d/delete_device", bus);
	sprintf(orders[false].word, "0x%02x", address);
	give_order(&orders[present], can_undo ? &orders[!present] : NULL);
}

static void remove_overlay(void *name)
{
	if (RUN_WITHIN(REMOVE_SECONDS, "dtoverlay", "-r", name))
		fail("the overlay %s is still loaded; a reboot removes it", (char *)name);
}

/* Returns false if there is no tool for that. */
static bool load_overlay(const struct choice *choice)
{
	const char *name = choice->board->overlay, *words[MAX_WORDS] = { "dtoverlay", name };
	char line[OVERLAY_TEXT_MAX], *rest, *word;
	struct parameters parameters;
	int count = 2, status;

	/* The firmware skips a parameter that it does not know, but this tool gives up. */
	choice_parameters(choice, &parameters);
	for (rest = parameters.text; *(word = strsep(&rest, "\n")) && count < MAX_WORDS - 1;)
		if (is_our_parameter(key_of(span_of(word))))
			words[count++] = word;

	status = run_program(words, LOAD_SECONDS);
	if (status == NO_PROGRAM)
		return false;
	if (status)
		die("dtoverlay cannot load %s, so nothing was changed; %s dtoverlay=%s", name,
		    "run 'sudo /usr/share/textlcd/firmware-overlays add', or put in config.txt:",
		    choice_overlay(choice, line));
	undo_add(remove_overlay, name, strlen(name) + 1);

	return true;
}

static bool write_light(const struct light *light, const struct register_writes *writes)
{
	struct chip chip;

	chip_open(&chip, light->bus, light->chip->address, false);
	for (size_t i = 0; i < writes->count; i++) {
		/* A chip does not acknowledge its own reset. */
		chip.err = 0;
		chip_write_register(&chip, writes->pairs[i][0], writes->pairs[i][1]);
		sleep_us(1000);
	}
	chip_close(&chip);

	return !chip.err;
}

/* Most of these chips cannot be read, so this goes by how they start. */
static void put_light_out(void *context)
{
	const struct light *light = context;

	write_light(light, &light->chip->off);
}

/* With no node, the kernel cannot know of this chip. So it is simply switched on. */
static void light_up(const struct light *light)
{
	if (probe_address(light->bus, light->chip->address) == HELD)
		return;

	undo_add(put_light_out, light, sizeof(*light));
	if (!write_light(light, &light->chip->on))
		fail("the backlight's chip at 0x%02x does not answer; check the board's name",
		     light->chip->address);
}

/* A node that is there already cannot be changed, and a second overlay would merge with it. */
static bool bind_node(const char *driver, const struct choice *choice, int bus)
{
	char place[PLACE_MAX];

	if (!device_fits(choice, bus) || exists("%s/%s", driver, place_of(choice, bus, place)))
		return false;

	wish_number(place, choice_wished_number(choice));
	set_bound(driver, place, true);

	return true;
}

static bool attach_to_i2c(const struct choice *choice, int bus, bool use_overlays)
{
	const struct board *board = choice->board;
	const char *name = choice_i2c_name(choice);
	const struct pins pins = choice_pins(choice);
	char node[NAME_MAX + 1], text[PINS_TEXT_MAX];
	struct client old;

	client_read(&old, bus, choice->address);
	if (old.name[0] && (!old.ours || old.driver[0]))
		return false;
	if (old.fixed)
		return bind_node(I2C_DRIVER, choice, bus);
	/* Its probe has failed, so there is nothing to keep. */
	if (old.name[0])
		set_present(bus, choice->address, old.name, false, false);

	if (!name && board->expander &&
	    exists(PLATFORM_DEVICES "/%s", choice_node_name(choice, node)))
		return false;
	/* Only a node gives the driver GPIOs, a backlight's chip, or a maker's voltages. */
	if ((!name || board->link == LINK_I2C || *pins_text(&pins, text)) && use_overlays &&
	    load_overlay(choice))
		return true;
	if (!name)
		return false;

	wish_number(old.id, choice_wished_number(choice));
	set_present(bus, choice->address, name, true, true);
	if (board->light)
		light_up(&(struct light) { bus, board->light });

	return true;
}

static bool attach_to_wires(const struct choice *choice)
{
	char place[PLACE_MAX];

	place_of(choice, NO_BUS, place);
	if (choice->board->link == LINK_SPI)
		return !exists(SPI_DEVICES "/%s/of_node/rs-gpios", place) && load_overlay(choice);
	if (!exists(PLATFORM_DEVICES "/%s", place))
		return load_overlay(choice);

	return !exists(PLATFORM_DEVICES "/%s/driver", place) &&
	       bind_node(GPIO_DRIVER, choice, NO_BUS);
}

static const struct running *wait_for_display(const struct choice *choice, int bus)
{
	static struct running all[MAX_RUNNING];
	char place[PLACE_MAX];

	for (int ms = 0; ms < OVERLAY_WAIT_MS; ms += POLL_MS) {
		int count = running_list(all);

		/* An SPI bus gets its number only now. */
		place_of(choice, bus, place);
		while (count--)
			if (!strcmp(all[count].place, place))
				return &all[count];
		pause_ms(POLL_MS);
	}

	die("the driver has not taken the display, so nothing was changed; %s",
	    "'sudo dmesg | tail' says why");
}

void resize_display(struct display *display, struct size size)
{
	char wished[SIZE_TEXT_MAX], text[SIZE_TEXT_MAX];
	int err;

	setting_read(display, "geometry", text, sizeof(text));
	if (!strcmp(text, size_text(size, wished)))
		return;

	err = setting_write(display, "geometry", wished);
	if (err == -EINVAL)
		die("this display's controller cannot drive %s; give another size", wished);
	if (err)
		die("cannot give %s its size (%s), so nothing was changed; run 'textlcd doctor'",
		    display->device, strerror(-err));
	display->cols = size.cols;
	display->rows = size.rows;

	/* That may have cleared the boot message. */
	setting_read(display, "message", text, sizeof(text));
	if (!text[strspn(text, "\n ")])
		setting_write(display, "message", "textlcd");
}

/* A display that new_device has made gets no parameters. One bad value does not cost the text. */
static void apply_settings(const struct choice *choice, const struct display *display)
{
	char value[VALUE_SIZE];
	struct span parameter;

	for (const struct setting *setting = settings; setting->name; setting++)
		if (setting->parameter &&
		    parameters_find(&choice->more, setting->parameter, &parameter))
			setting_change(display, setting,
				       *span_copy(value_of(parameter), value, sizeof(value)) ?
				       value : "on");
}

/* So that the driver leaves the glass blank, and not with "Driver unloaded" */
static void leave_blank(void *display)
{
	setting_write(display, "on_shutdown", "off");
}

bool attach(const struct choice *choice, int bus, bool use_overlays, struct display *display)
{
	const struct running *running;

	require_driver(choice->board->link);
	if (is_on_i2c(choice->board) ? !attach_to_i2c(choice, bus, use_overlays) :
				       !attach_to_wires(choice))
		return false;

	running = wait_for_display(choice, bus);
	*display = running->display;
	undo_add(leave_blank, display, sizeof(*display));
	resize_display(display, choice->size);
	if (!exists("%s/of_node", running->folder))
		apply_settings(choice, display);

	return true;
}

static void unbind(const char *folder)
{
	char path[PATH_MAX], driver[PATH_MAX];

	if (realpath(make_path(path, "%s/driver", folder), driver))
		set_bound(driver, strrchr(folder, '/') + 1, false);
}

static void put_back(void *context)
{
	const struct snapshot *snapshot = context;

	mend_device_file(&snapshot->display);
	snapshot_put_settings(snapshot);
	snapshot_put_text(snapshot);
}

void detach(const struct running *running)
{
	struct snapshot snapshot;
	struct client client;

	snapshot_take(&snapshot, &running->display);
	undo_add(put_back, &snapshot, sizeof(snapshot));
	if (!running->is_client || exists("%s/of_node", running->folder)) {
		unbind(running->folder);
	} else {
		client_read(&client, running->bus, running->choice.address);
		set_present(running->bus, running->choice.address, client.name, false, true);
	}
	remove_stray_file(running->number);
}

/* It fails, and does no harm, if the overlay has come from config.txt. */
void try_to_unload(const struct choice *choice)
{
	RUN_WITHIN(REMOVE_SECONDS, "dtoverlay", "-r", choice->board->overlay);
}

void release_expander(const struct running *running)
{
	char folder[PATH_MAX];

	/* The plate's keys and LEDs are devices of their own, on the same chip. */
	if (running->choice.board->twin && running->choice.board->expander) {
		unbind(PLATFORM_DEVICES "/plate-keys");
		unbind(PLATFORM_DEVICES "/plate-leds");
	}
	unbind(make_path(folder, I2C_DEVICES "/%s", running->place));
}
