// SPDX-License-Identifier: GPL-2.0
/*
 * Finding and setting the backlight's LEDs.
 *
 * The probe does not wait for them. Their chip may be missing from the board, or
 * its driver from the kernel, and that must not cost the user the text as well.
 */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/property.h>

#include "backlight-leds.h"

#define SEARCH_MS	60000
#define RETRY_MS	500
/* One slow call may only have been preempted. Two mean that the bus hangs. */
#define SLOW_MS		500
#define HUNG_CALLS	2

/*
 * An LED is freed when its driver unbinds. A device link unbinds the display first, but
 * only if the link is made after that driver's probe has ended.
 */
static bool link_to_supplier(struct device *dev, struct device *supplier)
{
	bool linked;

	if (!device_trylock(supplier))
		return false;

	linked = supplier->links.status == DL_DEV_DRIVER_BOUND &&
		 device_link_add(dev, supplier, DL_FLAG_AUTOREMOVE_CONSUMER);
	device_unlock(supplier);

	return linked;
}

/* Needs the device's lock, which keeps devres from being released meanwhile. */
static void take_leds(struct textlcd_leds *leds)
{
	struct device *dev = leds->dev;

	while (IS_REACHABLE(CONFIG_LEDS_CLASS) && leds->found < leds->count) {
		void *group = devres_open_group(dev, NULL, GFP_KERNEL);
		struct led_classdev *led;

		if (!group)
			return;

		led = devm_of_led_get(dev, leds->found);
		if (IS_ERR_OR_NULL(led) || !link_to_supplier(dev, led->dev->parent)) {
			devres_release_group(dev, group);
			return;
		}

		devres_remove_group(dev, group);
		leds->leds[leds->found++] = led;
	}
}

/* Returns true if the last of the LEDs has just turned up. */
bool textlcd_leds_search(struct textlcd_leds *leds)
{
	if (leds->found == leds->count || !device_trylock(leds->dev))
		return false;

	take_leds(leds);
	device_unlock(leds->dev);
	if (leds->found == leds->count)
		return true;

	if (leds->search_until && ktime_after(ktime_get(), leds->search_until)) {
		leds->search_until = 0;
		dev_warn(leds->dev, "no backlight: its leds have no chip, or no driver\n");
	}

	return false;
}

/* When to search again, if nothing else makes the worker do so. */
ktime_t textlcd_leds_retry_at(const struct textlcd_leds *leds)
{
	if (leds->found == leds->count || !leds->search_until)
		return KTIME_MAX;

	return ktime_add_ms(ktime_get(), RETRY_MS);
}

static int set_led(struct led_classdev *led, unsigned int brightness, unsigned int *slow_calls)
{
	ktime_t began = ktime_get();
	int err;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	err = led_set_brightness_sync(led, brightness);
	/* Some drivers of GPIO expanders report success after a bus timeout. */
	if (ktime_ms_delta(ktime_get(), began) >= SLOW_MS && ++*slow_calls == HUNG_CALLS)
		return -ETIMEDOUT;

	/* An LED that does not sleep has no synchronous call, and cannot fail. */
	if (err == -ENOTSUPP) {
		led_set_brightness(led, brightness);
		return 0;
	}

	/* A trigger of the user's own is blinking it. */
	return err == -EBUSY ? 0 : err;
}

int textlcd_leds_set(struct textlcd_leds *leds, unsigned int percent, u32 color)
{
	unsigned int i, slow_calls = 0;
	int err = 0;

	if (leds->found < leds->count)
		return 0;

	/* After a loss of power, some chips are woken only when their first LED comes on. */
	for (i = 0; i < leds->count && !leds->trusted && !err; i++)
		err = set_led(leds->leds[i], LED_OFF, &slow_calls);

	for (i = 0; i < leds->count && !err; i++) {
		struct led_classdev *led = leds->leds[i];
		u8 share = leds->count == 1 ? U8_MAX : color >> (8 * (TEXTLCD_RGB_LEDS - 1 - i));
		u64 scaled = (u64)led->max_brightness * percent * share;
		/* Rounded up, so that an LED which is only on or off is lit by any level. */
		unsigned int brightness = DIV_ROUND_UP_ULL(scaled, 100 * U8_MAX);

		if (led->brightness != brightness)
			err = set_led(led, brightness, &slow_calls);
	}
	leds->trusted = !err;

	return err;
}

int devm_textlcd_leds_get(struct textlcd_leds *leds, struct device *dev)
{
	int count;

	if (!device_property_present(dev, "leds"))
		return 0;

	count = device_property_count_u32(dev, "leds");
	if (count != 1 && count != TEXTLCD_RGB_LEDS)
		return dev_err_probe(dev, -EINVAL,
				     "leds must be one LED, or red, green and blue\n");

	leds->dev = dev;
	leds->count = count;
	leds->search_until = ktime_add_ms(ktime_get(), SEARCH_MS);
	take_leds(leds);

	return 0;
}
