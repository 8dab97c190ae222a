// SPDX-License-Identifier: GPL-2.0
/* Gives a display to the driver with no reboot, and takes that back. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "../lib/system.h"
#include "attach.h"

#define I2C_DRIVER	"/sys/bus/i2c/drivers/textlcd-i2c"
#define GPIO_DRIVER	"/sys/bus/platform/drivers/textlcd-gpio"
#define SPI_DRIVER	"/sys/bus/spi/drivers/textlcd-spi"

/* For udev to load the modules that an overlay needs */
#define OVERLAY_WAIT_MS	5000
#define POLL_MS		20
#define MAX_WORDS	16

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

int switch_i2c_on(struct attachment *attachment)
{
	if (RUN("dtparam", "i2c_arm=on"))
		return HEADER_BUS_OFF;

	attachment->switched_i2c_on = true;
	for (int ms = 0; ms < OVERLAY_WAIT_MS && header_bus() < 0; ms += POLL_MS)
		sleep_us(POLL_MS * 1000);

	return header_bus();
}

void switch_i2c_back(struct attachment *attachment)
{
	if (attachment->switched_i2c_on)
		RUN("dtparam", "-r");
	attachment->switched_i2c_on = false;
}

/* Finds the display of a device whose folder matches @parent. */
static bool find_display(struct display *display, const char *parent)
{
	char pattern[PATH_MAX];
	glob_t found;
	int err;

	if (glob(make_path(pattern, "%s/misc/lcd*", parent), 0, NULL, &found))
		return false;

	err = display_find(display, strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);

	return !err;
}

static bool wait_for_display(struct display *display, const char *parent)
{
	for (int ms = 0; ms < OVERLAY_WAIT_MS; ms += POLL_MS) {
		if (find_display(display, parent))
			return true;
		sleep_us(POLL_MS * 1000);
	}

	return false;
}

/* Writes new_device, or delete_device if there is no @name. */
static int tell_bus(const struct attachment *attachment, const char *name)
{
	char path[PATH_MAX], text[64];

	snprintf(text, sizeof(text), "%s%s0x%02x", name ?: "", name ? " " : "",
		 attachment->address);

	return write_file(make_path(path, I2C_DEVICES "/i2c-%d/%s_device", attachment->bus,
				    name ? "new" : "delete"), text);
}

void attach_claim(struct attachment *attachment, int bus, int address)
{
	struct client *old = &attachment->old;

	attachment->bus = bus;
	attachment->address = address;
	client_read(old, bus, address);
	if (!old->ours && probe_address(bus, address) == HELD)
		die("0x%02x on bus %d is in use by %s, and was left alone; remove that first",
		    address, bus, old->driver[0] ? old->driver : "another device");

	if (!old->driver[0])
		return;

	if (!find_display(&attachment->display, old->folder)) {
		/* It is not ours to undo, either. */
		old->ours = false;
		die("the display at 0x%02x has no file in /dev; run setup outside any container",
		    address);
	}
	snapshot_take(&attachment->old_state, &attachment->display);
	attachment->old_unbound = !write_file(I2C_DRIVER "/unbind", old->id);
}

/* Takes away whatever attach() has made. */
static void detach(struct attachment *attachment)
{
	if (attachment->created)
		tell_bus(attachment, NULL);
	else if (attachment->overlay[0])
		RUN("dtoverlay", "-r", attachment->overlay);
	else if (attachment->old.fixed && attachment->old.ours)
		write_file(I2C_DRIVER "/unbind", attachment->old.id);

	attachment->created = false;
	attachment->overlay[0] = '\0';
}

static bool node_describes(const struct client *node, const struct choice *choice)
{
	const struct pin_map *pins = choice->board->pins;

	if (!pins)
		return choice_i2c_name(choice) && !strcmp(node->name, choice_i2c_name(choice));

	return node->is_backpack && node->oled == choice->oled && same_wiring(&node->pins, pins) &&
	       node->pins.light_low == pins->light_low;
}

