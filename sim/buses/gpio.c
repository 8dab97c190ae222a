// SPDX-License-Identifier: GPL-2.0
/* The board's GPIO chip, which never sleeps. A line keeps its state when it is freed. */
#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/pinctrl.h>

#include "buses.h"

static u64 sim_lines_of(const unsigned long *bitmap)
{
	u64 lines;

	bitmap_to_arr64(&lines, bitmap, SIM_GPIO_LINES);
	return lines;
}

static u64 sim_outputs(void)
{
	/* Only a line's owner can change its direction, so the caller's bits need no lock. */
	return data_race(sim_board.outputs);
}

static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return sim_outputs() & BIT_ULL(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_direction_input(struct gpio_chip *gc, unsigned int line)
{
	sim_lines_set(BIT_ULL(line), 0, 0, ktime_get());
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_lines_set(BIT_ULL(line), value ? U64_MAX : 0, U64_MAX, ktime_get());
	return 0;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!sim_lines_get(BIT_ULL(line), ktime_get());
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	bitmap_from_u64(bits, sim_lines_get(sim_lines_of(mask), ktime_get()));
	return 0;
}

static gpio_set_result_t sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_lines_set(BIT_ULL(line), value ? U64_MAX : 0, sim_outputs(), ktime_get());
	return GPIO_SET_DONE;
}

static gpio_set_result_t sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					       unsigned long *bits)
{
	sim_lines_set(sim_lines_of(mask), sim_lines_of(bits), sim_outputs(), ktime_get());
	return GPIO_SET_DONE;
}

/*
 * An overlay for a Pi puts pin nodes under the GPIO node, and its display does
 * not probe until a pin controller has accepted them. There is nothing to mux.
 */
static int sim_pinctrl_group_count(struct pinctrl_dev *pinctrl)
{
	return 0;
}

static const char *sim_pinctrl_group_name(struct pinctrl_dev *pinctrl, unsigned int group)
{
	return NULL;
}

static int sim_pinctrl_accept(struct pinctrl_dev *pinctrl, struct device_node *node,
			      struct pinctrl_map **map, unsigned int *count)
{
	*map = NULL;
	*count = 0;
	return 0;
}

static const struct pinctrl_ops sim_pinctrl_ops = {
	.get_groups_count = sim_pinctrl_group_count,
	.get_group_name = sim_pinctrl_group_name,
	.dt_node_to_map = sim_pinctrl_accept,
};

static struct pinctrl_desc sim_pinctrl_desc = {
	.name = SIM_GPIO_LABEL,
	.pctlops = &sim_pinctrl_ops,
	.owner = THIS_MODULE,
};

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pinctrl_dev *pinctrl;
	struct gpio_chip *gc;

	if (IS_ENABLED(CONFIG_PINCTRL) && dev->of_node) {
		pinctrl = devm_pinctrl_register(dev, &sim_pinctrl_desc, NULL);
		if (IS_ERR(pinctrl))
			return PTR_ERR(pinctrl);
	}

	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = SIM_GPIO_LABEL;
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_GPIO_LINES;
	gc->get_direction = sim_gpio_get_direction;
	gc->direction_input = sim_gpio_direction_input;
	gc->direction_output = sim_gpio_direction_output;
	gc->get = sim_gpio_get;
	gc->get_multiple = sim_gpio_get_multiple;
	gc->set = sim_gpio_set;
	gc->set_multiple = sim_gpio_set_multiple;

	return devm_gpiochip_add_data(dev, gc, NULL);
}

SIM_DRIVER(gpio);
