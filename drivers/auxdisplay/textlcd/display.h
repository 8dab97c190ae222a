/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The contract between the core and a front end, such as /dev/lcd or sysfs.
 *
 * A front end takes the display's lock, gives up if the display is gone, changes
 * the screen or a setting, and commits. The change then goes to the panel in the
 * background. Once it has dropped the lock, the front end may wait for that.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/types.h>

#include "text/parser.h"
#include "text/screen.h"

struct device;
struct kobject;
struct tty_port;

/**
 * struct textlcd_display - one display, as its front ends see it
 * @dev: the bound device. It, @controller, @bus and @label are invalid once @gone.
 * @controller: the controller's name
 * @bus: the bus's name
 * @label: its node's label, or NULL
 * @id: 0 for /dev/lcd, n for /dev/lcdn. Until that file is made, the lowest that it may get.
 * @name: of that file
 * @lock: guards the fields below, the settings, and the parser of each writer.
 *	Never held across the bus, or a copy to or from user space.
 * @gone: unbound, or the system is going down. Nothing may be changed any more.
 * @failed: the last attempt to reach the hardware failed. Only the core writes this.
 * @sysfs: the folder whose file "status" reports each change of @failed to poll(), or NULL
 * @tty: its terminal's port, or NULL while it has none
 * @encoding: of the text that is written
 * @screen: what the writers have asked for
 * @alert: what covers @screen on the glass for now, or NULL
 */
struct textlcd_display {
	struct device *dev;
	const char *controller;
	const char *bus;
	const char *label;
	int id;
	char name[16];

	struct mutex lock; /* see above */
	bool gone;
	bool failed;
	struct kobject *sysfs;
	struct tty_port *tty;
	struct textlcd_encoding encoding;
	struct textlcd_screen screen;
	struct textlcd_screen *alert;
};

/* The settings that are a number, or one of a few words. core/settings.c has their limits. */
enum textlcd_setting {
	TEXTLCD_SETTING_ALERT_MS,
	TEXTLCD_SETTING_BACKLIGHT,
	TEXTLCD_SETTING_BACKLIGHT_COLOR,
	TEXTLCD_SETTING_CLEAR_DELAY_MS,
	TEXTLCD_SETTING_CLOCK_HZ,
	TEXTLCD_SETTING_CONTRAST,
	TEXTLCD_SETTING_IDLE_TIMEOUT_MS,
	TEXTLCD_SETTING_ON_SHUTDOWN,
	TEXTLCD_SETTING_OVERFLOW,
	TEXTLCD_SETTING_REFRESH_MS,
	TEXTLCD_SETTING_ROM,
	TEXTLCD_SETTING_SCROLL,
	TEXTLCD_SETTING_SCROLL_STEP_MS,
	TEXTLCD_SETTINGS
};

/**
 * enum textlcd_wait - why a front end waits for the panel
 * @TEXTLCD_WAIT_SYNC: for fsync(). Everything is shown at once, a clear too.
 * @TEXTLCD_WAIT_CLOSE: for close(). A delayed clear stays delayed.
 * @TEXTLCD_WAIT_RELEASE: after the last close() of a file. If text has followed its
 *	clear, the other rows go blank now. Otherwise this does not wait.
 * @TEXTLCD_WAIT_CHANGE: for one change, such as a setting
 * @TEXTLCD_WAIT_TRIGGER: for a change that may come from an LED trigger. It does not
 *	start the update early, and does not wait for a bus that is down.
 */
enum textlcd_wait {
	TEXTLCD_WAIT_SYNC,
	TEXTLCD_WAIT_CLOSE,
	TEXTLCD_WAIT_RELEASE,
	TEXTLCD_WAIT_CHANGE,
	TEXTLCD_WAIT_TRIGGER,
};

/* With the lock held */
void textlcd_commit(struct textlcd_display *display);
void textlcd_end_boot_message(struct textlcd_display *display);
int textlcd_alert_begin(struct textlcd_display *display);
void textlcd_alert_end(struct textlcd_display *display);
size_t textlcd_read(struct textlcd_display *display, u8 text[TEXTLCD_TEXT_SIZE]);
int textlcd_resize(struct textlcd_display *display, unsigned int cols, unsigned int rows,
		   bool split);
u32 textlcd_setting_get(struct textlcd_display *display, enum textlcd_setting setting);
int textlcd_setting_set(struct textlcd_display *display, enum textlcd_setting setting, u32 value);

/* Without the lock */
int textlcd_wait(struct textlcd_display *display, enum textlcd_wait why);
void textlcd_get(struct textlcd_display *display);
void textlcd_put(struct textlcd_display *display);
bool textlcd_setting_exists(struct textlcd_display *display, enum textlcd_setting setting);
const char * const *textlcd_setting_words(enum textlcd_setting setting);
int textlcd_encoding_load(struct textlcd_encoding *encoding, const char *name);

/* For a message that a user or a loose wire can cause again and again: five in ten minutes. */
static inline void textlcd_log_limit_init(struct ratelimit_state *limit)
{
	ratelimit_state_init(limit, 600 * HZ, 5);
	/* Without this flag the limiter would log lines of its own. */
	ratelimit_set_flags(limit, RATELIMIT_MSG_ON_RELEASE);
}

#endif
