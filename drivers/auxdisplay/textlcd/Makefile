# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := main.o bus/wait.o
textlcd-y += $(addprefix text/,marquee.o message.o parser.o part.o rom.o screen.o sequences.o)
textlcd-y += text/charmap.o text/unicode.o
textlcd-y += $(addprefix chip/,geometry.o glyphs.o instructions.o planner.o variants.o view.o)
textlcd-y += $(addprefix chip/,hd44780.o ws0010.o)
textlcd-y += $(addprefix core/,banners.o display.o encoding.o lifetime.o properties.o settings.o)
textlcd-y += $(addprefix core/,commit.o repair.o schedule.o share.o snapshot.o status.o)
textlcd-y += $(addprefix core/,hardware.o panel.o timeouts.o worker.o)
textlcd-y += $(addprefix front/,chardev.o led.o misc.o rows.o sysfs.o)
textlcd-$(CONFIG_TEXTLCD_ANALOG) += core/backlight-leds.o core/contrast.o core/pwm.o
textlcd-$(CONFIG_TEXTLCD_SERIAL_CHIPS) += $(addprefix chip/,ac780s.o aip31068.o st7032.o us2066.o)
textlcd-$(CONFIG_TEXTLCD_FONT) += text/compose.o text/font.o text/scripts.o
textlcd-$(CONFIG_TEXTLCD_TTY) += front/tty.o text/terminal.o text/terminal-sequences.o

obj-$(CONFIG_TEXTLCD_GPIO) += textlcd-gpio.o
textlcd-gpio-y := bus/gpio.o bus/gpio-lines.o bus/gpio-pacing.o

obj-$(CONFIG_TEXTLCD_SPI) += textlcd-spi.o
textlcd-spi-y := bus/spi.o

obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
textlcd-i2c-y := bus/i2c.o bus/i2c-link.o bus/control-byte.o bus/backpack.o

obj-$(CONFIG_TEXTLCD_LEDS) += textlcd-leds.o
textlcd-leds-y := leds/backlight-chips.o

# For compat.h
ccflags-y += $(if $(shell grep -l pwm_apply_might_sleep $(srctree)/include/linux/pwm.h),,-DTEXTLCD_OLD_PWM_APPLY)
