// SPDX-License-Identifier: GPL-2.0
/*
 * Character LCDs and OLEDs of the HD44780 family.
 *
 * This file joins the layers: a bus driver calls in, the core creates a display
 * on that bus, and the front ends offer it to user space.
 */

#include <linux/device.h>
#include <linux/module.h>

#include "bus.h"
#include "compat.h"
#include "core/lifetime.h"
#include "front/front.h"
#include "version.h"

/**
 * devm_textlcd_register() - put a display into service until @dev is unbound
 * @dev: the bus driver's device, whose drvdata the core overwrites
 * @bus: the wires, which must stay usable until then
 * @id: what @dev's compatible names
 *
 * Return: 0, or an error that has been logged.
 */
int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus, enum textlcd_variant_id id)
{
	struct textlcd_display *display;
	int err;

	display = devm_textlcd_create(dev, bus, id);
	if (IS_ERR(display))
		return PTR_ERR(display);

	err = devm_textlcd_add_chardev(display);
	if (err)
		return err;

	err = devm_textlcd_add_counters(display);
	if (err)
		return err;

	err = devm_textlcd_add_tty(display);
	if (err)
		return err;

	return devm_textlcd_add_led(display);
}
EXPORT_SYMBOL_TEXTLCD(devm_textlcd_register);

static int __init textlcd_init(void)
{
	return textlcd_core_init();
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_core_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character display core");
MODULE_LICENSE("GPL");
MODULE_VERSION(TEXTLCD_VERSION);
