// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files message, alert and row0 to row3.
 *
 * sysfs cuts a long write into pages. These are binary attributes because only
 * those are told the file and the offset, which show that a page is not the first.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "front.h"

/* The smallest page size, and stdio's buffer size. A write of a multiple may be continued. */
#define PIECE_BYTES	SZ_4K

/* In place of a row's number: all rows of the alert */
#define ALERT		(TEXTLCD_ALL_ROWS - 1)

static struct textlcd_misc *front_of(struct kobject *kobj)
{
	return to_textlcd_misc(dev_get_drvdata(kobj_to_dev(kobj)));
}

/* Needs the lock. */
static int check_row(const struct textlcd_display *display, int row)
{
	if (display->gone)
		return -ENODEV;

	return row < display->screen.shape.rows ? 0 : -EINVAL;
}

static ssize_t textlcd_rows_read(struct file *file, struct kobject *kobj,
				 TEXTLCD_BIN_CONST struct bin_attribute *attr, char *buf,
				 loff_t offset, size_t count)
{
	struct textlcd_display *display = front_of(kobj)->display;
	int row = (long)attr->private;
	ssize_t ret;
	u8 *text;

	text = kmalloc(TEXTLCD_MESSAGE_SIZE, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	mutex_lock(&display->lock);
	ret = check_row(display, row);
	if (!ret && row != ALERT)
		ret = textlcd_message_read(&display->screen, row, text);
	else if (!ret && display->alert)
		ret = textlcd_message_read(display->alert, TEXTLCD_ALL_ROWS, text);
	mutex_unlock(&display->lock);

	if (ret > 0)
		ret = memory_read_from_buffer(buf, count, &offset, text, ret);
	kfree(text);

	return ret;
}

/* The place of @file among @records, or else of the last one. */
static int find_record(const struct textlcd_unfinished *records, const struct file *file)
{
	int i = 0;

	while (i < TEXTLCD_UNFINISHED - 1 && records[i].file != file)
		i++;

	return i;
}

static int begin_message(struct textlcd_misc *front, struct textlcd_message *message, int row,
			 loff_t offset)
{
	struct textlcd_display *display = front->display;
	int err;

	/* Unbuffered Python writes a line's end by itself, and bash writes each line. */
	if (offset && !front->pieces_hinted) {
		front->pieces_hinted = true;
		dev_info(display->dev,
			 "each write() to message, alert or a row replaces the last; if text is lost, write it in one piece or use the textlcd command\n");
	}

	if (row != ALERT) {
		textlcd_end_boot_message(display);
		textlcd_message_begin(message, &display->screen, row);
		return 0;
	}

	err = textlcd_alert_begin(display);
	if (!err)
		textlcd_message_begin(message, display->alert, TEXTLCD_ALL_ROWS);

	return err;
}

static int textlcd_rows_change(struct textlcd_misc *front, const struct file *file, int row,
			       const u8 *bytes, loff_t offset, size_t count)
{
	struct textlcd_unfinished *records = front->unfinished, *own;
	struct textlcd_display *display = front->display;
	bool last = count % PIECE_BYTES;
	struct textlcd_message message;
	struct textlcd_screen *screen;
	int err;

	guard(mutex)(&display->lock);
	err = check_row(display, row);
	own = &records[find_record(records, file)];
	message = own->message;
	if (!err && (own->file != file || own->offset != offset))
		err = begin_message(front, &message, row, offset);
	if (own->file == file)
		own->file = NULL;
	if (err)
		return err;

	/* The alert may have ended since the last piece. */
	screen = row == ALERT ? display->alert : &display->screen;
	if (screen)
		textlcd_message_add(&message, &display->encoding, screen, bytes, count, last);
	if (screen && row == ALERT && last && textlcd_screen_is_blank(screen))
		textlcd_alert_end(display);

	if (!last) {
		/* This fills the first gap, or pushes the oldest out. */
		memmove(records + 1, records, find_record(records, NULL) * sizeof(*records));
		*records = (struct textlcd_unfinished) { file, offset + count, message };
	}

	textlcd_hint_at_encoding(front, &message.parser);
	textlcd_commit(display);

	return 0;
}

static ssize_t textlcd_rows_write(struct file *file, struct kobject *kobj,
				  TEXTLCD_BIN_CONST struct bin_attribute *attr, char *buf,
				  loff_t offset, size_t count)
{
	struct textlcd_misc *front = front_of(kobj);
	int err;

	err = textlcd_rows_change(front, file, (long)attr->private, buf, offset, count);
	if (err)
		return err;

	err = textlcd_wait(front->display, TEXTLCD_WAIT_CHANGE);
	if (err)
		return err;

	return count;
}

/* They hold the screen's text, so they are as private as /dev/lcd. */
#define ROWS_ATTR(file_name, row)				\
	(&(struct bin_attribute) {				\
		.attr = { .name = file_name, .mode = 0600 },	\
		.private = (void *)(row),			\
		.read = textlcd_rows_read,			\
		.write = textlcd_rows_write,			\
	})

static TEXTLCD_BIN_CONST struct bin_attribute *textlcd_rows_attrs[] = {
	ROWS_ATTR("alert", (long)ALERT),
	ROWS_ATTR("message", (long)TEXTLCD_ALL_ROWS),
	ROWS_ATTR("row0", 0L),
	ROWS_ATTR("row1", 1L),
	ROWS_ATTR("row2", 2L),
	ROWS_ATTR("row3", 3L),
	NULL
};

const struct attribute_group textlcd_rows_group = {
	.bin_attrs = textlcd_rows_attrs,
};
