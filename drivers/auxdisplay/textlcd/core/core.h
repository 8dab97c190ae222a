/* SPDX-License-Identifier: GPL-2.0 */
/* A display's whole state. Front ends see only @display, and hardware.c and below none of it. */
#ifndef TEXTLCD_CORE_H
#define TEXTLCD_CORE_H

#include <linux/container_of.h>
#include <linux/kref.h>
#include <linux/notifier.h>

#include "../chip/geometry.h"
#include "../display.h"
#include "hardware.h"
#include "timeouts.h"
#include "worker.h"

/* What the panel is left with at reboot, halt, power-off and unbind */
enum textlcd_on_shutdown {
	TEXTLCD_SHUTDOWN_MESSAGE,
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_OFF,
};

/* One display */
struct textlcd {
	struct textlcd_display display;	/* what the front ends see */
	struct kref ref;		/* held by the bound device and by each open file */
	const struct textlcd_variant *variant;	/* what its compatible implies */
	struct textlcd_geometry node_geometry;	/* the size that its node gives */
	bool hotplug;			/* the panel may be unplugged and plugged in at any time */
	struct notifier_block reboot;	/* shows the shutdown message */

	/* The display's lock guards these, down to @worker. */
	struct textlcd_geometry geometry;	/* its size now */
	/* The values of those settings that are not part of the screen */
	u32 settings[TEXTLCD_SETTINGS];
	bool suspended;			/* the system is asleep, so the panel is kept dark */
	bool booting;			/* the boot message is still there */
	struct textlcd_timeouts timeouts;
	struct textlcd_worker worker;	/* takes the screen to the hardware */

	/* The worker's alone, while it runs; not to be used after unbind */
	struct textlcd_hardware hardware;
};

static inline struct textlcd *to_textlcd(struct textlcd_display *display)
{
	return container_of(display, struct textlcd, display);
}

/* properties.c and settings.c */
int textlcd_read_properties(struct textlcd *lcd);
int textlcd_read_settings(struct textlcd *lcd);

/* banners.c */
void textlcd_banner_boot(struct textlcd *lcd);
void textlcd_banner_last(struct textlcd *lcd, const char *text, const char *brief, bool reboot);

/* snapshot.c */
void textlcd_take_snapshot(struct textlcd *lcd);

#endif
