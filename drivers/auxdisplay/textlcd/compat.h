/* SPDX-License-Identifier: GPL-2.0 */
/* Gives kernels from 6.1 on the interfaces of the newest one. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/version.h>

#define TEXTLCD_BEFORE(major, minor) \
	(LINUX_VERSION_MAJOR * 256 + LINUX_VERSION_PATCHLEVEL < (major) * 256 + (minor))

#if TEXTLCD_BEFORE(6, 2)
#define EXPORT_SYMBOL_IF_KUNIT(symbol)	EXPORT_SYMBOL_NS(symbol, EXPORTED_FOR_KUNIT_TESTING)
#else
#include <kunit/visibility.h>
#endif

/* A kernel may have KUnit for other drivers' sake. Only our own suites need these symbols. */
#if !IS_ENABLED(CONFIG_TEXTLCD_KUNIT_TEST)
#undef EXPORT_SYMBOL_IF_KUNIT
#define EXPORT_SYMBOL_IF_KUNIT(...)
#endif

/* hex_to_bin() moved here in 6.4, and left linux/kernel.h in 7.0. */
#if TEXTLCD_BEFORE(6, 4)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if TEXTLCD_BEFORE(6, 3)
#define TEXTLCD_I2C_PROBE		probe_new
#else
#define TEXTLCD_I2C_PROBE		probe
#endif

#if TEXTLCD_BEFORE(6, 5)
#define copy_splice_read		generic_file_splice_read
#endif

/* After the header, because some stable kernels declare it too. */
#if TEXTLCD_BEFORE(6, 5) && IS_ENABLED(CONFIG_I2C)
#include <linux/i2c.h>
#include <linux/property.h>
#define i2c_get_match_data		textlcd_i2c_get_match_data

static inline const void *textlcd_i2c_get_match_data(struct i2c_client *client)
{
	const struct i2c_device_id *ids = to_i2c_driver(client->dev.driver)->id_table;
	const struct i2c_device_id *id = i2c_match_id(ids, client);
	const void *data = device_get_match_data(&client->dev);

	return !data && id ? (const void *)id->driver_data : data;
}
#endif

/* A pointer to a type of bus, which is const from 6.4 on */
#define textlcd_bus_type_t		typeof_member(struct device, bus)

/* For a binary sysfs attribute, as its group and its callbacks see it */
#if TEXTLCD_BEFORE(6, 16)
#define TEXTLCD_BIN_CONST
#else
#define TEXTLCD_BIN_CONST		const
#endif

/* What a tty's write() takes and returns */
#if TEXTLCD_BEFORE(6, 6)
#define textlcd_tty_size_t		int
#define textlcd_tty_ssize_t		int
#else
#define textlcd_tty_size_t		size_t
#define textlcd_tty_ssize_t		ssize_t
#endif

/* After the header, because some stable kernels declare the new name too. */
#if TEXTLCD_BEFORE(6, 17)
#include <linux/workqueue.h>
#define system_dfl_wq			system_unbound_wq
#endif

/* Early 6.1 releases have no scope-based locking. The driver needs it for mutexes only. */
#ifndef guard
static inline struct mutex *textlcd_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);

	return lock;
}

static inline void textlcd_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define __unlocks			__attribute__((cleanup(textlcd_guard_unlock)))
#define guard(type) \
	struct type *__UNIQUE_ID(held) __maybe_unused __unlocks = textlcd_guard_lock
#define scoped_guard(type, lock) \
	for (struct type *held_ __unlocks = textlcd_guard_lock(lock), *done_ = NULL; !done_; \
	     done_ = held_)
#endif

/* The new name went into stable kernels too, so the Makefile looks for it. */
#ifdef TEXTLCD_OLD_PWM_APPLY
#define pwm_apply_might_sleep		pwm_apply_state
#endif

#if TEXTLCD_BEFORE(6, 13)
#define EXPORT_SYMBOL_TEXTLCD(symbol)	EXPORT_SYMBOL_NS_GPL(symbol, TEXTLCD)
#define TEXTLCD_IMPORT_NS(name)		MODULE_IMPORT_NS(name)

/* A macro, so that it does no harm where the function was backported. */
#define hrtimer_setup			textlcd_hrtimer_setup

static inline void textlcd_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#else
#define EXPORT_SYMBOL_TEXTLCD(symbol)	EXPORT_SYMBOL_NS_GPL(symbol, "TEXTLCD")
#define TEXTLCD_IMPORT_NS(name)		MODULE_IMPORT_NS(#name)
#endif

#endif
