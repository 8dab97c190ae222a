// SPDX-License-Identifier: GPL-2.0
/* The system calls on /dev/lcd. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/ratelimit.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../compat.h"
#include "front.h"

/* A write of up to this much is applied as one step. */
#define STEP_BYTES	4096

/* One open file */
struct textlcd_file {
	struct textlcd_display *display;	/* its display, with a reference */
	struct textlcd_misc *front;	/* its device; not to be used once the display is gone */
	struct textlcd_parser parser;	/* its half-written sequence or character */
	struct mutex read_lock;	/* guards @text and @length; taken before the display's lock */
	size_t length;			/* of @text, or 0 before the first read */
	/* The screen when reading began, so that short reads add up to one screen */
	u8 text[TEXTLCD_TEXT_SIZE];
};

static int textlcd_open(struct inode *inode, struct file *file)
{
	/* The misc core holds its lock, so the device cannot be freed meanwhile. */
	struct textlcd_misc *front = to_textlcd_misc(file->private_data);
	struct textlcd_display *display = front->display;
	struct textlcd_file *client;

	guard(mutex)(&display->lock);
	if (display->gone)
		return -ENODEV;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	if (file->f_mode & FMODE_WRITE)
		textlcd_end_boot_message(display);

	textlcd_get(display);
	client->display = display;
	client->front = front;
	mutex_init(&client->read_lock);
	file->private_data = client;

	return 0;
}

/* Log once that @parser met text in another encoding. Needs the display's lock. */
void textlcd_hint_at_encoding(struct textlcd_misc *front, const struct textlcd_parser *parser)
{
	if (!parser->saw_invalid || front->encoding_hinted)
		return;

	front->encoding_hinted = true;
	dev_info(front->display->dev,
		 "bytes that are not UTF-8 show as ROM codes; see /sys/class/misc/%s/encoding\n",
		 front->display->name);
}

static int textlcd_write_step(struct textlcd_file *client, const u8 *bytes, size_t count)
{
	struct textlcd_display *display = client->display;
	bool was_refused;
	int err;

	guard(mutex)(&display->lock);
	if (display->gone)
		return -ENODEV;

	was_refused = client->parser.state == TEXTLCD_PARSE_REFUSED;
	err = textlcd_parse(&client->parser, &display->encoding, &display->screen, bytes, count);
	if (!err) {
		textlcd_hint_at_encoding(client->front, &client->parser);
		textlcd_commit(display);
	} else if (!was_refused && __ratelimit(&client->front->utf16_limit)) {
		dev_warn(display->dev,
			 "refused a file in UTF-16; convert it with iconv -f UTF-16\n");
	}

	return err;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *client = iocb->ki_filp->private_data;
	size_t done = 0;
	u8 *bytes;
	int err;

	bytes = kmalloc(min_t(size_t, iov_iter_count(from), STEP_BYTES), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t wanted = min_t(size_t, iov_iter_count(from), STEP_BYTES);
		size_t count = wanted ? copy_from_iter(bytes, wanted, from) : 0;

		err = wanted && !count ? -EFAULT : textlcd_write_step(client, bytes, count);
		if (err)
			break;

		done += count;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(bytes);

	if (!done)
		return err;

	err = iocb_is_dsync(iocb) ? textlcd_wait(client->display, TEXTLCD_WAIT_SYNC) : 0;

	return err ?: done;
}

static ssize_t textlcd_read_text(struct textlcd_file *client, loff_t *offset, struct iov_iter *to)
{
	struct textlcd_display *display = client->display;
	size_t count;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		if (!*offset || !client->length)
			client->length = textlcd_read(display, client->text);
	}

	if (*offset >= client->length || !iov_iter_count(to))
		return 0;

	count = copy_to_iter(client->text + *offset, client->length - *offset, to);
	*offset += count;

	return count ?: -EFAULT;
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct textlcd_file *client = iocb->ki_filp->private_data;
	ssize_t ret;

	if (mutex_lock_killable(&client->read_lock))
		return -EINTR;

	ret = textlcd_read_text(client, &iocb->ki_pos, to);
	mutex_unlock(&client->read_lock);

	return ret;
}

/* End a half-written character. Returns true if that changed the screen. */
static bool textlcd_settle(struct textlcd_file *client)
{
	struct textlcd_display *display = client->display;

	guard(mutex)(&display->lock);
	if (display->gone ||
	    !textlcd_parse_settle(&client->parser, &display->encoding, &display->screen))
		return false;

	textlcd_hint_at_encoding(client->front, &client->parser);
	textlcd_commit(display);

	return true;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *client = file->private_data;

	textlcd_settle(client);

	return textlcd_wait(client->display, TEXTLCD_WAIT_SYNC);
}

/*
 * flush() runs on every close(), a forked child's too, so it must not end a
 * half-written UTF-8 character. release() does that.
 */
static int textlcd_flush(struct file *file, fl_owner_t id)
{
	struct textlcd_file *client = file->private_data;

	return file->f_mode & FMODE_WRITE ? textlcd_wait(client->display, TEXTLCD_WAIT_CLOSE) : 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *client = file->private_data;

	if (textlcd_settle(client))
		textlcd_wait(client->display, TEXTLCD_WAIT_CLOSE);
	if (file->f_mode & FMODE_WRITE)
		textlcd_wait(client->display, TEXTLCD_WAIT_RELEASE);

	textlcd_put(client->display);
	mutex_destroy(&client->read_lock);
	kfree(client);

	return 0;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.write_iter = textlcd_write_iter,
	.read_iter = textlcd_read_iter,
	.splice_write = iter_file_splice_write,
	.splice_read = copy_splice_read,
	.llseek = default_llseek,
	.fsync = textlcd_fsync,
	.flush = textlcd_flush,
	.release = textlcd_release,
};
