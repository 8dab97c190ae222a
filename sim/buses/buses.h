/* SPDX-License-Identifier: GPL-2.0 */
/* What joins the kernel to the panels: the board's buses, its outputs and its supply. */
#ifndef TEXTLCD_SIM_BUSES_H
#define TEXTLCD_SIM_BUSES_H

#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "../chips/panel.h"
#include "../words.h"

#define SIM_CHIP_SELECTS	4
#define SIM_PWM_CHANNELS	4
#define SIM_DAC_CHANNELS	2
#define SIM_I2C_ADDRESSES	128

/* There is one board, and its panels stay when its GPIO, SPI and I2C devices are removed. */
struct sim_board {
	spinlock_t lock;		/* guards the board and every panel on it */
	struct list_head panels;
	u64 levels, outputs;
	int pwm_percent[SIM_PWM_CHANNELS];
	int dac_percent[SIM_DAC_CHANNELS];
	bool vdd;
	struct dentry *directory;
};

extern struct sim_board sim_board;
extern struct platform_driver sim_gpio_driver, sim_spi_driver, sim_i2c_driver;
extern struct platform_driver sim_pwm_driver, sim_dac_driver, sim_regulator_driver;

/* Defines sim_<part>_driver, around sim_<part>_probe(), with any further fields. */
#define SIM_DRIVER(part, ...)							\
	static const struct of_device_id sim_##part##_match[] = {		\
		{ .compatible = "textlcd,sim-" #part },				\
		{ }								\
	};									\
	struct platform_driver sim_##part##_driver = {				\
		.driver.name = "textlcd-sim-" #part,				\
		.driver.of_match_table = sim_##part##_match,			\
		.probe = sim_##part##_probe,					\
		__VA_ARGS__							\
	}

#define sim_for_each_panel(panel) list_for_each_entry(panel, &sim_board.panels, node)

/* wires.c; with sim_board.lock */
struct sim_panel *sim_panel_on_i2c(int address);
struct sim_panel *sim_panel_on_spi(int chip_select);
bool sim_transfer_fails(struct sim_panel *panel);

/* wires.c; without the lock */
void sim_sleep_until(ktime_t end);

/* traffic.c; without the lock */
void sim_traffic_count(enum sim_shared_bus bus, unsigned int bytes, ktime_t start, int err);
void sim_traffic_count_address(u16 address, bool read, unsigned int bytes);
void sim_neighbour_asks(enum sim_shared_bus bus);
void sim_neighbour_gets_bus(enum sim_shared_bus bus);
int sim_neighbour_set_interval(enum sim_shared_bus bus, unsigned int interval_us);
int devm_sim_neighbour_attach(struct device *dev, enum sim_shared_bus bus, int (*send)(void *host),
			      void *host);

#endif
