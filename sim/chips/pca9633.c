// SPDX-License-Identifier: GPL-2.0
/* The NXP PCA9633 that drives an RGB backlight. Its outputs 0 to 2 are blue, green and red. */
#include "panel.h"

enum sim_pca_register {
	MODE1, MODE2, PWM0, GRPPWM = PWM0 + 4, GRPFREQ, LEDOUT, ALLCALLADR = LEDOUT + 4, REGISTERS
};

enum sim_pca_output {
	OUTPUT_OFF, OUTPUT_ON, OUTPUT_PWM, OUTPUT_GROUP_PWM
};

#define CONTROL_INCREMENT	BIT(7)
#define CONTROL_REGISTER	GENMASK(3, 0)
#define MODE1_SLEEP		BIT(4)
#define MODE2_BLINK		BIT(5)
#define MODE2_INVERT		BIT(4)

/* The chip starts asleep, with every output off. */
static void sim_pca_reset(struct sim_panel *panel)
{
	panel->leds = (struct sim_led_state) {
		.reg = { [MODE1] = 0x11, [MODE2] = 0x05, [GRPPWM] = 0xff },
	};
}

/* A blinking output gives its level while it is lit. */
static int sim_pca_level(const struct sim_panel *panel, unsigned int color)
{
	unsigned int output = SIM_COLORS - 1 - color;
	const u8 *reg = panel->leds.reg;
	int level = reg[PWM0 + output];

	if (reg[MODE1] & MODE1_SLEEP)
		return 0;

	switch (reg[LEDOUT] >> 2 * output & 3) {
	case OUTPUT_OFF:
		level = 0;
		break;
	case OUTPUT_ON:
		level = U8_MAX;
		break;
	case OUTPUT_GROUP_PWM:
		if (!(reg[MODE2] & MODE2_BLINK))
			level = level * reg[GRPPWM] / U8_MAX;
		break;
	}

	return reg[MODE2] & MODE2_INVERT ? U8_MAX - level : level;
}

/* Returns the selected register, and moves on if the control byte asked for that. */
static unsigned int sim_pca_next(struct sim_led_state *pca)
{
	unsigned int reg = pca->pointer & CONTROL_REGISTER;

	if (pca->pointer & CONTROL_INCREMENT)
		pca->pointer = CONTROL_INCREMENT | (reg + 1) % REGISTERS;

	return reg;
}

static void sim_pca_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	unsigned int reg;

	if (!index) {
		panel->leds.pointer = byte;
		return;
	}

	reg = sim_pca_next(&panel->leds);
	if (reg < REGISTERS)
		panel->leds.reg[reg] = byte;
}

static u8 sim_pca_read(struct sim_panel *panel, ktime_t now)
{
	unsigned int reg = sim_pca_next(&panel->leds);

	return reg < REGISTERS ? panel->leds.reg[reg] : 0;
}

const struct sim_led_chip sim_pca9633 = {
	.name = "pca9633",
	.target = { .reset = sim_pca_reset, .write = sim_pca_write, .read = sim_pca_read },
	.level = sim_pca_level,
};
