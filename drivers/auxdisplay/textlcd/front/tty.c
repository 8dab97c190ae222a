// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCD0: the display as an output-only terminal.
 *
 * A tty's write() may not sleep, and the display's lock is a mutex. So write()
 * only queues the bytes. A work item parses them, as do close() and tcdrain().
 *
 * Each display has a tty driver of its own. With a shared one, a program that
 * kept a hung-up file open would also keep the next display of that number from
 * being opened.
 */

#include <linux/device.h>
#include <linux/kfifo.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "../text/terminal.h"
#include "front.h"

/* Room for a screenful with its sequences. A writer with more waits for the parser. */
#define QUEUE_BYTES	1024
#define PIECE_BYTES	128

/*
 * A display's terminal. Most displays' terminals are never opened, so @queue and @terminal are
 * allocated only then.
 */
struct textlcd_tty {
	/* Counts its users: the bound device, and the tty while it is open */
	struct tty_port port;
	struct textlcd_display *display;	/* with a reference */
	struct tty_driver *driver;		/* not to be used after unbind */
	struct work_struct work;		/* parses @queue */
	/* Guards @queue. The display's lock keeps its bytes in order on their way out. */
	spinlock_t lock;
	struct kfifo queue;			/* bytes that are written but not parsed */
	/* Its modes, which last from one open to the next. The display's lock guards it. */
	struct textlcd_terminal *terminal;
};

static struct textlcd_tty *to_textlcd_tty(struct tty_port *port)
{
	return container_of(port, struct textlcd_tty, port);
}

/* Parse all that was queued before the call. It takes one queueful at most, even under a flood. */
static void textlcd_tty_parse(struct textlcd_tty *front)
{
	struct textlcd_display *display = front->display;
	unsigned int count, total = 0;
	u8 piece[PIECE_BYTES];

	scoped_guard(mutex, &display->lock) {
		do {
			count = kfifo_out_spinlocked(&front->queue, piece, sizeof(piece),
						     &front->lock);
			if (count && !display->gone)
				textlcd_terminal_write(front->terminal, piece, count);
			total += count;
		} while (count && total < QUEUE_BYTES);

		if (total && !display->gone)
			textlcd_commit(display);
	}

	tty_port_tty_wakeup(&front->port);
}

static void textlcd_tty_work(struct work_struct *work)
{
	textlcd_tty_parse(container_of(work, struct textlcd_tty, work));
}

static textlcd_tty_ssize_t textlcd_tty_write(struct tty_struct *tty, const u8 *bytes,
					     textlcd_tty_size_t count)
{
	struct textlcd_tty *front = to_textlcd_tty(tty->port);

	count = kfifo_in_spinlocked(&front->queue, bytes, count, &front->lock);
	if (count)
		queue_work(system_dfl_wq, &front->work);

	return count;
}

static unsigned int textlcd_tty_chars_in_buffer(struct tty_struct *tty)
{
	struct textlcd_tty *front = to_textlcd_tty(tty->port);
	unsigned long flags;
	unsigned int count;

	spin_lock_irqsave(&front->lock, flags);
	count = kfifo_len(&front->queue);
	spin_unlock_irqrestore(&front->lock, flags);

	return count;
}

static unsigned int textlcd_tty_write_room(struct tty_struct *tty)
{
	return QUEUE_BYTES - textlcd_tty_chars_in_buffer(tty);
}

static void textlcd_tty_flush_buffer(struct tty_struct *tty)
{
	struct textlcd_tty *front = to_textlcd_tty(tty->port);
	unsigned long flags;

	/* A hangup calls this too, but a session's last words are to be shown. */
	if (test_bit(TTY_HUPPING, &tty->flags))
		return;

	spin_lock_irqsave(&front->lock, flags);
	kfifo_reset(&front->queue);
	spin_unlock_irqrestore(&front->lock, flags);
	tty_wakeup(tty);
}

/* The tty core has no way to report a bus error from here. sysfs has it, in status. */
static void textlcd_tty_drain(struct tty_struct *tty, enum textlcd_wait why)
{
	struct textlcd_tty *front = to_textlcd_tty(tty->port);

	textlcd_tty_parse(front);
	textlcd_wait(front->display, why);
}

static void textlcd_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	textlcd_tty_drain(tty, TEXTLCD_WAIT_SYNC);
}

static struct winsize textlcd_tty_size(struct textlcd_display *display)
{
	guard(mutex)(&display->lock);

	return (struct winsize) {
		.ws_row = display->screen.shape.rows,
		.ws_col = display->screen.shape.cols,
	};
}

static void textlcd_tty_follow_size(struct tty_struct *tty)
{
	struct winsize size;

	/* Of two callers, the one with the newer size must be the last to set it. */
	guard(mutex)(&tty->port->mutex);
	size = textlcd_tty_size(to_textlcd_tty(tty->port)->display);
	tty_do_resize(tty, &size);
}

/* Tell the programs on the terminal that the geometry has changed. Takes the display's lock. */
void textlcd_tty_resize(struct textlcd_display *display)
{
	struct tty_struct *tty = NULL;

	scoped_guard(mutex, &display->lock) {
		if (display->tty)
			tty = tty_port_tty_get(display->tty);
	}

	if (tty)
		textlcd_tty_follow_size(tty);
	tty_kref_put(tty);
}

/* TIOCSWINSZ cannot change the size of a panel. */
static int textlcd_tty_set_size(struct tty_struct *tty, struct winsize *wanted)
{
	struct winsize size = textlcd_tty_size(to_textlcd_tty(tty->port)->display);

	return wanted->ws_row == size.ws_row && wanted->ws_col == size.ws_col ? 0 : -EINVAL;
}

