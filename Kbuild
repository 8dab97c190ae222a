# SPDX-License-Identifier: GPL-2.0
#
# Out of tree there is no Kconfig step: build whatever the kernel can support.

export CONFIG_TEXTLCD := m
export CONFIG_TEXTLCD_TTY ?= $(CONFIG_TTY)
export CONFIG_TEXTLCD_FONT ?= y
export CONFIG_TEXTLCD_ANALOG ?= y
export CONFIG_TEXTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_SPI := $(if $(CONFIG_GPIOLIB),$(if $(CONFIG_SPI_MASTER),m))
export CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_TEXTLCD_SERIAL_CHIPS := $(if $(filter m,$(CONFIG_TEXTLCD_SPI) $(CONFIG_TEXTLCD_I2C)),y)
ifeq ($(CONFIG_TEXTLCD_ANALOG)$(CONFIG_TEXTLCD_I2C),ym)
export CONFIG_TEXTLCD_LEDS := $(if $(CONFIG_LEDS_CLASS),m)
endif
export CONFIG_TEXTLCD_SIM := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_KUNIT_TEST := $(if $(CONFIG_KUNIT),$(CONFIG_TEXTLCD_SIM))

subdir-ccflags-y := -I$(src)/drivers/auxdisplay/textlcd -I$(src)/sim
subdir-ccflags-$(CONFIG_TEXTLCD_TTY) += -DCONFIG_TEXTLCD_TTY
subdir-ccflags-$(CONFIG_TEXTLCD_FONT) += -DCONFIG_TEXTLCD_FONT
subdir-ccflags-$(CONFIG_TEXTLCD_ANALOG) += -DCONFIG_TEXTLCD_ANALOG
subdir-ccflags-$(CONFIG_TEXTLCD_SERIAL_CHIPS) += -DCONFIG_TEXTLCD_SERIAL_CHIPS

obj-m += drivers/auxdisplay/textlcd/

# Only the top Makefile asks for these. DKMS and Buildroot get the driver alone.
ifeq ($(TEXTLCD_TESTS),y)
obj-m += sim/
# The KUnit suites call the font.
ifeq ($(CONFIG_TEXTLCD_KUNIT_TEST)$(CONFIG_TEXTLCD_FONT),my)
obj-m += kunit/
subdir-ccflags-y += -DCONFIG_TEXTLCD_KUNIT_TEST_MODULE
endif
ifdef CONFIG_OF_OVERLAY
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += tests/e2e/modules/
endif
endif
