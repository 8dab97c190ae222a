// SPDX-License-Identifier: GPL-2.0
/*
 * The board's I2C adapter, which sleeps through a whole message and then
 * hands over each byte with the time of its acknowledge.
 */
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>

#include "buses.h"

#define BITS_PER_FRAME		9
#define TIMEOUT_NS		NSEC_PER_SEC
#define NEIGHBOUR_ADDRESS	0x68

enum sim_i2c_kind {
	PLAIN_I2C,
	SMBUS,
	SMBUS_BYTE_ONLY,
};

struct sim_i2c_settings {
	int hz;			/* 0: as the adapter declares */
	int max_write;
	int hidden_limit;
	int kind;
	int hang;
	int stall_ms;		/* 0 again once a transfer has taken it */
	int core_percent;
	int neighbour_us;
};

#define SIM_I2C_DEFAULTS { .core_percent = 100 }

/* Under sim_board.lock. The settings can be made before there is an adapter. */
static struct sim_i2c_settings sim_i2c_settings = SIM_I2C_DEFAULTS;
static struct i2c_adapter_quirks sim_i2c_quirks;
static struct i2c_adapter *sim_i2c_adapter;

struct sim_i2c {
	struct i2c_adapter adapter;
	u32 declared_hz;
	struct task_struct *neighbour;	/* set while its thread wants the bus */
	bool suspended;
};

static void sim_i2c_apply_quirks(void)
{
	sim_i2c_quirks.max_write_len = sim_i2c_settings.max_write;
	if (sim_i2c_adapter)
		sim_i2c_adapter->quirks = sim_i2c_settings.max_write ? &sim_i2c_quirks : NULL;
}

/* What @text does not mention goes back to its default. */
int sim_i2c_configure(const char *text)
{
	struct sim_i2c_settings settings = SIM_I2C_DEFAULTS;
	const struct sim_option options[] = {
		{ "hz", &settings.hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ },
		{ "max-write", &settings.max_write, 0, U16_MAX },
		{ "smbus", &settings.kind, PLAIN_I2C, SMBUS_BYTE_ONLY },
		{ "hidden-limit", &settings.hidden_limit, 0, U16_MAX },
		{ "hang", &settings.hang, 0, 1 },
		{ "stall-ms", &settings.stall_ms, 0, 60000 },
		{ "core", &settings.core_percent, 1, 100 },
		{ "neighbour-us", &settings.neighbour_us, 0, INT_MAX },
	};

	if (sim_parse_options(text, options, ARRAY_SIZE(options)))
		return -EINVAL;

	spin_lock_irq(&sim_board.lock);
	sim_i2c_settings = settings;
	sim_i2c_apply_quirks();
	spin_unlock_irq(&sim_board.lock);

	return sim_neighbour_set_interval(SIM_I2C, settings.neighbour_us);
}
EXPORT_SYMBOL_GPL(sim_i2c_configure);

/* What acknowledges @address, if anything does, and the panel that it belongs to */
static const struct sim_i2c_target *sim_i2c_find(u16 address, struct sim_panel **panel)
{
	const struct sim_i2c_target *target;

	*panel = sim_panel_on_i2c(address);
	if (!*panel || !(*panel)->powered)
		return NULL;

	if (address == (*panel)->wiring.rgb_address)
		return &(*panel)->wiring.led_chip->target;

	target = (*panel)->wiring.target;
	return !target->listens || target->listens(*panel) ? target : NULL;
}

/* Hands over the first @count bytes of @msg, whose address was acknowledged at @now. */
static int sim_i2c_deliver(struct i2c_msg *msg, unsigned int count, ktime_t now, u32 hz)
{
	u32 frame_ns = BITS_PER_FRAME * (NSEC_PER_SEC / hz);
	struct sim_panel *panel;
	const struct sim_i2c_target *target = sim_i2c_find(msg->addr, &panel);
	unsigned int i;

	if (!target)
		return -ENXIO;
	if (target->start)
		target->start(panel, msg->flags & I2C_M_RD, hz);

	for (i = 0; i < count; i++) {
		if (!panel->powered || sim_transfer_fails(panel))
			return -EREMOTEIO;

		now += frame_ns;
		panel->counters.bus_bytes++;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = target->read ? target->read(panel, now) : U8_MAX;
		else
			target->write(panel, i, msg->buf[i], now);
		if (msg->addr == panel->wiring.rgb_address)
			sim_count_backlight(panel, now);
	}

	return panel->powered ? 0 : -ENXIO;
}

