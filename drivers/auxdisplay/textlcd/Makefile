# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD) += textlcd.o

# From bytes to instructions: no I/O, no locks
textlcd-y := parser.o sequences.o screen.o marquee.o geometry.o view.o
textlcd-y += rom.o font.o unicode.o glyphs.o planner.o

# The device
textlcd-y += core.o properties.o chardev.o sysfs.o encoding.o messages.o
textlcd-y += worker.o panel.o timing.o backlight.o contrast.o power.o

obj-$(CONFIG_TEXTLCD_GPIO) += textlcd-gpio.o
textlcd-gpio-y := gpio.o gpio-lines.o gpio-pacing.o

obj-$(CONFIG_TEXTLCD_SPI) += textlcd-spi.o
textlcd-spi-y := spi.o

obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
textlcd-i2c-y := i2c.o

# For compat.h
ccflags-y += $(if $(shell grep -l pwm_apply_might_sleep $(srctree)/include/linux/pwm.h),,-DTEXTLCD_OLD_PWM_APPLY)
