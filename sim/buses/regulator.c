// SPDX-License-Identifier: GPL-2.0
/* The board's switched supply, which feeds the panels that are wired with vdd=1. */
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "buses.h"

static int sim_regulator_switch(bool on)
{
	struct sim_panel *panel;

	spin_lock_irq(&sim_board.lock);
	sim_board.vdd = on;
	sim_for_each_panel(panel)
		if (panel->wiring.switched_vdd)
			sim_panel_set_power(panel, on, ktime_get());
	spin_unlock_irq(&sim_board.lock);

	return 0;
}

static int sim_regulator_enable(struct regulator_dev *regulator)
{
	return sim_regulator_switch(true);
}

static int sim_regulator_disable(struct regulator_dev *regulator)
{
	return sim_regulator_switch(false);
}

static int sim_regulator_is_enabled(struct regulator_dev *regulator)
{
	return READ_ONCE(sim_board.vdd);
}

static const struct regulator_ops sim_regulator_ops = {
	.enable = sim_regulator_enable,
	.disable = sim_regulator_disable,
	.is_enabled = sim_regulator_is_enabled,
};

static const struct regulator_desc sim_regulator_desc = {
	.name = "lcd-vdd",
	.type = REGULATOR_VOLTAGE,
	.ops = &sim_regulator_ops,
	.owner = THIS_MODULE,
};

static int sim_regulator_probe(struct platform_device *pdev)
{
	struct regulator_init_data init_data = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	struct regulator_config config = {
		.dev = &pdev->dev,
		.of_node = pdev->dev.of_node,
		.init_data = &init_data,
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(&pdev->dev, &sim_regulator_desc, &config));
}

SIM_DRIVER(regulator);
