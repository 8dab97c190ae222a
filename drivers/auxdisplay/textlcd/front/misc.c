// SPDX-License-Identifier: GPL-2.0
/* Names a display, and registers /dev/lcd with its sysfs files. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "../compat.h"
#include "front.h"

static DEFINE_IDA(textlcd_ids);

/* A device that new_device makes has no node to carry its number. */
static char *textlcd_numbers = "";
module_param_named(numbers, textlcd_numbers, charp, 0600);
MODULE_PARM_DESC(numbers, "N of /dev/lcdN by device, as in 1-0027=1,1-003f=2");

static void textlcd_take_listed_number(struct textlcd_display *display)
{
	const char *name = dev_name(display->dev);
	size_t length = strlen(name);
	u8 number;

	kernel_param_lock(THIS_MODULE);
	/* The list is NULL after a write that ran out of memory. */
	for (const char *entry = textlcd_numbers; entry; entry = strchr(entry, ',')) {
		entry += *entry == ',';
		if (!strncmp(entry, name, length) && sscanf(entry + length, "=%hhu", &number) == 1)
			display->id = number;
	}
	kernel_param_unlock(THIS_MODULE);
}

static void textlcd_remove_chardev(void *data)
{
	struct textlcd_misc *front = data;
	struct textlcd_display *display = front->display;

	/* From here on, open files must not use @front. */
	scoped_guard(mutex, &display->lock) {
		display->gone = true;
		display->sysfs = NULL;
	}
	misc_deregister(&front->misc);
	ida_free(&textlcd_ids, display->id);
}

static int textlcd_register_misc(struct textlcd_misc *front, unsigned int first_id)
{
	struct textlcd_display *display = front->display;
	int err;

	display->id = ida_alloc_min(&textlcd_ids, first_id, GFP_KERNEL);
	if (display->id < 0)
		return display->id;

	if (display->id)
		snprintf(display->name, sizeof(display->name), "lcd%d", display->id);
	else
		strscpy(display->name, "lcd", sizeof(display->name));

	front->misc = (struct miscdevice) {
		.minor = display->id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = display->name,
		.fops = &textlcd_fops,
		.parent = display->dev,
		.groups = textlcd_groups,
	};

	err = misc_register(&front->misc);
	if (err)
		ida_free(&textlcd_ids, display->id);

	return err;
}

int devm_textlcd_add_chardev(struct textlcd_display *display)
{
	struct device *dev = display->dev;
	struct textlcd_misc *front;
	int err;

	front = devm_kzalloc(dev, sizeof(*front), GFP_KERNEL);
	if (!front)
		return -ENOMEM;

	front->display = display;
	textlcd_log_limit_init(&front->utf16_limit);

	textlcd_take_listed_number(display);
	err = textlcd_register_misc(front, display->id);
	/* charlcd may have /dev/lcd for a display of its own. */
	if (err == -EBUSY && !display->id)
		err = textlcd_register_misc(front, 1);
	if (err)
		return dev_err_probe(dev, err, "cannot add the device file\n");

	scoped_guard(mutex, &display->lock)
		display->sysfs = &front->misc.this_device->kobj;

	return devm_add_action_or_reset(dev, textlcd_remove_chardev, front);
}
