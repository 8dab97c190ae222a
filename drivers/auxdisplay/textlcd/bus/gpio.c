// SPDX-License-Identifier: GPL-2.0
/* The platform driver for displays on a parallel bus. */

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat.h"
#include "../version.h"
#include "gpio.h"

static enum textlcd_variant_id variant_of(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);

	return id ? id->driver_data : (uintptr_t)device_get_match_data(&pdev->dev);
}

/* Note which bus the expander of @line is on. */
static void find_host(struct textlcd_bus *bus, struct gpio_desc *line)
{
	struct gpio_chip *chip = gpiod_to_chip(line);
	struct device *expander = chip ? chip->parent : NULL;

	if (!expander || !expander->bus)
		return;

	bus->host = expander->parent;
	/* By name, so that this module needs neither bus's. */
	if (!strcmp(expander->bus->name, "i2c"))
		bus->timeout = to_i2c_client(expander)->adapter->timeout;
	else if (!strcmp(expander->bus->name, "spi"))
		bus->timeout = TEXTLCD_SPI_TIMEOUT;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_lines *lines;
	int err;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	err = textlcd_lines_get(lines, dev);
	if (err)
		return err;

	lines->bus.ops = &textlcd_gpio_ops;
	if (lines->sleeping)
		find_host(&lines->bus, lines->descs[__fls(lines->sleeping)]);

	return devm_textlcd_register(dev, &lines->bus, variant_of(pdev));
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "ampire,ac-082a", .data = (void *)TEXTLCD_AC082A },
	{ .compatible = "epson,sed1278", .data = (void *)TEXTLCD_SED1278 },
	{ .compatible = "hit,hd44780", .data = (void *)TEXTLCD_HD44780_IN_TREE },
	{ .compatible = "hit,hd44780u", .data = (void *)TEXTLCD_HD44780U },
	{ .compatible = "orientdisplay,amc0802br", .data = (void *)TEXTLCD_AMC0802BR },
	{ .compatible = "orientdisplay,amc1602b", .data = (void *)TEXTLCD_AMC1602B },
	{ .compatible = "samsung,s6a0069", .data = (void *)TEXTLCD_S6A0069 },
	{ .compatible = "winstar,ws0010", .data = (void *)TEXTLCD_WS0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

static const struct platform_device_id textlcd_gpio_ids[] = {
	{ "ac-082a", TEXTLCD_AC082A },
	{ "amc0802br", TEXTLCD_AMC0802BR },
	{ "amc1602b", TEXTLCD_AMC1602B },
	{ "hd44780u", TEXTLCD_HD44780U },
	{ "s6a0069", TEXTLCD_S6A0069 },
	{ "sed1278", TEXTLCD_SED1278 },
	{ "ws0010", TEXTLCD_WS0010 },
	{ }
};
MODULE_DEVICE_TABLE(platform, textlcd_gpio_ids);

static struct platform_driver textlcd_gpio_driver = {
	.driver = {
		.name = "textlcd-gpio",
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_gpio_ids,
	.probe = textlcd_gpio_probe,
};
module_platform_driver(textlcd_gpio_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on GPIO lines");
MODULE_LICENSE("GPL");
MODULE_VERSION(TEXTLCD_VERSION);
TEXTLCD_IMPORT_NS(TEXTLCD);
