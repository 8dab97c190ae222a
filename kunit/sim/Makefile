# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += textlcd-sim-test.o

textlcd-sim-test-y := faults.o host.o instructions.o real-panels.o timing.o ws0010.o
textlcd-sim-test-$(CONFIG_SPI_MASTER) += spi.o
textlcd-sim-test-$(CONFIG_IIO) += dac.o
textlcd-sim-test-$(CONFIG_I2C) += backpack.o control-byte.o expanders.o i2c.o i2c-host.o \
				  st7032.o traffic.o us2066.o

ifneq ($(and $(CONFIG_GPIO_PCF857X),$(CONFIG_PINCTRL_MCP23S08_I2C)),)
textlcd-sim-test-$(CONFIG_LEDS_PCA963X) += kernel-drivers.o
endif
