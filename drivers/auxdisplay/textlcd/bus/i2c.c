// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: which protocol each compatible speaks. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../compat.h"
#include "i2c.h"

/**
 * struct textlcd_i2c_model - what a compatible implies
 * @variant: the display
 * @get_bus: the protocol that reaches it
 */
struct textlcd_i2c_model {
	enum textlcd_variant_id variant;
	struct textlcd_bus *(*get_bus)(struct i2c_client *client);
};

static const struct textlcd_i2c_model textlcd_i2c_aip31068 = {
	.variant = TEXTLCD_AIP31068,
	.get_bus = devm_textlcd_control_byte_get,
};

static const struct textlcd_i2c_model textlcd_i2c_hd44780_pcf8574 = {
	.variant = TEXTLCD_HD44780_PCF8574,
	.get_bus = devm_textlcd_pcf8574_get,
};

static const struct textlcd_i2c_model textlcd_i2c_rw1063 = {
	.variant = TEXTLCD_RW1063,
	.get_bus = devm_textlcd_control_byte_get,
};

static const struct textlcd_i2c_model textlcd_i2c_st7032 = {
	.variant = TEXTLCD_ST7032,
	.get_bus = devm_textlcd_control_byte_get,
};

static const struct textlcd_i2c_model textlcd_i2c_st7036 = {
	.variant = TEXTLCD_ST7036,
	.get_bus = devm_textlcd_control_byte_get,
};

static const struct textlcd_i2c_model textlcd_i2c_us2066 = {
	.variant = TEXTLCD_US2066,
	.get_bus = devm_textlcd_control_byte_get,
};

static const struct textlcd_i2c_model textlcd_i2c_ws0010_pcf8574 = {
	.variant = TEXTLCD_WS0010_PCF8574,
	.get_bus = devm_textlcd_pcf8574_get,
};

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &textlcd_i2c_hd44780_pcf8574 },
	{ .compatible = "i-core,aip31068", .data = &textlcd_i2c_aip31068 },
	{ .compatible = "rockworks,rw1063", .data = &textlcd_i2c_rw1063 },
	{ .compatible = "sitronix,st7032", .data = &textlcd_i2c_st7032 },
	{ .compatible = "sitronix,st7036", .data = &textlcd_i2c_st7036 },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &textlcd_i2c_ws0010_pcf8574 },
	{ .compatible = "wisechip,us2066", .data = &textlcd_i2c_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "hd44780-pcf8574", (kernel_ulong_t)&textlcd_i2c_hd44780_pcf8574 },
	{ "aip31068", (kernel_ulong_t)&textlcd_i2c_aip31068 },
	{ "rw1063", (kernel_ulong_t)&textlcd_i2c_rw1063 },
	{ "st7032", (kernel_ulong_t)&textlcd_i2c_st7032 },
	{ "st7036", (kernel_ulong_t)&textlcd_i2c_st7036 },
	{ "ws0010-pcf8574", (kernel_ulong_t)&textlcd_i2c_ws0010_pcf8574 },
	{ "us2066", (kernel_ulong_t)&textlcd_i2c_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct textlcd_i2c_model *model = i2c_get_match_data(client);
	struct textlcd_bus *bus;

	if (!model)
		return dev_err_probe(&client->dev, -ENODEV, "compatible names no known display\n");

	bus = model->get_bus(client);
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
TEXTLCD_IMPORT_NS(TEXTLCD);
