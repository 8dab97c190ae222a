// SPDX-License-Identifier: GPL-2.0
/*
 * Finding and setting the backlight's LEDs.
 *
 * The probe does not wait for them. Their chip may be missing from the board, or its
 * driver from the kernel, and that must not cost the user the text as well. So the
 * LEDs are taken whenever their driver has bound, and dropped before it unbinds. The
 * driver core holds the provider's lock at both times, so they cannot vanish meanwhile.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../bus.h"
#include "../compat.h"
#include "../display.h"
#include "backlight-leds.h"

/* Hears of each driver that binds or unbinds on one type of bus. */
struct led_watch {
	struct notifier_block block;
	textlcd_bus_type_t bus;
	struct textlcd_leds *leds;
};

/* Which of @leds @dev is, or -ENOENT. */
static int index_of(struct device *dev, const struct textlcd_leds *leds)
{
	for (int i = 0; i < leds->count; i++)
		if (dev_fwnode(dev) == leds->nodes[i] && dev->class &&
		    !strcmp(dev->class->name, "leds"))
			return i;

	return -ENOENT;
}

static int is_ours(struct device *dev, void *leds)
{
	return index_of(dev, leds) >= 0;
}

static int replace_led(struct device *dev, struct textlcd_leds *leds, struct led_classdev *led)
{
	int i = index_of(dev, leds);

	if (i < 0)
		return 0;

	guard(mutex)(&leds->lock);
	/*
	 * The link has the display suspend before the LED and its bus, and resume after them.
	 * It is stateless, so that the display stays when the LED's driver unbinds.
	 */
	if (led && !leds->leds[i] && !device_link_add(leds->dev, dev, DL_FLAG_STATELESS))
		dev_warn(leds->dev, "cannot order suspend with LED %s\n", dev_name(dev));
	if (!led && leds->leds[i])
		device_link_remove(leds->dev, dev);
	leds->leds[i] = led;
	textlcd_leds_invalidate(leds);

	return 0;
}

static int take_led(struct device *dev, void *leds)
{
	return replace_led(dev, leds, dev_get_drvdata(dev));
}

static int drop_led(struct device *dev, void *leds)
{
	return replace_led(dev, leds, NULL);
}

static int drop_from(struct device *provider, void *leds)
{
	return device_for_each_child(provider, leds, drop_led);
}

static int provider_changed(struct notifier_block *block, unsigned long event, void *provider)
{
	struct textlcd_leds *leds = container_of(block, struct led_watch, block)->leds;

	if (event == BUS_NOTIFY_UNBIND_DRIVER) {
		drop_from(provider, leds);
	} else if (event == BUS_NOTIFY_BOUND_DRIVER &&
		   device_for_each_child(provider, leds, is_ours)) {
		device_for_each_child(provider, leds, take_led);
		leds->arrived(leds);
	}

	return NOTIFY_DONE;
}

/* For a provider that was bound before the display */
static int take_from(struct device *provider, void *leds)
{
	if (device_for_each_child(provider, leds, is_ours)) {
		device_lock(provider);
		device_for_each_child(provider, leds, take_led);
		device_unlock(provider);
	}

	return 0;
}

static void stop_watching(void *data)
{
	struct led_watch *watch = data;

	bus_unregister_notifier(watch->bus, &watch->block);
	bus_for_each_dev(watch->bus, NULL, watch->leds, drop_from);
}

static int devm_watch(struct device *dev, struct textlcd_leds *leds, textlcd_bus_type_t bus)
{
	struct led_watch *watch = devm_kmalloc(dev, sizeof(*watch), GFP_KERNEL);

	if (!watch)
		return -ENOMEM;

	*watch = (struct led_watch) { { .notifier_call = provider_changed }, bus, leds };

	return bus_register_notifier(bus, &watch->block) ?:
	       devm_add_action_or_reset(dev, stop_watching, watch) ?:
	       bus_for_each_dev(bus, NULL, leds, take_from);
}

