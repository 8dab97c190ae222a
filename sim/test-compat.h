/* SPDX-License-Identifier: GPL-2.0 */
/* What only the simulator and the tests need from kernels since 6.1. */
#ifndef TEXTLCD_TEST_COMPAT_H
#define TEXTLCD_TEST_COMPAT_H

#include <compat.h>

#if TEXTLCD_BEFORE(6, 3)
#include <linux/spi/spi.h>
#define devm_spi_alloc_host devm_spi_alloc_master
#define spi_get_chipselect(spi, index) ((spi)->chip_select + (index))
#endif

#if TEXTLCD_BEFORE(6, 9)
#include <linux/device.h>
#include <linux/pwm.h>
static inline struct pwm_chip *textlcd_pwmchip_alloc(struct device *parent, unsigned int npwm,
						     size_t private_size)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + private_size, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

#define devm_pwmchip_alloc textlcd_pwmchip_alloc
#endif

/* For the KUnit suites: the arguments of a function that generates parameters */
#if TEXTLCD_BEFORE(6, 18)
#define TEXTLCD_GENERATOR_ARGS	const void *previous, char *description
#else
#define TEXTLCD_GENERATOR_ARGS	struct kunit *test, const void *previous, char *description
#endif

/* Older kernels run a module's KUnit suites before they have parsed its parameters. */
#if TEXTLCD_BEFORE(6, 8) && defined(MODULE)
#define TEXTLCD_UNPARSED_ARGS	(THIS_MODULE->args)
#else
#define TEXTLCD_UNPARSED_ARGS	""
#endif

/* For the end-to-end tests */
#if TEXTLCD_BEFORE(6, 6)
#include <linux/of.h>
#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply(fdt, size, id)
#endif

/* What a GPIO chip's set() and set_multiple() return */
#if TEXTLCD_BEFORE(6, 17)
#define gpio_set_result_t void
#define GPIO_SET_DONE
#else
#define gpio_set_result_t int
#define GPIO_SET_DONE 0
#endif

#endif
