// SPDX-License-Identifier: GPL-2.0
/* The settings that are a number or a word: their limits, for sysfs and the device tree alike. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core.h"

#define DEFAULT_ALERT_MS	3000
#define DEFAULT_CLEAR_DELAY_MS	200
#define DEFAULT_COLOR		0xffffff
#define DEFAULT_CONTRAST	60
#define DEFAULT_REFRESH_MS	5000

/* The values that one setting takes */
struct textlcd_limits {
	const char *property;	/* gives its value at probe */
	u32 min;
	u32 max;		/* only for a number */
	bool or_zero;		/* 0 is allowed as well, and means never */
	/* A name for each value and then NULL, or NULL if it is a number */
	const char * const *words;
};

static const char * const overflow_words[] = {
	[TEXTLCD_OVERFLOW_CLIP] = "clip",
	[TEXTLCD_OVERFLOW_WRAP] = "wrap",
	[TEXTLCD_OVERFLOW_MARQUEE] = "marquee",
	[TEXTLCD_OVERFLOW_WORDS] = "words",
	NULL
};

static const char * const shutdown_words[] = {
	[TEXTLCD_SHUTDOWN_MESSAGE] = "message",
	[TEXTLCD_SHUTDOWN_KEEP] = "keep",
	[TEXTLCD_SHUTDOWN_OFF] = "off",
	NULL
};

static const struct textlcd_limits setting_limits[TEXTLCD_SETTINGS] = {
	[TEXTLCD_SETTING_ALERT_MS]	 = { "hit,alert-ms", 0, 86400000 },
	[TEXTLCD_SETTING_BACKLIGHT]	 = { "hit,default-backlight-percent", 0, 100 },
	[TEXTLCD_SETTING_BACKLIGHT_COLOR] = { "hit,backlight-color", 0, 0xffffff },
	[TEXTLCD_SETTING_CLEAR_DELAY_MS] = { "hit,clear-delay-ms", 0, 2000 },
	[TEXTLCD_SETTING_CLOCK_HZ]	 = { "clock-frequency", 20000, 1000000 },
	[TEXTLCD_SETTING_CONTRAST]	 = { "hit,default-contrast-percent", 0, 100 },
	[TEXTLCD_SETTING_IDLE_TIMEOUT_MS] = { "hit,idle-timeout-ms", 0, 86400000 },
	[TEXTLCD_SETTING_ON_SHUTDOWN]	 = { "hit,on-shutdown", .words = shutdown_words },
	[TEXTLCD_SETTING_OVERFLOW]	 = { "hit,overflow", .words = overflow_words },
	[TEXTLCD_SETTING_REFRESH_MS]	 = { "hit,refresh-ms", 100, 3600000, .or_zero = true },
	[TEXTLCD_SETTING_ROM]		 = { "hit,character-rom", .words = textlcd_rom_names },
	[TEXTLCD_SETTING_SCROLL]	 = { "hit,scroll", 0, 1 },
	[TEXTLCD_SETTING_SCROLL_STEP_MS] = { "hit,scroll-step-ms", 20, 60000, .or_zero = true },
};

/* The name of each value and then NULL, or NULL if @setting is a number. */
const char * const *textlcd_setting_words(enum textlcd_setting setting)
{
	return setting_limits[setting].words;
}

/* False if the display lacks the hardware for @setting. */
bool textlcd_setting_exists(struct textlcd_display *display, enum textlcd_setting setting)
{
	const struct textlcd_hardware *hardware = &to_textlcd(display)->hardware;

	switch (setting) {
	case TEXTLCD_SETTING_BACKLIGHT:
		return textlcd_hardware_has_backlight(hardware);
	case TEXTLCD_SETTING_BACKLIGHT_COLOR:
		return hardware->leds.count == TEXTLCD_RGB_LEDS;
	case TEXTLCD_SETTING_CONTRAST:
		return textlcd_hardware_has_contrast(hardware);
	default:
		return true;
	}
}

u32 textlcd_setting_get(struct textlcd_display *display, enum textlcd_setting setting)
{
	const struct textlcd_screen *screen = &display->screen;
	struct textlcd *lcd = to_textlcd(display);

	switch (setting) {
	case TEXTLCD_SETTING_BACKLIGHT:
		if (screen->backlight && !textlcd_hardware_can_dim(&lcd->hardware))
			return 100;
		return screen->backlight;
	case TEXTLCD_SETTING_OVERFLOW:
		return screen->overflow;
	case TEXTLCD_SETTING_ROM:
		return screen->rom;
	case TEXTLCD_SETTING_SCROLL:
		return screen->scroll;
	case TEXTLCD_SETTING_SCROLL_STEP_MS:
		return screen->step_ms;
	default:
		return lcd->settings[setting];
	}
}

static u32 greatest(const struct textlcd_limits *limits)
{
	u32 last = 0;

	if (!limits->words)
		return limits->max;

	while (limits->words[last + 1])
		last++;

	return last;
}

static bool is_allowed(const struct textlcd *lcd, enum textlcd_setting setting, u32 value)
{
	const struct textlcd_limits *limits = &setting_limits[setting];
	unsigned long roms = lcd->variant->chip->roms;

	if (value < limits->min || value > greatest(limits))
		return !value && limits->or_zero;

	/* Most controllers have one ROM, and the setting only says which that is. */
	return setting != TEXTLCD_SETTING_ROM || !roms || (roms & BIT(value));
}

