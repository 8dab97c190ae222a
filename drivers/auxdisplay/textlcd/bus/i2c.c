// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: which protocol each compatible speaks. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../compat.h"
#include "../version.h"
#include "i2c.h"

#define BUILT_IN(chip) \
	(&(const struct textlcd_i2c_model) { chip, devm_textlcd_control_byte_get })
#define BACKPACK(chip, ...) \
	(&(const struct textlcd_i2c_model) { chip, devm_textlcd_backpack_get, __VA_ARGS__ })
#define HD44780_BACKPACK(...) \
	((kernel_ulong_t)BACKPACK(TEXTLCD_HD44780_PCF8574, __VA_ARGS__))
#define COMMON_PINS	{ 0, 1, 2, 3, 4, 5, 6, 7 }

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574",
	  .data = BACKPACK(TEXTLCD_HD44780_PCF8574, COMMON_PINS) },
	{ .compatible = "i-core,aip31068", .data = BUILT_IN(TEXTLCD_AIP31068) },
	{ .compatible = "rockworks,rw1063", .data = BUILT_IN(TEXTLCD_RW1063) },
	{ .compatible = "sitronix,st7032", .data = BUILT_IN(TEXTLCD_ST7032) },
	{ .compatible = "sitronix,st7036", .data = BUILT_IN(TEXTLCD_ST7036) },
	{ .compatible = "winstar,ws0010-pcf8574",
	  .data = BACKPACK(TEXTLCD_WS0010_PCF8574, COMMON_PINS) },
	{ .compatible = "wisechip,us2066", .data = BUILT_IN(TEXTLCD_US2066) },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

/* new_device takes no properties, so each wiring of a backpack has a name. */
static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "aip31068", (kernel_ulong_t)BUILT_IN(TEXTLCD_AIP31068) },
	{ "hd44780-joyit", HD44780_BACKPACK({ 4, 5, 7, 6, 0, 1, 2, 3 }) },
	{ "hd44780-lcdproc", HD44780_BACKPACK({ 4, 5, 6, 7, 0, 1, 2, 3 }, .backlight_low = true) },
	{ "hd44780-mcp23008", HD44780_BACKPACK({ 1, 0, 2, 7, 3, 4, 5, 6 }, .mcp23008 = true) },
	{ "hd44780-mjkdz", HD44780_BACKPACK({ 6, 5, 4, 7, 0, 1, 2, 3 }, .backlight_low = true) },
	{ "hd44780-pcf8574", HD44780_BACKPACK(COMMON_PINS) },
	{ "hd44780-pcf8574-n", HD44780_BACKPACK(COMMON_PINS, .backlight_low = true) },
	{ "rw1063", (kernel_ulong_t)BUILT_IN(TEXTLCD_RW1063) },
	{ "st7032", (kernel_ulong_t)BUILT_IN(TEXTLCD_ST7032) },
	{ "st7036", (kernel_ulong_t)BUILT_IN(TEXTLCD_ST7036) },
	{ "us2066", (kernel_ulong_t)BUILT_IN(TEXTLCD_US2066) },
	{ "ws0010-pcf8574", (kernel_ulong_t)BACKPACK(TEXTLCD_WS0010_PCF8574, COMMON_PINS) },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct textlcd_i2c_model *model = i2c_get_match_data(client);
	struct textlcd_bus *bus;

	if (!model)
		return dev_err_probe(&client->dev, -ENODEV, "compatible names no known display\n");

	bus = model->get_bus(client, model);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return devm_textlcd_register(&client->dev, bus, model->variant);
}

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_i2c_ids,
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character displays on I2C");
MODULE_LICENSE("GPL");
MODULE_VERSION(TEXTLCD_VERSION);
TEXTLCD_IMPORT_NS(TEXTLCD);
