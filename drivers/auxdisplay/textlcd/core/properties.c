// SPDX-License-Identifier: GPL-2.0
/* Reads what the node says of the panel. A property that cannot work gets one line in the log. */

#include <linux/device.h>
#include <linux/property.h>

#include "core.h"

/* Leaves @value alone if the property is not there. */
static int read_number(struct device *dev, const char *name, u32 low, u32 high, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, value) || *value < low || *value > high)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, low, high);

	return 0;
}

static int read_geometry(struct device *dev, struct textlcd_geometry *geometry)
{
	const char *problem;
	int err;

	err = read_number(dev, "display-width-chars", 1, TEXTLCD_CHIP_CELLS, &geometry->cols);
	if (err)
		return err;

	err = read_number(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &geometry->rows);
	if (err)
		return err;

	/* Made through new_device, it has no node. The geometry file can correct this. */
	if (!dev_fwnode(dev) && !geometry->cols) {
		geometry->cols = geometry->chip->usual_cols ?: 16;
		geometry->rows = geometry->chip->usual_rows ?: 2;
	}
	if (!geometry->cols || !geometry->rows)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars and display-height-chars are required\n");

	err = read_number(dev, "internal-buffer-width", 1, TEXTLCD_CHIP_CELLS,
			  &geometry->buffer_width);
	if (err)
		return err;

	geometry->split = device_property_read_bool(dev, "hit,split-row");
	problem = textlcd_geometry_problem(geometry);

	return problem ? dev_err_probe(dev, -EINVAL, "%s\n", problem) : 0;
}

static int read_options(struct device *dev, struct textlcd_config *config)
{
	const struct textlcd_option *options = config->chip->options;

	for (int i = 0; i < TEXTLCD_CHIP_OPTIONS && options[i].property; i++) {
		int err;

		if (!options[i].max) {
			config->options[i] = device_property_read_bool(dev, options[i].property);
			continue;
		}

		config->options[i] = options[i].fallback;
		err = read_number(dev, options[i].property, options[i].min, options[i].max,
				  &config->options[i]);
		if (err)
			return err;
	}

	/* A module's maker can assign some or all of the CGRAM codes to the ROM. */
	return read_number(dev, "hit,glyph-slots", 0, TEXTLCD_GLYPHS, &config->slots);
}

int textlcd_read_properties(struct textlcd *lcd)
{
	const struct textlcd_bus *bus = lcd->hardware.panel.bus;
	struct device *dev = lcd->display.dev;
	struct textlcd_shape shape;
	u32 number = 0;
	int err;

	if (device_property_read_bool(dev, "hit,busy-flag") && !bus->busy_flag)
		return dev_err_probe(dev, -EINVAL,
				     "hit,busy-flag needs the parallel bus, with rw-gpios\n");

	lcd->hotplug = device_property_read_bool(dev, "hit,hotplug");
	if (lcd->hotplug && !bus->ops->detect)
		return dev_err_probe(dev, -EINVAL, "hit,hotplug needs a display on I2C\n");

	err = read_number(dev, "hit,display-number", 0, U8_MAX, &number);
	if (err)
		return err;

	lcd->display.id = number;
	err = read_options(dev, &lcd->hardware.panel.config);
	if (err)
		return err;

	lcd->node_geometry = (struct textlcd_geometry) {
		.cols = lcd->variant->cols,
		.rows = lcd->variant->rows,
		.controllers = bus->controllers,
		.chip = lcd->variant->chip,
	};
	err = read_geometry(dev, &lcd->node_geometry);
	if (err)
		return err;

	lcd->geometry = lcd->node_geometry;
	shape = textlcd_geometry_shape(&lcd->geometry);
	textlcd_screen_init(&lcd->display.screen, &shape);
	device_property_read_string(dev, "label", &lcd->display.label);

	return 0;
}
