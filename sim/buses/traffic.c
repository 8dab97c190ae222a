// SPDX-License-Identifier: GPL-2.0
/*
 * Who holds the I2C and SPI buses, and for how long. Each bus can have a neighbour:
 * a second device, which sends a short message at a fixed interval through the
 * kernel's bus core and so has to wait for the driver under test.
 */
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "buses.h"

/* Keeps a neighbour whose messages fail at once from taking the whole CPU. */
#define SHORTEST_SLEEP_NS	(10 * NSEC_PER_USEC)

struct sim_traffic {
	/* Under sim_board.lock */
	struct sim_bus_counters counters;
	ktime_t zeroed_at, asked_at;

	/* Under sim_neighbour_lock, and constant while the thread runs */
	struct task_struct *thread;
	unsigned int interval_us;
	int (*send)(void *host);
	void *host;
};

static struct sim_traffic sim_traffic[SIM_SHARED_BUSES];
static DEFINE_MUTEX(sim_neighbour_lock);

/* Under sim_board.lock */
static struct sim_i2c_address_counters sim_i2c_addresses[SIM_I2C_ADDRESSES];

/* Counts one turn on the bus by anyone but the neighbour. */
void sim_traffic_count(enum sim_shared_bus bus, unsigned int bytes, ktime_t start, int err)
{
	struct sim_traffic *traffic = &sim_traffic[bus];
	struct sim_bus_counters *counters = &traffic->counters;
	ktime_t end = ktime_get();

	spin_lock_irq(&sim_board.lock);
	counters->messages++;
	counters->timeouts += err == -ETIMEDOUT;
	counters->longest_message_bytes = max_t(u64, counters->longest_message_bytes, bytes);
	counters->longest_hold_ns = max_t(u64, counters->longest_hold_ns, end - start);
	counters->busy_ns += end - min(end, max(start, traffic->zeroed_at));
	spin_unlock_irq(&sim_board.lock);
}

/* Counts an I2C message with the @bytes that its sender meant it to have. */
void sim_traffic_count_address(u16 address, bool read, unsigned int bytes)
{
	struct sim_i2c_address_counters *counters = &sim_i2c_addresses[address % SIM_I2C_ADDRESSES];

	spin_lock_irq(&sim_board.lock);
	if (read) {
		counters->reads++;
	} else {
		counters->writes++;
		counters->bytes_written += bytes;
	}
	spin_unlock_irq(&sim_board.lock);
}

void sim_neighbour_asks(enum sim_shared_bus bus)
{
	spin_lock_irq(&sim_board.lock);
	sim_traffic[bus].asked_at = ktime_get();
	spin_unlock_irq(&sim_board.lock);
}

void sim_neighbour_gets_bus(enum sim_shared_bus bus)
{
	struct sim_traffic *traffic = &sim_traffic[bus];
	struct sim_bus_counters *counters = &traffic->counters;
	ktime_t wait;

	spin_lock_irq(&sim_board.lock);
	wait = ktime_get() - max(traffic->asked_at, traffic->zeroed_at);
	counters->neighbour_messages++;
	counters->neighbour_longest_wait_ns = max_t(u64, counters->neighbour_longest_wait_ns, wait);
	spin_unlock_irq(&sim_board.lock);
}

static int sim_neighbour_run(void *data)
{
	struct sim_traffic *traffic = data;
	ktime_t next = ktime_get();

	while (!kthread_should_stop()) {
		if (traffic->send(traffic->host)) {
			spin_lock_irq(&sim_board.lock);
			traffic->counters.neighbour_failures++;
			spin_unlock_irq(&sim_board.lock);
		}

		next = ktime_add_us(next, traffic->interval_us);
		next = max_t(ktime_t, next, ktime_get() + SHORTEST_SLEEP_NS);
		set_current_state(TASK_IDLE);
		if (!kthread_should_stop())
			schedule_hrtimeout(&next, HRTIMER_MODE_ABS);
		__set_current_state(TASK_RUNNING);
	}

	return 0;
}

static void sim_neighbour_stop(struct sim_traffic *traffic)
{
	if (traffic->thread)
		kthread_stop(traffic->thread);
	traffic->thread = NULL;
}

/* The neighbour runs while it has both an interval and a bus. */
static int sim_neighbour_start(struct sim_traffic *traffic)
{
	struct task_struct *thread;

	if (!traffic->interval_us || !traffic->host)
		return 0;

	thread = kthread_run(sim_neighbour_run, traffic, "sim-neighbour");
	if (IS_ERR(thread))
		return PTR_ERR(thread);

	traffic->thread = thread;
	return 0;
}

int sim_neighbour_set_interval(enum sim_shared_bus bus, unsigned int interval_us)
{
	struct sim_traffic *traffic = &sim_traffic[bus];
	int err = 0;

	mutex_lock(&sim_neighbour_lock);
	if (interval_us != traffic->interval_us) {
		sim_neighbour_stop(traffic);
		traffic->interval_us = interval_us;
		err = sim_neighbour_start(traffic);
	}
	mutex_unlock(&sim_neighbour_lock);

	return err;
}

static void sim_neighbour_detach(void *host)
{
	struct sim_traffic *traffic;

	mutex_lock(&sim_neighbour_lock);
	for (traffic = sim_traffic; traffic < sim_traffic + SIM_SHARED_BUSES; traffic++) {
		if (traffic->host == host) {
			sim_neighbour_stop(traffic);
			traffic->host = NULL;
		}
	}
	mutex_unlock(&sim_neighbour_lock);
}

/* Lets the neighbour call @send(@host) for as long as @dev is bound. */
int devm_sim_neighbour_attach(struct device *dev, enum sim_shared_bus bus, int (*send)(void *host),
			      void *host)
{
	struct sim_traffic *traffic = &sim_traffic[bus];
	int err;

	err = devm_add_action(dev, sim_neighbour_detach, host);
	if (err)
		return err;

	mutex_lock(&sim_neighbour_lock);
	sim_neighbour_stop(traffic);
	traffic->send = send;
	traffic->host = host;
	err = sim_neighbour_start(traffic);
	mutex_unlock(&sim_neighbour_lock);

	return err;
}

void sim_bus_counters(enum sim_shared_bus bus, struct sim_bus_counters *counters)
{
	spin_lock_irq(&sim_board.lock);
	*counters = sim_traffic[bus].counters;
	counters->elapsed_ns = ktime_get() - sim_traffic[bus].zeroed_at;
	spin_unlock_irq(&sim_board.lock);
}
EXPORT_SYMBOL_GPL(sim_bus_counters);

void sim_i2c_address_counters(u8 address, struct sim_i2c_address_counters *counters)
{
	spin_lock_irq(&sim_board.lock);
	*counters = sim_i2c_addresses[address % SIM_I2C_ADDRESSES];
	spin_unlock_irq(&sim_board.lock);
}
EXPORT_SYMBOL_GPL(sim_i2c_address_counters);

void sim_bus_zero_counters(enum sim_shared_bus bus)
{
	spin_lock_irq(&sim_board.lock);
	if (bus == SIM_I2C)
		memset(sim_i2c_addresses, 0, sizeof(sim_i2c_addresses));
	sim_traffic[bus].counters = (struct sim_bus_counters) {};
	sim_traffic[bus].zeroed_at = ktime_get();
	spin_unlock_irq(&sim_board.lock);
}
EXPORT_SYMBOL_GPL(sim_bus_zero_counters);