static bool load_overlay(struct attachment *attachment, const struct choice *choice)
{
	const char *words[MAX_WORDS + 1] = { "dtoverlay" };
	char text[OVERLAY_TEXT_MAX], *rest = text;

	choice_overlay(choice, text);
	for (int i = 1; i < MAX_WORDS; i++)
		words[i] = strsep(&rest, ",");
	if (!attachment->use_overlays || run_program(words))
		return false;

	snprintf(attachment->overlay, sizeof(attachment->overlay), "%s", words[1]);

	return true;
}

/* With no node, the kernel cannot know of this chip. So it is simply switched on. */
static void light_up(int bus, const struct light_chip *light)
{
	struct chip chip;

	if (probe_address(bus, light->address) == HELD)
		return;

	chip_open(&chip, bus, light->address, false);
	for (size_t i = 0; i < light->count; i++) {
		/* A chip does not acknowledge its own reset. */
		chip.err = 0;
		chip_write_register(&chip, light->writes[i][0], light->writes[i][1]);
		sleep_us(1000);
	}
	chip_close(&chip);
	if (chip.err)
		fail("the backlight's chip at 0x%02x does not answer; check the board's name",
		     light->address);
}

/* These return the folder of the display's device, or NULL. */
static const char *attach_to_i2c(struct attachment *attachment, const struct choice *choice)
{
	const char *name = choice_i2c_name(choice);
	const struct client *old = &attachment->old;
	const struct board *board = choice->board;

	if (old->fixed) {
		if (!node_describes(old, choice))
			return NULL;
		write_file(I2C_DRIVER "/bind", old->id);
		return old->folder;
	}

	if (old->ours && !attachment->old_deleted)
		attachment->old_deleted = !tell_bus(attachment, NULL);

	/* Only a node gives the driver a backlight's chip, or a maker's voltages. */
	if ((!name || board->link == LINK_I2C) && load_overlay(attachment, choice))
		return board->link == LINK_EXPANDER ? GPIO_DRIVER "/auxdisplay" : old->folder;
	if (!name)
		return NULL;

	attachment->created = !tell_bus(attachment, name);
	if (board->light)
		light_up(attachment->bus, board->light);

	return old->folder;
}

static const char *attach_to_wires(struct attachment *attachment, const struct choice *choice)
{
	const char *parent = choice->board->link == LINK_SPI ? SPI_DRIVER "/spi0.0" :
							       GPIO_DRIVER "/auxdisplay";

	/* A second overlay for the same pins would fail, or merge with the first. */
	return !exists("%s", parent) && load_overlay(attachment, choice) ? parent : NULL;
}

bool attach(struct attachment *attachment, const struct choice *choice)
{
	struct display *display = &attachment->display;
	char wished[SIZE_TEXT_MAX], text[SIZE_TEXT_MAX];
	const char *parent;

	detach(attachment);
	parent = is_on_i2c(choice->board) ? attach_to_i2c(attachment, choice) :
					    attach_to_wires(attachment, choice);
	if (!parent)
		return false;

	if (!(attachment->overlay[0] ? wait_for_display : find_display)(display, parent))
		die("the driver has not taken the display; 'sudo dmesg | tail' says why");

	size_text(choice->size, wished);
	setting_read(display, "geometry", text, sizeof(text));
	if (!strcmp(text, wished))
		return true;

	if (setting_write(display, "geometry", wished))
		die("this display's controller cannot drive %s; give another size", wished);
	/* That may have cleared the boot message. */
	setting_read(display, "message", text, sizeof(text));
	if (!text[strspn(text, "\n ")])
		setting_write(display, "message", "textlcd");

	return true;
}

void attach_undo(struct attachment *attachment)
{
	const struct client *old = &attachment->old;

	detach(attachment);
	if (attachment->old_deleted)
		tell_bus(attachment, old->name);
	else if (attachment->old_unbound)
		write_file(I2C_DRIVER "/bind", old->id);

	if (attachment->old_unbound && find_display(&attachment->display, old->folder)) {
		snapshot_put_settings(&attachment->old_state, &attachment->display);
		snapshot_put_text(&attachment->old_state, &attachment->display);
	}
	switch_i2c_back(attachment);
}