/* Sends @msg, or as much of it as goes out before @deadline. */
static int sim_i2c_message(struct sim_i2c *i2c, struct i2c_msg *msg, ktime_t deadline)
{
	bool to_neighbour = READ_ONCE(i2c->neighbour) == current, acknowledged;
	struct sim_i2c_settings settings;
	ktime_t addressed, end;
	struct sim_panel *panel;
	u32 hz, bit_ns, frame_ns;
	unsigned int count;
	int err = 0;

	spin_lock_irq(&sim_board.lock);
	settings = sim_i2c_settings;
	acknowledged = sim_i2c_find(msg->addr, &panel) || to_neighbour;
	if (panel && !to_neighbour)
		panel->counters.bus_messages++;
	spin_unlock_irq(&sim_board.lock);

	if (!to_neighbour)
		sim_traffic_count_address(msg->addr, msg->flags & I2C_M_RD, msg->len);

	if (settings.hang) {
		sim_sleep_until(deadline);
		return -ETIMEDOUT;
	}

	hz = mult_frac(settings.hz ?: i2c->declared_hz, settings.core_percent, 100);
	bit_ns = NSEC_PER_SEC / hz;
	frame_ns = BITS_PER_FRAME * bit_ns;
	addressed = ktime_get() + bit_ns + frame_ns;
	count = acknowledged ? msg->len : 0;
	end = addressed + (u64)count * frame_ns + bit_ns;
	if (end > deadline)
		count = div_u64(deadline - min(deadline, addressed), frame_ns);

	sim_sleep_until(min(end, deadline));

	if (!acknowledged)
		return -ENXIO;

	if (!to_neighbour) {
		spin_lock_irq(&sim_board.lock);
		err = sim_i2c_deliver(msg, count, addressed, hz);
		spin_unlock_irq(&sim_board.lock);
	}

	return end > deadline ? -ETIMEDOUT : err;
}

/* Holds up one caller, as a neighbour or the scheduler can. That is no part of the timeout. */
static void sim_i2c_stall(void)
{
	int stall_ms;

	spin_lock_irq(&sim_board.lock);
	stall_ms = sim_i2c_settings.stall_ms;
	sim_i2c_settings.stall_ms = 0;
	spin_unlock_irq(&sim_board.lock);

	if (stall_ms)
		sim_sleep_until(ktime_add_ms(ktime_get(), stall_ms));
}

/* One turn on the bus, from START to STOP. As on a Pi, the timeout is for all of it. */
static int sim_i2c_turn(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = container_of(adapter, struct sim_i2c, adapter);
	int limit = READ_ONCE(sim_i2c_settings.hidden_limit);
	bool from_neighbour = READ_ONCE(i2c->neighbour) == current;
	int i, longest = 0, err = 0;
	ktime_t start;

	if (READ_ONCE(i2c->suspended))
		return -ESHUTDOWN;

	for (i = 0; i < count; i++)
		longest = max_t(int, longest, msgs[i].len);
	if (limit && longest > limit)
		return -EOPNOTSUPP;

	sim_i2c_stall();
	start = ktime_get();
	if (from_neighbour)
		sim_neighbour_gets_bus(SIM_I2C);
	for (i = 0; i < count && !err; i++)
		err = sim_i2c_message(i2c, &msgs[i], start + TIMEOUT_NS);
	if (!from_neighbour)
		sim_traffic_count(SIM_I2C, longest, start, err);

	return err;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	if (READ_ONCE(sim_i2c_settings.kind) != PLAIN_I2C)
		return -EOPNOTSUPP;

	return sim_i2c_turn(adapter, msgs, count) ?: count;
}

