/* SPDX-License-Identifier: GPL-2.0 */
/* The front ends. Each offers a display to user space until its device is unbound. */
#ifndef TEXTLCD_FRONT_H
#define TEXTLCD_FRONT_H

#include <linux/container_of.h>
#include <linux/miscdevice.h>

#include "../display.h"
#include "../text/message.h"

/* Enough for a long write to every row, to message and to alert at once, and two more. */
#define TEXTLCD_UNFINISHED	8

/* A message whose write may have been cut short by sysfs */
struct textlcd_unfinished {
	/* Its writer, or NULL. It may be closed by now, so it is only compared. */
	const struct file *file;
	loff_t offset;	/* where that file's next write would be */
	struct textlcd_message message;
};

/*
 * The device behind /dev/lcd and its folder in sysfs. The display's lock guards the hints and
 * @unfinished. The struct is freed at unbind, so an open file may use it only while the display is
 * not gone.
 */
struct textlcd_misc {
	struct miscdevice misc;
	struct textlcd_display *display;
	bool encoding_hinted;			/* the log has the hint about the encoding */
	bool pieces_hinted;			/* and the one about writing a message in pieces */
	/* For the files message, alert and row0 to row3; the latest first */
	struct textlcd_unfinished unfinished[TEXTLCD_UNFINISHED];
	struct ratelimit_state utf16_limit;	/* keeps refused files from flooding the log */
};

static inline struct textlcd_misc *to_textlcd_misc(struct miscdevice *misc)
{
	return container_of(misc, struct textlcd_misc, misc);
}

int devm_textlcd_add_chardev(struct textlcd_display *display);
int devm_textlcd_add_led(struct textlcd_display *display);

#ifdef CONFIG_TEXTLCD_TTY
int devm_textlcd_add_tty(struct textlcd_display *display);
void textlcd_tty_resize(struct textlcd_display *display);
#else
static inline int devm_textlcd_add_tty(struct textlcd_display *display)
{
	return 0;
}

static inline void textlcd_tty_resize(struct textlcd_display *display)
{
}
#endif

void textlcd_hint_at_encoding(struct textlcd_misc *front, const struct textlcd_parser *parser);

extern const struct attribute_group textlcd_rows_group;
extern const struct file_operations textlcd_fops;
extern const struct attribute_group *textlcd_groups[];

#endif
