// SPDX-License-Identifier: GPL-2.0
/* Whether the bus works, for the status file and the log. Callers hold the display's lock. */

#include <linux/device.h>
#include <linux/ratelimit.h>
#include <linux/sysfs.h>

#include "core.h"

/* Note how an attempt ended. An outage gets one line in the log, however long it lasts. */
void textlcd_status_set(struct textlcd *lcd, int err)
{
	struct textlcd_display *display = &lcd->display;

	if (display->failed == !!err)
		return;

	display->failed = err;
	if (err && __ratelimit(&lcd->worker.error_limit))
		dev_err(display->dev, "bus error (%pe); keeping the text and retrying\n",
			ERR_PTR(err));
	if (display->sysfs)
		sysfs_notify(display->sysfs, NULL, "status");
}
