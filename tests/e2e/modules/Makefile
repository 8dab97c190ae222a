# SPDX-License-Identifier: GPL-2.0
obj-m += e2e-linger.o e2e-overlay.o
obj-$(CONFIG_TEXTLCD_LEDS) += e2e-pi-leds.o
