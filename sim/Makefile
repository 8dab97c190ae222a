# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

textlcd-sim-y := board.o chip.o counters.o debugfs.o fault.o glass.o lines.o \
		 oscillator.o panel.o pins.o registers.o strobe.o traffic.o wiring.o \
		 board-files.o inspect.o power.o wires.o words.o
textlcd-sim-y += chip-ac780s.o chip-aip31068.o chip-hd44780.o chip-st7032.o \
		 chip-us2066.o chip-ws0010.o
textlcd-sim-y += control-byte.o mcp23008.o pcf8574.o
textlcd-sim-y += dfrobot.o ktd2026.o pca9633.o sn3193.o
textlcd-sim-$(CONFIG_GPIOLIB) += gpio.o
textlcd-sim-$(CONFIG_SPI_MASTER) += spi.o
textlcd-sim-$(CONFIG_PWM) += pwm.o
textlcd-sim-$(CONFIG_REGULATOR) += regulator.o
textlcd-sim-$(CONFIG_I2C) += i2c.o
textlcd-sim-$(CONFIG_IIO) += dac.o

# For the driver's compat.h: in a kernel tree, the driver is one folder up.
ccflags-y += -I$(src)/..
