# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

textlcd-sim-y := main.o words.o
textlcd-sim-y += $(addprefix chips/,chip.o counters.o glass.o oscillator.o pins.o power.o strobe.o)
textlcd-sim-y += $(addprefix chips/,ac780s.o aip31068.o hd44780.o st7032.o us2066.o ws0010.o)
textlcd-sim-y += $(addprefix chips/,control-byte.o mcp23008.o pcf8574.o)
textlcd-sim-y += $(addprefix chips/,dfrobot.o ktd2026.o pca9633.o sn3193.o)
textlcd-sim-y += $(addprefix board/,board-files.o fault.o inspect.o panel-files.o panels.o)
textlcd-sim-y += $(addprefix board/,registers.o wiring.o)
textlcd-sim-y += $(addprefix buses/,lines.o traffic.o wires.o)
textlcd-sim-$(CONFIG_GPIOLIB) += buses/gpio.o
textlcd-sim-$(CONFIG_SPI_MASTER) += buses/spi.o
textlcd-sim-$(CONFIG_PWM) += buses/pwm.o
textlcd-sim-$(CONFIG_REGULATOR) += buses/regulator.o
textlcd-sim-$(CONFIG_I2C) += buses/i2c.o
textlcd-sim-$(CONFIG_IIO) += buses/dac.o

# For the driver's compat.h: in a kernel tree, the driver is one folder up.
ccflags-y += -I$(src)/..
