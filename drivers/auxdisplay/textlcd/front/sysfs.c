// SPDX-License-Identifier: GPL-2.0
/* The settings in /sys/class/misc/lcd/. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "front.h"

#define WORD_SIZE	16

struct textlcd_setting_attribute {
	struct device_attribute attr;
	enum textlcd_setting setting;
};

static struct textlcd_display *display_of(struct device *dev)
{
	return to_textlcd_misc(dev_get_drvdata(dev))->display;
}

static enum textlcd_setting setting_of(struct attribute *attr)
{
	return container_of(attr, struct textlcd_setting_attribute, attr.attr)->setting;
}

/* The value in lower case, without its line end. */
static int parse_word(const char *buf, size_t count, char word[WORD_SIZE])
{
	while (count && isspace(buf[count - 1]))
		count--;
	if (count >= WORD_SIZE || memchr(buf, '\0', count))
		return -EINVAL;

	memcpy_and_pad(word, WORD_SIZE, buf, count, '\0');
	string_lower(word, word);

	return 0;
}

/* rrggbb, with or without the # that web colours have. */
static int parse_color(const char *word)
{
	u8 rgb[3];

	if (*word == '#')
		word++;
	if (strlen(word) != 2 * sizeof(rgb) || hex2bin(rgb, word, sizeof(rgb)))
		return -EINVAL;

	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

/* Returns the value, or -EINVAL. */
static int parse_setting(enum textlcd_setting setting, const char *buf, size_t count)
{
	const char * const *words = textlcd_setting_words(setting);
	char word[WORD_SIZE];
	int number;

	if (parse_word(buf, count, word))
		return -EINVAL;
	if (words)
		return match_string(words, -1, word);
	if (setting == TEXTLCD_SETTING_BACKLIGHT_COLOR)
		return parse_color(word);

	return kstrtoint(word, 10, &number) || number < 0 ? -EINVAL : number;
}

static ssize_t textlcd_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum textlcd_setting setting = setting_of(&attr->attr);
	const char * const *words = textlcd_setting_words(setting);
	struct textlcd_display *display = display_of(dev);
	u32 value;

	guard(mutex)(&display->lock);
	value = textlcd_setting_get(display, setting);
	if (setting == TEXTLCD_SETTING_BACKLIGHT_COLOR)
		return sysfs_emit(buf, "%06x\n", value);

	return words ? sysfs_emit(buf, "%s\n", words[value]) : sysfs_emit(buf, "%u\n", value);
}

static ssize_t textlcd_setting_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	enum textlcd_setting setting = setting_of(&attr->attr);
	struct textlcd_display *display = display_of(dev);
	int value = parse_setting(setting, buf, count);

	if (value < 0)
		return value;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		if (textlcd_setting_set(display, setting, value))
			return -EINVAL;
		textlcd_commit(display);
	}

	/* The setting is kept even if the bus is down; the status file reports that. */
	textlcd_wait(display, TEXTLCD_WAIT_CHANGE);

	return count;
}

#define SETTING_ATTR(name, id)							\
	(&((struct textlcd_setting_attribute) {					\
		__ATTR(name, 0644, textlcd_setting_show, textlcd_setting_store),	\
		TEXTLCD_SETTING_##id						\
	}).attr.attr)

static struct attribute *textlcd_setting_attrs[] = {
	SETTING_ATTR(alert_ms, ALERT_MS),
	SETTING_ATTR(backlight, BACKLIGHT),
	SETTING_ATTR(backlight_color, BACKLIGHT_COLOR),
	SETTING_ATTR(clear_delay_ms, CLEAR_DELAY_MS),
	SETTING_ATTR(clock_hz, CLOCK_HZ),
	SETTING_ATTR(contrast, CONTRAST),
	SETTING_ATTR(idle_timeout_ms, IDLE_TIMEOUT_MS),
	SETTING_ATTR(on_shutdown, ON_SHUTDOWN),
	SETTING_ATTR(overflow, OVERFLOW),
	SETTING_ATTR(refresh_ms, REFRESH_MS),
	SETTING_ATTR(rom, ROM),
	SETTING_ATTR(scroll, SCROLL),
	SETTING_ATTR(scroll_step_ms, SCROLL_STEP_MS),
	NULL
};

static umode_t textlcd_setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct textlcd_display *display = display_of(kobj_to_dev(kobj));

	return textlcd_setting_exists(display, setting_of(attr)) ? attr->mode : 0;
}

static const struct attribute_group textlcd_setting_group = {
	.attrs = textlcd_setting_attrs,
	.is_visible = textlcd_setting_is_visible,
};

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_display *display = display_of(dev);
	const struct textlcd_shape *shape = &display->screen.shape;

	guard(mutex)(&display->lock);

	return sysfs_emit(buf, "%ux%u%s\n", shape->cols, shape->rows, shape->split ? "-split" : "");
}

static ssize_t geometry_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct textlcd_display *display = display_of(dev);
	char word[WORD_SIZE], *rest = word;
	const char *width, *height;
	unsigned int cols, rows;

	if (parse_word(buf, count, word))
		return -EINVAL;

	width = strsep(&rest, "x");
	height = strsep(&rest, "-");
	if (!height || kstrtouint(width, 10, &cols) || kstrtouint(height, 10, &rows) ||
	    (rest && strcmp(rest, "split")))
		return -EINVAL;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		if (textlcd_resize(display, cols, rows, rest))
			return -EINVAL;
		textlcd_commit(display);
	}
	textlcd_tty_resize(display);
	textlcd_wait(display, TEXTLCD_WAIT_CHANGE);

	return count;
}
static DEVICE_ATTR_RW(geometry);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_display *display = display_of(dev);

	guard(mutex)(&display->lock);

	return sysfs_emit(buf, "%s\n", display->encoding.name);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct textlcd_display *display = display_of(dev);
	struct textlcd_encoding encoding;
	char word[WORD_SIZE];

	if (parse_word(buf, count, word) || textlcd_encoding_load(&encoding, word))
		return -EINVAL;

	guard(mutex)(&display->lock);
	display->encoding = encoding;

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", display_of(dev)->controller);
}
static DEVICE_ATTR_RO(controller);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", display_of(dev)->bus);
}
static DEVICE_ATTR_RO(bus);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_display *display = display_of(dev);

	guard(mutex)(&display->lock);

	return sysfs_emit(buf, "%s\n", display->failed ? "error" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", display_of(dev)->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_bus.attr,
	&dev_attr_controller.attr,
	&dev_attr_encoding.attr,
	&dev_attr_geometry.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	NULL
};

static umode_t textlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_label.attr && !display_of(kobj_to_dev(kobj))->label)
		return 0;

	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attr_is_visible,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	&textlcd_setting_group,
	&textlcd_rows_group,
	NULL
};