/* There is no file when the kernel itself opens a tty. */
static bool is_writer(const struct file *file)
{
	return !file || file->f_mode & FMODE_WRITE;
}

static int textlcd_tty_open(struct tty_struct *tty, struct file *file)
{
	struct textlcd_display *display = to_textlcd_tty(tty->port)->display;
	int err;

	/* First, so that an unbind either finds this tty to hang up, or is noticed below. */
	err = tty_port_open(tty->port, tty, file);
	if (err)
		return err;

	textlcd_tty_follow_size(tty);

	guard(mutex)(&display->lock);
	if (display->gone || !display->tty)
		return -ENODEV;

	if (is_writer(file))
		textlcd_end_boot_message(display);

	return 0;
}

static void textlcd_tty_close(struct tty_struct *tty, struct file *file)
{
	/*
	 * Other closers, open() and a hangup all need the tty's lock, and must not queue up
	 * behind a hung bus. Nothing of this close has happened yet, so it can be dropped.
	 */
	if (is_writer(file) && !tty_hung_up_p(file)) {
		tty_unlock(tty);
		textlcd_tty_drain(tty, TEXTLCD_WAIT_CLOSE);
		textlcd_wait(to_textlcd_tty(tty->port)->display, TEXTLCD_WAIT_RELEASE);
		tty_lock(tty);
	}

	tty_port_close(tty->port, tty, file);
}

static void textlcd_tty_hangup(struct tty_struct *tty)
{
	textlcd_tty_parse(to_textlcd_tty(tty->port));
	tty_port_hangup(tty->port);
}

static int textlcd_tty_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct textlcd_tty *front = driver->driver_state;
	int err;

	if (!kfifo_initialized(&front->queue) &&
	    kfifo_alloc(&front->queue, QUEUE_BYTES, GFP_KERNEL))
		return -ENOMEM;

	if (!front->terminal) {
		front->terminal = kmalloc(sizeof(*front->terminal), GFP_KERNEL);
		if (!front->terminal)
			return -ENOMEM;
		textlcd_terminal_init(front->terminal, &front->display->screen);
	}

	err = tty_port_install(&front->port, driver, tty);
	if (!err)
		tty_port_get(&front->port);

	return err;
}

static void textlcd_tty_cleanup(struct tty_struct *tty)
{
	tty_port_put(tty->port);
}

static const struct tty_operations textlcd_tty_ops = {
	.install = textlcd_tty_install,
	.cleanup = textlcd_tty_cleanup,
	.open = textlcd_tty_open,
	.close = textlcd_tty_close,
	.hangup = textlcd_tty_hangup,
	.write = textlcd_tty_write,
	.write_room = textlcd_tty_write_room,
	.chars_in_buffer = textlcd_tty_chars_in_buffer,
	.flush_buffer = textlcd_tty_flush_buffer,
	.wait_until_sent = textlcd_tty_wait_until_sent,
	.resize = textlcd_tty_set_size,
};

static void textlcd_tty_free(struct tty_port *port)
{
	struct textlcd_tty *front = to_textlcd_tty(port);

	cancel_work_sync(&front->work);
	textlcd_put(front->display);
	kfifo_free(&front->queue);
	kfree(front->terminal);
	kfree(front);
}

static const struct tty_port_operations textlcd_tty_port_ops = {
	.destruct = textlcd_tty_free,
};

static int textlcd_tty_register(struct textlcd_tty *front)
{
	struct tty_driver *driver;
	struct device *node;
	int err;

	driver = tty_alloc_driver(1, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	/* No driver_name: with one, newer kernels would make a workqueue for input. */
	driver->name = "ttyLCD";
	driver->name_base = front->display->id;
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->subtype = SERIAL_TYPE_NORMAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	driver->driver_state = front;
	tty_set_operations(driver, &textlcd_tty_ops);

	err = tty_register_driver(driver);
	if (err)
		goto put_driver;

	node = tty_port_register_device(&front->port, driver, 0, front->display->dev);
	if (IS_ERR(node)) {
		err = PTR_ERR(node);
		goto unregister_driver;
	}

	front->driver = driver;

	return 0;

unregister_driver:
	tty_unregister_driver(driver);
put_driver:
	tty_driver_kref_put(driver);

	return err;
}

static void textlcd_remove_tty(void *data)
{
	struct textlcd_tty *front = data;
	struct tty_struct *tty;

	scoped_guard(mutex, &front->display->lock)
		front->display->tty = NULL;

	if (front->driver) {
		tty_unregister_device(front->driver, 0);
		tty_unregister_driver(front->driver);
		tty_driver_kref_put(front->driver);
	}

	tty = tty_port_tty_get(&front->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
	tty_port_put(&front->port);
}

/* It takes its number from the device file, so that has to come first. */
int devm_textlcd_add_tty(struct textlcd_display *display)
{
	struct textlcd_tty *front;
	int err;

	front = kzalloc(sizeof(*front), GFP_KERNEL);
	if (!front)
		return -ENOMEM;

	textlcd_get(display);
	front->display = display;
	INIT_WORK(&front->work, textlcd_tty_work);
	spin_lock_init(&front->lock);
	tty_port_init(&front->port);
	front->port.ops = &textlcd_tty_port_ops;
	/*
	 * close() waits by itself. The port's wait acts as tcdrain(), which ends a delayed
	 * clear.
	 */
	front->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;

	err = devm_add_action_or_reset(display->dev, textlcd_remove_tty, front);
	if (err)
		return err;

	scoped_guard(mutex, &display->lock)
		display->tty = &front->port;

	err = textlcd_tty_register(front);

	return err ? dev_err_probe(display->dev, err, "cannot add the terminal\n") : 0;
}
