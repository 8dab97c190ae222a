// SPDX-License-Identifier: GPL-2.0
/* The module: one board, with those of its parts that the kernel has a subsystem for. */
#include <linux/module.h>

#include "board/board.h"

static struct platform_driver *const sim_drivers[] = {
#ifdef CONFIG_GPIOLIB
	&sim_gpio_driver,
#endif
#ifdef CONFIG_SPI_MASTER
	&sim_spi_driver,
#endif
#if IS_REACHABLE(CONFIG_I2C)
	&sim_i2c_driver,
#endif
#ifdef CONFIG_PWM
	&sim_pwm_driver,
#endif
#if IS_REACHABLE(CONFIG_IIO)
	&sim_dac_driver,
#endif
#ifdef CONFIG_REGULATOR
	&sim_regulator_driver,
#endif
};

static bool sim_wants_i2c_adapter;
module_param_named(i2c_adapter, sim_wants_i2c_adapter, bool, 0444);
MODULE_PARM_DESC(i2c_adapter, "Add an I2C adapter that no device tree describes");

static struct platform_device *sim_i2c_device;

static int __init sim_init(void)
{
	int err;

	err = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (err)
		return err;

	if (sim_wants_i2c_adapter)
		sim_i2c_device = platform_device_register_simple("textlcd-sim-i2c",
								 PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(sim_i2c_device)) {
		platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
		return PTR_ERR(sim_i2c_device);
	}

	sim_debugfs_init();
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_device_unregister(sim_i2c_device);
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	sim_panel_remove_all();
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated board with character displays");
MODULE_LICENSE("GPL");
