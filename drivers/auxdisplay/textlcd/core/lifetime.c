// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a display: probe, system sleep, shutdown and unbind.
 *
 * devres undoes each step, in reverse. The display itself is reference counted,
 * because an open file can outlive the device.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "../compat.h"
#include "core.h"
#include "lifetime.h"

static struct dentry *textlcd_debugfs;

static void textlcd_put_action(void *display)
{
	textlcd_put(display);
}

static struct textlcd *devm_textlcd_alloc(struct device *dev)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->display.lock);
	textlcd_worker_init(lcd);

	return devm_add_action_or_reset(dev, textlcd_put_action, &lcd->display) ? NULL : lcd;
}

/* Refuse further changes, show the last screen and stop the worker. */
static void textlcd_shut_down(struct textlcd *lcd, const char *text, const char *brief, bool reboot)
{
	scoped_guard(mutex, &lcd->display.lock) {
		lcd->display.gone = true;
		textlcd_alert_end(&lcd->display);
		textlcd_banner_last(lcd, text, brief, reboot);
	}
	textlcd_worker_stop(lcd);
}

static void textlcd_unbind(void *data)
{
	struct textlcd *lcd = data;

	textlcd_shut_down(lcd, "Driver unloaded", "Unloaded", false);
	/* Until now, the other displays on the bus could wake the worker. */
	textlcd_share_leave(&lcd->worker.share);
	cancel_work_sync(&lcd->worker.work);
}

static void textlcd_leds_arrived(struct textlcd_leds *leds)
{
	struct textlcd *lcd = container_of(leds, struct textlcd, hardware.leds);

	guard(mutex)(&lcd->display.lock);
	textlcd_schedule_change(&lcd->worker);
}

static int textlcd_reboot(struct notifier_block *block, unsigned long event, void *unused)
{
	struct textlcd *lcd = container_of(block, struct textlcd, reboot);

	if (event == SYS_HALT)
		textlcd_shut_down(lcd, "System halted", "Halted", true);
	else if (event == SYS_POWER_OFF)
		textlcd_shut_down(lcd, "Power off", "Off", true);
	else
		textlcd_shut_down(lcd, "Rebooting...", "Reboot", true);

	return NOTIFY_DONE;
}

static int textlcd_set_up(struct textlcd *lcd, struct textlcd_bus *bus)
{
	struct device *dev = lcd->display.dev;
	int err;

	err = devm_textlcd_panel_init(&lcd->hardware.panel, dev, bus, lcd->variant->chip);
	if (err)
		return err;

	err = textlcd_read_properties(lcd);
	if (err)
		return err;

	err = textlcd_read_settings(lcd);
	if (err)
		return err;

	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG))
		lcd->hardware.leds.arrived = textlcd_leds_arrived;
	err = devm_textlcd_hardware_get(&lcd->hardware, dev);
	if (err)
		return err;

	err = bus->ops->detect && !lcd->hotplug ? bus->ops->detect(bus) : 0;
	if (err)
		return err;

	textlcd_banner_boot(lcd);
	textlcd_share_join(&lcd->worker.share, bus->host);
	textlcd_worker_start(lcd);
	err = devm_add_action_or_reset(dev, textlcd_unbind, lcd);
	if (err)
		return err;

	lcd->reboot.notifier_call = textlcd_reboot;

	return devm_register_reboot_notifier(dev, &lcd->reboot);
}

/* Create a display on @bus, and show the boot message on it. Errors are logged. */
struct textlcd_display *devm_textlcd_create(struct device *dev, struct textlcd_bus *bus,
					    enum textlcd_variant_id id)
{
	struct textlcd *lcd;
	int err;

	if (id >= TEXTLCD_VARIANTS || !textlcd_variants[id].chip)
		return ERR_PTR(dev_err_probe(dev, -ENODEV, "compatible names no known display\n"));

	lcd = devm_textlcd_alloc(dev);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->variant = &textlcd_variants[id];
	lcd->display.dev = dev;
	lcd->display.controller = lcd->variant->controller;
	lcd->display.bus = bus->ops->name;
	dev_set_drvdata(dev, lcd);

	err = textlcd_set_up(lcd, bus);

	return err ? ERR_PTR(err) : &lcd->display;
}

static void textlcd_remove_counters(void *dir)
{
	debugfs_remove_recursive(dir);
}

/* Their folder is named after the device file, so that has to come first. */
int devm_textlcd_add_counters(struct textlcd_display *display)
{
	struct dentry *dir = debugfs_create_dir(display->name, textlcd_debugfs);
	struct textlcd *lcd = to_textlcd(display);

	debugfs_create_ulong("updates", 0444, dir, &lcd->hardware.panel.updates);
	debugfs_create_ulong("bytes", 0444, dir, &lcd->hardware.panel.bytes);
	debugfs_create_ulong("repairs", 0444, dir, &lcd->hardware.panel.repairs);
	debugfs_create_ulong("bus_errors", 0444, dir, &lcd->worker.bus_errors);

	return devm_add_action_or_reset(display->dev, textlcd_remove_counters, dir);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	scoped_guard(mutex, &lcd->display.lock)
		WRITE_ONCE(lcd->suspended, true);
	textlcd_worker_stop(lcd);
	textlcd_hardware_suspend(&lcd->hardware);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	scoped_guard(mutex, &lcd->display.lock)
		WRITE_ONCE(lcd->suspended, false);
	/* The worker switches the supply on, so that it retries if that fails. */
	textlcd_worker_start(lcd);

	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_TEXTLCD(textlcd_pm_ops);

int __init textlcd_core_init(void)
{
	int err = textlcd_queue_create();

	if (err)
		return err;

	textlcd_debugfs = debugfs_create_dir("textlcd", NULL);

	return 0;
}

void textlcd_core_exit(void)
{
	debugfs_remove_recursive(textlcd_debugfs);
	textlcd_queue_destroy();
}
