// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-leds as it is built for a Raspberry Pi. The test kernels have drivers of
 * their own for two of its chips, so their textlcd-leds leaves those out.
 */
#undef CONFIG_LEDS_KTD202X_MODULE
#undef CONFIG_LEDS_IS31FL319X_MODULE

#include "leds/backlight-chips.c"
