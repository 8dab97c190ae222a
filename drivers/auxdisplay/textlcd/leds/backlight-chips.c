// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chips of some I2C displays, for kernels with no driver for them.
 * Each child node is an LED. The chips share the display's supply and cannot be
 * read, so every change also sends the set-up that a loss of power would undo.
 */

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "../compat.h"
#include "../version.h"

#define OUTPUTS		3

/* A register of 0 is one that the chip lacks. */
struct chip_type {
	u8 first_output;	/* as a child's reg counts */
	u8 max_brightness;
	u8 level_reg;		/* of the first output */
	u8 level_offset;	/* the brightness that a level of 0 gives */
	u8 enable_reg;
	u8 enable_bits;		/* for each output; the lowest switches it on */
	u8 latch_reg;
	u8 current_reg;
	u8 wake_count;
	struct { u8 reg, value; } wake[2];
};

static const struct chip_type ktd2026 __maybe_unused = {
	.max_brightness = 192, .level_reg = 0x06, .level_offset = 1,
	.enable_reg = 0x04, .enable_bits = 2,
	.wake_count = 1, .wake = { { 0x00, 0x00 } },
};

static const struct chip_type sn3193 __maybe_unused = {
	.first_output = 1, .max_brightness = 255, .level_reg = 0x04,
	.enable_reg = 0x1d, .enable_bits = 1, .latch_reg = 0x07, .current_reg = 0x03,
	.wake_count = 2, .wake = { { 0x00, 0x20 }, { 0x02, 0x00 } },
};

static const struct chip_type dfrobot = { .max_brightness = 255, .level_reg = 0x01 };

struct output {
	struct led_classdev led;
	struct chip *chip;
};

struct chip {
	const struct chip_type *type;
	struct i2c_client *client;
	struct mutex lock;	/* for enables, and for each run of writes */
	u8 enables;
	u32 microamp;
	struct output outputs[OUTPUTS];
};

/* Only the SN3193 has a choice of current. This rounds down. */
static u8 current_code(u32 microamp)
{
	static const struct { u16 microamp; u8 code; } steps[] = {
		{ 42000, 0x00 }, { 30000, 0x0c }, { 17500, 0x10 }, { 10000, 0x04 }, { 0, 0x08 },
	};
	unsigned int i = 0;

	while (steps[i].microamp > microamp)
		i++;

	return steps[i].code;
}

static int write_if_present(struct chip *chip, u8 reg, u8 value)
{
	return reg ? i2c_smbus_write_byte_data(chip->client, reg, value) : 0;
}

static int set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct output *output = container_of(led, struct output, led);
	struct chip *chip = output->chip;
	unsigned int index = output - chip->outputs;
	const struct chip_type *type = chip->type;
	u8 level = brightness ? brightness - type->level_offset : 0;
	u8 enable = BIT(index * type->enable_bits);
	int err = 0;

	guard(mutex)(&chip->lock);
	chip->enables = brightness ? chip->enables | enable : chip->enables & ~enable;

	for (unsigned int i = 0; i < type->wake_count && !err; i++)
		err = i2c_smbus_write_byte_data(chip->client, type->wake[i].reg,
						type->wake[i].value);

	return err ?: write_if_present(chip, type->current_reg, current_code(chip->microamp)) ?:
	       write_if_present(chip, type->level_reg + index, level) ?:
	       write_if_present(chip, type->enable_reg, chip->enables) ?:
	       write_if_present(chip, type->latch_reg, 0);
}

static int add_led(struct chip *chip, struct fwnode_handle *node)
{
	struct led_init_data init_data = { .fwnode = node };
	struct device *dev = &chip->client->dev;
	u32 index = U32_MAX, microamp = U32_MAX;
	struct output *output;
	int err;

	fwnode_property_read_u32(node, "reg", &index);
	index -= chip->type->first_output;
	if (index >= OUTPUTS || chip->outputs[index].chip)
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg names no free output\n", node);

	/* The outputs share one current, so the weakest LED decides. */
	fwnode_property_read_u32(node, "led-max-microamp", &microamp);
	chip->microamp = min(chip->microamp, microamp);

	output = &chip->outputs[index];
	output->chip = chip;
	output->led.max_brightness = chip->type->max_brightness;
	output->led.brightness_set_blocking = set_brightness;
	err = set_brightness(&output->led, LED_OFF) ?:
	      devm_led_classdev_register_ext(dev, &output->led, &init_data);
	if (err)
		return dev_err_probe(dev, err, "cannot set up the backlight chip\n");

	/* A default trigger's level must not arrive after the display's own. */
	flush_work(&output->led.set_brightness_work);
	return 0;
}

static int backlight_chip_probe(struct i2c_client *client)
{
	struct chip *chip = devm_kzalloc(&client->dev, sizeof(*chip), GFP_KERNEL);
	struct fwnode_handle *node;

	if (!chip)
		return -ENOMEM;

	chip->type = device_get_match_data(&client->dev);
	if (!chip->type)
		return -ENODEV;

	chip->client = client;
	chip->microamp = U32_MAX;
	mutex_init(&chip->lock);

	device_for_each_child_node(&client->dev, node) {
		int err = add_led(chip, node);

		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}

	return 0;
}

/* Where the kernel has a driver of its own, the chip is left to that. */
static const struct of_device_id backlight_chip_of_match[] = {
#if !IS_ENABLED(CONFIG_LEDS_KTD202X)
	{ .compatible = "kinetic,ktd2026", .data = &ktd2026 },
#endif
#if !IS_ENABLED(CONFIG_LEDS_IS31FL319X)
	{ .compatible = "si-en,sn3193", .data = &sn3193 },
#endif
	{ .compatible = "dfrobot,dfr0464-backlight", .data = &dfrobot },
	{ }
};
MODULE_DEVICE_TABLE(of, backlight_chip_of_match);

static struct i2c_driver backlight_chip_driver = {
	.driver.name = KBUILD_MODNAME,
	.driver.of_match_table = backlight_chip_of_match,
	.TEXTLCD_I2C_PROBE = backlight_chip_probe,
};
module_i2c_driver(backlight_chip_driver);

MODULE_DESCRIPTION("Backlight chips of I2C character displays");
MODULE_LICENSE("GPL");
MODULE_VERSION(TEXTLCD_VERSION);
