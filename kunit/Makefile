# SPDX-License-Identifier: GPL-2.0
subdir-ccflags-y += -I$(src)/..

obj-$(CONFIG_TEXTLCD_SIM) += sim/
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += model/ stack/ unit/
