# SPDX-License-Identifier: GPL-2.0
#
# Out of tree there is no Kconfig step: build whatever the kernel can support.

export CONFIG_TEXTLCD := m
export CONFIG_TEXTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_SPI := $(if $(CONFIG_GPIOLIB),$(if $(CONFIG_SPI_MASTER),m))
export CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_TEXTLCD_LEDS := $(if $(CONFIG_I2C),$(if $(CONFIG_LEDS_CLASS),m))
export CONFIG_TEXTLCD_SIM := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_KUNIT_TEST := $(if $(CONFIG_KUNIT),$(CONFIG_TEXTLCD_SIM))

subdir-ccflags-y := -I$(src)/drivers/auxdisplay/textlcd -I$(src)/sim

obj-m += drivers/auxdisplay/textlcd/

# Only the top Makefile asks for these. DKMS and Buildroot get the driver alone.
ifeq ($(TEXTLCD_TESTS),y)
obj-m += sim/ kunit/
ifdef CONFIG_OF_OVERLAY
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += tests/e2e/modules/
endif
endif
