// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7032, and the ST7036, which can also drive three lines.
 *
 * They make the LCD's drive voltage themselves, so the glass is blank until
 * that is set up. The instructions for it are in instruction table 1, in place of
 * the shift and the CGRAM address. So each hook ends in table 0.
 *
 * Datasheets: Sitronix ST7032 and ST7036; Electronic Assembly's DOG-M series.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "chip.h"
#include "instructions.h"

#define ST7032_FUNCTION_TABLE_1		BIT(0)

#define ST7032_BIAS			0x14
#define ST7032_BIAS_QUARTER		BIT(3)
#define ST7036_BIAS_THREE_LINES		BIT(0)
#define ST7032_POWER			0x50
#define ST7032_POWER_BOOSTER		BIT(2)
#define ST7032_FOLLOWER_ON		0x68
#define ST7032_CONTRAST			0x70

#define ST7032_MAX_CONTRAST		63
#define ST7032_MAX_BOOSTED_MV		3500
#define ST7032_USUAL_DRIVE_MV		4500

enum st7032_option {
	ST7032_SUPPLY_MV,
	ST7032_FOLLOWER_RATIO,
	ST7032_QUARTER_BIAS,
};

static void st7032_select_table(struct textlcd_run *run, const struct textlcd_modes *modes,
				u8 table)
{
	textlcd_add_command(run, textlcd_hd44780_function(modes, false) | table);
}

/* The upper two bits of the contrast share an instruction with the booster. */
static void st7032_add_contrast(struct textlcd_run *run, const struct textlcd_config *config,
				const struct textlcd_modes *modes)
{
	unsigned int contrast = DIV_ROUND_CLOSEST(modes->contrast * ST7032_MAX_CONTRAST, 100);
	bool booster = config->options[ST7032_SUPPLY_MV] <= ST7032_MAX_BOOSTED_MV;
	u8 power = ST7032_POWER | (booster ? ST7032_POWER_BOOSTER : 0);

	textlcd_add_command(run, ST7032_CONTRAST | (contrast & 0x0f));
	textlcd_add_command(run, power | contrast >> 4);
}

static void st7032_set_contrast(struct textlcd_run *run, const struct textlcd_config *config,
				const struct textlcd_modes *modes)
{
	st7032_select_table(run, modes, ST7032_FUNCTION_TABLE_1);
	st7032_add_contrast(run, config, modes);
	st7032_select_table(run, modes, 0);
}

/* The drive is VDD * (contrast + 36) / 100 * gain. With the booster off, it cannot pass VDD. */
static unsigned int st7032_fit_contrast(const struct textlcd_config *config)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	unsigned int gain = gain_percent[config->options[ST7032_FOLLOWER_RATIO]];
	unsigned int supply_mv = config->options[ST7032_SUPPLY_MV];
	int contrast = ST7032_USUAL_DRIVE_MV * 100 * 100 / (supply_mv * gain) - 36;

	if (supply_mv <= ST7032_MAX_BOOSTED_MV)
		return config->chip->default_contrast;

	contrast = clamp(contrast, 0, ST7032_MAX_CONTRAST);

	return DIV_ROUND_CLOSEST(contrast * 100, ST7032_MAX_CONTRAST);
}

static void st7032_set_up(struct textlcd_run *run, const struct textlcd_config *config,
			  const struct textlcd_modes *modes, bool cold)
{
	u8 function = textlcd_hd44780_function(modes, false);
	u8 bias = ST7032_BIAS;

	if (config->options[ST7032_QUARTER_BIAS])
		bias |= ST7032_BIAS_QUARTER;
	if (modes->lines == 3)
		bias |= ST7036_BIAS_THREE_LINES;

	/* The bias instruction also sets an ST7032's oscillator, which noise may have slowed. */
	textlcd_add_timed(run, function, TEXTLCD_DELAY_SETUP);
	textlcd_add_timed(run, function | ST7032_FUNCTION_TABLE_1, TEXTLCD_DELAY_SETUP);
	textlcd_add_timed(run, bias, TEXTLCD_DELAY_SETUP);
	st7032_add_contrast(run, config, modes);
	textlcd_add_timed(run, ST7032_FOLLOWER_ON | config->options[ST7032_FOLLOWER_RATIO],
			  cold ? TEXTLCD_DELAY_START : TEXTLCD_DELAY_COMMAND);
	st7032_select_table(run, modes, 0);
}

#define ST7032_COMMON(ratio)							\
	.typical_hz = 380000,							\
	.slowest_hz = 350000,							\
	.times = {								\
		[TEXTLCD_DELAY_DATA] = { 26500 },				\
		[TEXTLCD_DELAY_COMMAND] = { 26500 },				\
		[TEXTLCD_DELAY_SETUP] = { 40000 },				\
		[TEXTLCD_DELAY_HOME] = { 1085000, TEXTLCD_HOME_NS },		\
		[TEXTLCD_DELAY_CLEAR] = { 1085000, TEXTLCD_HOME_NS },		\
		[TEXTLCD_DELAY_START] = { 0, 200000000 },			\
	},									\
	.power_on_ms = 50,							\
	.options = {								\
		[ST7032_SUPPLY_MV] = TEXTLCD_SUPPLY_OPTION,			\
		[ST7032_FOLLOWER_RATIO] = { "sitronix,follower-ratio", 0, 7, ratio },	\
		[ST7032_QUARTER_BIAS] = { "sitronix,quarter-bias" },		\
	},									\
	.set_up = st7032_set_up,						\
	.fit_contrast = st7032_fit_contrast,					\
	.set_contrast = st7032_set_contrast

/* The defaults give 4.5 V from 3.3 V, as an AQM0802 wants. */
const struct textlcd_chip textlcd_st7032 = {
	ST7032_COMMON(4),
	.memory = { [1] = TEXTLCD_ONE_LINE_OF_80, [2] = TEXTLCD_TWO_LINES_OF_40 },
	.usual_cols = 8,
	.default_contrast = 51,
};

/* The same for a Display-o-Tron. */
const struct textlcd_chip textlcd_st7036 = {
	ST7032_COMMON(3),
	.memory = { [1] = TEXTLCD_ONE_LINE_OF_80, [2] = TEXTLCD_TWO_LINES_OF_40,
		    [3] = { 16, 0x10 } },
	.usual_rows = 3,
	.default_contrast = 63,
};