/* On a plain I2C adapter this refuses, and the I2C core then emulates the call. */
static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .buf = bytes, .len = 1 },
		{ .addr = address, .flags = I2C_M_RD, .buf = (u8 *)data, .len = 1 },
	};
	int kind = READ_ONCE(sim_i2c_settings.kind);
	bool read = direction == I2C_SMBUS_READ;

	if (kind == PLAIN_I2C || (kind == SMBUS_BYTE_ONLY && size != I2C_SMBUS_BYTE))
		return -EOPNOTSUPP;

	switch (size) {
	case I2C_SMBUS_QUICK:
		msgs[read].len = 0;
		fallthrough;
	case I2C_SMBUS_BYTE:
		return sim_i2c_turn(adapter, &msgs[read], 1);
	case I2C_SMBUS_BYTE_DATA:
		if (!read)
			bytes[msgs->len++] = data->byte;
		return sim_i2c_turn(adapter, msgs, read ? 2 : 1);
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (read || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EOPNOTSUPP;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msgs->len += data->block[0];
		return sim_i2c_turn(adapter, msgs, 1);
	default:
		return -EOPNOTSUPP;
	}
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	switch (READ_ONCE(sim_i2c_settings.kind)) {
	case SMBUS:
		return I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
		       I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	case SMBUS_BYTE_ONLY:
		return I2C_FUNC_SMBUS_BYTE;
	default:
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

static void sim_i2c_set_adapter(struct i2c_adapter *adapter)
{
	spin_lock_irq(&sim_board.lock);
	sim_i2c_adapter = adapter;
	sim_i2c_apply_quirks();
	spin_unlock_irq(&sim_board.lock);
}

static void sim_i2c_forget_adapter(void *unused)
{
	sim_i2c_set_adapter(NULL);
}

/* Every kind of adapter can send a single byte. */
static int sim_i2c_neighbour_send(void *host)
{
	struct sim_i2c *i2c = host;
	int err;

	WRITE_ONCE(i2c->neighbour, current);
	sim_neighbour_asks(SIM_I2C);
	err = i2c_smbus_xfer(&i2c->adapter, NEIGHBOUR_ADDRESS, 0, I2C_SMBUS_WRITE, 0,
			     I2C_SMBUS_BYTE, NULL);
	WRITE_ONCE(i2c->neighbour, NULL);

	return err;
}

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	int err;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->declared_hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &i2c->declared_hz);
	if (i2c->declared_hz < 1000)
		return dev_err_probe(dev, -EINVAL, "clock-frequency must be at least 1000\n");

	strscpy(i2c->adapter.name, "textlcd-sim", sizeof(i2c->adapter.name));
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	platform_set_drvdata(pdev, &i2c->adapter);
	sim_i2c_set_adapter(&i2c->adapter);

	err = devm_add_action_or_reset(dev, sim_i2c_forget_adapter, NULL);
	if (err)
		return err;

	err = devm_i2c_add_adapter(dev, &i2c->adapter);
	if (err)
		return err;

	return devm_sim_neighbour_attach(dev, SIM_I2C, sim_i2c_neighbour_send, i2c);
}

static int sim_i2c_set_suspended(struct device *dev, bool suspended)
{
	struct sim_i2c *i2c = container_of(dev_get_drvdata(dev), struct sim_i2c, adapter);

	WRITE_ONCE(i2c->suspended, suspended);
	return 0;
}

static int sim_i2c_suspend(struct device *dev)
{
	return sim_i2c_set_suspended(dev, true);
}

static int sim_i2c_resume(struct device *dev)
{
	return sim_i2c_set_suspended(dev, false);
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_i2c_pm_ops, sim_i2c_suspend, sim_i2c_resume);

SIM_DRIVER(i2c, .driver.pm = pm_sleep_ptr(&sim_i2c_pm_ops));