/* A board has just been plugged in. Its LED chip's probe failed if it was absent at boot. */
void textlcd_leds_probe_again(struct textlcd_leds *leds)
{
	struct fwnode_handle *node;
	struct device *chip;

	if (!IS_REACHABLE(CONFIG_I2C) || !leds->count || READ_ONCE(leds->leds[0]) ||
	    !__ratelimit(&leds->probe_limit))
		return;

	node = fwnode_get_parent(leds->nodes[0]);
	chip = node ? bus_find_device_by_fwnode(&i2c_bus_type, node) : NULL;
	fwnode_handle_put(node);
	if (chip && !chip->driver && device_attach(chip) <= 0)
		dev_dbg(chip, "still has no driver\n");
	put_device(chip);
}

static int set_led(struct led_classdev *led, struct textlcd_bus *bus, unsigned int brightness)
{
	int err;

	textlcd_bus_progress(bus);
	err = led_set_brightness_sync(led, brightness);

	/* An LED that does not sleep has no synchronous call, and cannot fail. */
	if (err == -ENOTSUPP) {
		led_set_brightness(led, brightness);
		return 0;
	}

	/* A trigger of the user's own is blinking it. */
	return err == -EBUSY ? 0 : textlcd_bus_check(bus, err);
}

/* @bus is the display's, which the LEDs usually share. Those that are missing are left out. */
int textlcd_leds_set(struct textlcd_leds *leds, struct textlcd_bus *bus, unsigned int percent,
		     u32 color)
{
	unsigned int i;
	int err = 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !leds->count)
		return 0;

	guard(mutex)(&leds->lock);
	/* After a loss of power, some chips are woken only when their first LED comes on. */
	for (i = 0; i < leds->count && !leds->up_to_date && !err; i++)
		if (leds->leds[i])
			err = set_led(leds->leds[i], bus, LED_OFF);

	for (i = 0; i < leds->count && !err; i++) {
		struct led_classdev *led = leds->leds[i];
		u8 share = leds->count == 1 ? U8_MAX : color >> (8 * (TEXTLCD_RGB_LEDS - 1 - i));
		unsigned int brightness;

		if (!led)
			continue;

		/* Rounded up, so that an LED which is only on or off is lit by any level. */
		brightness = DIV_ROUND_UP_ULL((u64)led->max_brightness * percent * share,
					      100 * U8_MAX);
		if (led->brightness != brightness)
			err = set_led(led, bus, brightness);
	}
	WRITE_ONCE(leds->up_to_date, !err && bus->health != TEXTLCD_BUS_WAS_SLOW);

	return err;
}

static void put_nodes(void *data)
{
	struct textlcd_leds *leds = data;

	for (unsigned int i = 0; i < leds->count; i++)
		fwnode_handle_put(leds->nodes[i]);
}

/* Nothing tells an LED that is late from one that never comes, so say it once, at probe. */
static void log_missing_led(struct textlcd_leds *leds)
{
	for (unsigned int i = 0; i < leds->count; i++) {
		if (!READ_ONCE(leds->leds[i])) {
			dev_info(leds->dev, "no backlight yet: it waits for the driver of %pfw\n",
				 leds->nodes[i]);
			return;
		}
	}
}

int devm_textlcd_leds_get(struct textlcd_leds *leds, struct device *dev)
{
	int count, err;

	if (!device_property_present(dev, "leds"))
		return 0;

	count = device_property_count_u32(dev, "leds");
	if (count != 1 && count != TEXTLCD_RGB_LEDS)
		return dev_err_probe(dev, -EINVAL,
				     "leds must be one LED, or red, green and blue\n");

	leds->dev = dev;
	leds->count = count;
	mutex_init(&leds->lock);
	textlcd_log_limit_init(&leds->probe_limit);
	/* One that leads nowhere is an error pointer, which no LED has and which needs no put. */
	for (int i = 0; i < count; i++)
		leds->nodes[i] = fwnode_find_reference(dev_fwnode(dev), "leds", i);

	err = devm_add_action_or_reset(dev, put_nodes, leds) ?:
	      devm_watch(dev, leds, &platform_bus_type);
	if (!err && IS_REACHABLE(CONFIG_I2C))
		err = devm_watch(dev, leds, &i2c_bus_type);
	if (!err && IS_ENABLED(CONFIG_SPI_MASTER))
		err = devm_watch(dev, leds, &spi_bus_type);
	if (!err)
		log_missing_led(leds);

	return err;
}