/* Returns 0, or -EINVAL for a value that @setting cannot have. */
int textlcd_setting_set(struct textlcd_display *display, enum textlcd_setting setting, u32 value)
{
	struct textlcd_screen *screen = &display->screen;
	struct textlcd *lcd = to_textlcd(display);

	if (!is_allowed(lcd, setting, value))
		return -EINVAL;

	switch (setting) {
	case TEXTLCD_SETTING_BACKLIGHT:
		textlcd_screen_set_backlight(screen, value);
		break;
	case TEXTLCD_SETTING_OVERFLOW:
		textlcd_screen_set_overflow(screen, value);
		break;
	case TEXTLCD_SETTING_ROM:
		screen->rom = value;
		break;
	case TEXTLCD_SETTING_SCROLL:
		textlcd_screen_set_scroll(screen, value);
		break;
	case TEXTLCD_SETTING_SCROLL_STEP_MS:
		screen->step_ms = value;
		break;
	default:
		lcd->settings[setting] = value;
	}

	return 0;
}

static int refuse_number(struct device *dev, const struct textlcd_limits *limits)
{
	return dev_err_probe(dev, -EINVAL, "%s must be %s%u to %u\n", limits->property,
			     limits->or_zero ? "0, or " : "", limits->min, limits->max);
}

static int refuse_word(struct textlcd *lcd, enum textlcd_setting setting)
{
	const struct textlcd_limits *limits = &setting_limits[setting];
	size_t length = 0;
	char list[96];

	for (u32 value = 0; limits->words[value]; value++)
		if (is_allowed(lcd, setting, value))
			length += scnprintf(list + length, sizeof(list) - length, " %s",
					    limits->words[value]);

	return dev_err_probe(lcd->display.dev, -EINVAL, "%s must be one of:%s\n", limits->property,
			     list);
}

static int read_setting(struct textlcd_display *display, enum textlcd_setting setting)
{
	const struct textlcd_limits *limits = &setting_limits[setting];
	struct device *dev = display->dev;
	const char *word = "";
	u32 value;

	if (!device_property_present(dev, limits->property))
		return 0;

	if (setting == TEXTLCD_SETTING_SCROLL)
		return textlcd_setting_set(display, setting, true);

	if (limits->words) {
		device_property_read_string(dev, limits->property, &word);
		value = match_string(limits->words, -1, word);
		if (textlcd_setting_set(display, setting, value))
			return refuse_word(to_textlcd(display), setting);

		return 0;
	}

	if (device_property_read_u32(dev, limits->property, &value) ||
	    textlcd_setting_set(display, setting, value))
		return refuse_number(dev, limits);

	return 0;
}

static void set_defaults(struct textlcd *lcd)
{
	const struct textlcd_variant *variant = lcd->variant;
	const char *backlight = setting_limits[TEXTLCD_SETTING_BACKLIGHT].property;
	struct textlcd_screen *screen = &lcd->display.screen;

	screen->rom = variant->rom;
	lcd->settings[TEXTLCD_SETTING_ALERT_MS] = DEFAULT_ALERT_MS;
	lcd->settings[TEXTLCD_SETTING_CLOCK_HZ] = variant->chip->slowest_hz;
	lcd->settings[TEXTLCD_SETTING_CONTRAST] = variant->chip->default_contrast ?:
						  DEFAULT_CONTRAST;
	if (variant->chip->fit_contrast)
		lcd->settings[TEXTLCD_SETTING_CONTRAST] =
			variant->chip->fit_contrast(&lcd->hardware.panel.config);
	lcd->settings[TEXTLCD_SETTING_BACKLIGHT_COLOR] = DEFAULT_COLOR;

	/* The kernel's hd44780 driver does not delay a clear, so its nodes do not either. */
	if (!variant->in_tree)
		lcd->settings[TEXTLCD_SETTING_CLEAR_DELAY_MS] = DEFAULT_CLEAR_DELAY_MS;
	/* A repair may flicker on an OLED, and an in-tree node may describe an OLED. */
	if (!variant->in_tree && !variant->chip->is_oled)
		lcd->settings[TEXTLCD_SETTING_REFRESH_MS] = DEFAULT_REFRESH_MS;

	/* The kernel's hd44780 driver lights the backlight for a moment, and leaves it off. */
	if (variant->in_tree && !device_property_present(lcd->display.dev, backlight)) {
		screen->flash = true;
		textlcd_screen_set_backlight(screen, 0);
	}
}

static int read_encoding(struct textlcd *lcd)
{
	const char *name = lcd->variant->in_tree ? "raw" : "utf8";
	struct device *dev = lcd->display.dev;

	if (device_property_present(dev, "hit,encoding") &&
	    device_property_read_string(dev, "hit,encoding", &name))
		name = "";

	if (textlcd_encoding_load(&lcd->display.encoding, name))
		return dev_err_probe(dev, -EINVAL,
				     "hit,encoding must be utf8, raw or a code page of this kernel\n");

	return 0;
}

/* Give each setting its first value. A property that cannot work gets one line in the log. */
int textlcd_read_settings(struct textlcd *lcd)
{
	set_defaults(lcd);

	for (enum textlcd_setting setting = 0; setting < TEXTLCD_SETTINGS; setting++) {
		int err = read_setting(&lcd->display, setting);

		if (err)
			return err;
	}

	return read_encoding(lcd);
}
