// SPDX-License-Identifier: GPL-2.0
/*
 * The 4-line serial bus of the RW1063, AC780S, ST7032 and ST7036: SPI and an RS line.
 *
 * The controller has no FIFO and no busy flag. The clock is slowed until a byte
 * lasts as long as a write takes to execute, so many bytes can go in one message.
 */

#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../bus.h"
#include "../compat.h"
#include "../version.h"

#define MAX_HZ		2000000
/* A longer burst would go by DMA on a Raspberry Pi 5, where older kernels cut it short. */
#define BURST_BYTES	64

struct textlcd_spi {
	struct textlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;	/* the register select line */
	u32 too_fast_hz;	/* the SPI controller ran faster when asked for this rate */
	/*
	 * The SPI controller sets the clock's polarity only after chip select has fallen. In the
	 * first message, and after one in another mode, that is an extra edge, which shifts the
	 * whole message by one bit.
	 */
	bool late_polarity;
	bool locks;		/* keep other devices off the bus during a run */
	u8 *bytes;		/* one burst, safe for DMA */
};

static struct textlcd_spi *to_serial(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_spi, bus);
}

static int set_rs(struct textlcd_spi *serial, unsigned long ram)
{
	/* Only the array form returns an error on every kernel. */
	return gpiod_set_array_value_cansleep(1, &serial->rs, NULL, &ram);
}

/* The rate at which a byte lasts @wait_ns, or 0 if the SPI controller cannot go so slowly. */
static u32 pacing_hz(struct textlcd_spi *serial, u32 wait_ns)
{
	u32 hz = NSEC_PER_SEC / DIV_ROUND_UP(wait_ns, BITS_PER_BYTE);

	return hz < serial->spi->controller->min_speed_hz || hz <= serial->too_fast_hz ? 0 : hz;
}

/* Some SPI controllers round the rate up, and spi-gpio ignores it. */
static bool was_too_fast(const struct spi_transfer *transfer, u32 hz, s64 elapsed_ns)
{
	s64 clocks = transfer->len * BITS_PER_BYTE - 1;

	return transfer->effective_speed_hz > hz || elapsed_ns < clocks * (NSEC_PER_SEC / hz);
}

/*
 * Send the first of @ops, or a burst of like ones, and return how many. On return,
 * @ready is when the controller finishes the last one, and @paced is true if the next
 * byte's own time on the wire covers that delay. Pass both to the next call.
 */
static int send_some(struct textlcd_spi *serial, const struct textlcd_op *ops, size_t count,
		     ktime_t *ready, bool *paced)
{
	struct textlcd_bus *bus = &serial->bus;
	struct spi_device *spi = serial->spi;
	u32 hz = pacing_hz(serial, bus->delay_ns[TEXTLCD_DELAY_DATA]);
	struct spi_transfer transfer = {
		.tx_buf = serial->bytes,
		.speed_hz = min_not_zero(spi->max_speed_hz, hz ?: MAX_HZ),
	};
	struct spi_message message;
	ktime_t began, ended;
	int err;

	count = min3(count, spi_max_transfer_size(spi), (size_t)BURST_BYTES);
	if (!hz || !textlcd_op_is_quick(*ops))
		count = 1;
	while (transfer.len < count && ops[transfer.len].delay == ops->delay &&
	       ops[transfer.len].data == ops->data) {
		serial->bytes[transfer.len] = ops[transfer.len].byte;
		transfer.len++;
	}

	if (!*paced || !hz)
		textlcd_sleep_until(*ready);

	err = set_rs(serial, ops->data);
	if (err)
		return err;

	spi_message_init_with_transfers(&message, &transfer, 1);
	began = ktime_get();
	err = serial->locks ? spi_sync_locked(spi, &message) : spi_sync(spi, &message);
	if (err)
		return err;

	textlcd_bus_progress(bus);
	ended = ktime_get();
	if (hz && was_too_fast(&transfer, hz, ktime_sub(ended, began))) {
		serial->too_fast_hz = hz;
		/* An op with a long delay is waited for anyway, so it has come to no harm. */
		if (textlcd_op_is_quick(*ops))
			return -ERANGE;
	}

	*ready = ktime_add_ns(ended, bus->delay_ns[ops->delay]);
	*paced = textlcd_op_is_quick(*ops);

	return transfer.len;
}

/* Send @count ops. The delay after the last is left to the caller, and ends at @ready. */
static int send_ops(struct textlcd_spi *serial, const struct textlcd_op *ops, size_t count,
		    ktime_t *ready)
{
	/* A no-op that takes the extra edge. If shifted, it at worst sets the address to 0. */
	static const struct textlcd_op opener = { .delay = TEXTLCD_DELAY_SETUP };
	bool paced = false;
	int sent = 0;

	if (serial->locks)
		spi_bus_lock(serial->spi->controller);
	if (serial->late_polarity)
		sent = send_some(serial, &opener, 1, ready, &paced);

	for (size_t i = 0; i < count && sent >= 0; i += sent)
		sent = send_some(serial, ops + i, count - i, ready, &paced);

	if (serial->locks)
		spi_bus_unlock(serial->spi->controller);

	return min(sent, 0);
}

/* The bus is unlocked for the last delay, and for the long pause of an initialisation. */
static int textlcd_spi_send(struct textlcd_bus *bus, const struct textlcd_run *run)
{
	unsigned int first = 0;
	ktime_t ready = 0;

	for (unsigned int i = 0; i < run->count; i++) {
		int err;

		if (i + 1 < run->count && run->ops[i].delay != TEXTLCD_DELAY_START)
			continue;

		err = send_ops(to_serial(bus), run->ops + first, i + 1 - first, &ready);
		if (err)
			return err;

		textlcd_sleep_until(ready);
		first = i + 1;
	}

	return 0;
}

static int textlcd_spi_idle(struct textlcd_bus *bus)
{
	return set_rs(to_serial(bus), 0);
}

static const struct textlcd_bus_ops textlcd_spi_ops = {
	.name = "spi",
	.idle = textlcd_spi_idle,
	.send = textlcd_spi_send,
};

static int textlcd_spi_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	struct device *dev = &spi->dev;
	enum textlcd_variant_id variant = (uintptr_t)device_get_match_data(dev);
	struct textlcd_spi *serial;
	int err;

	if (!variant && id)
		variant = id->driver_data;

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;

	serial->bytes = devm_kmalloc(dev, BURST_BYTES, GFP_KERNEL);
	if (!serial->bytes)
		return -ENOMEM;

	serial->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(serial->rs))
		return dev_err_probe(dev, PTR_ERR(serial->rs), "cannot get rs-gpios\n");

	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = 8;
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(dev, err, "cannot set SPI mode 3\n");

	serial->late_polarity = device_property_match_string(&spi->controller->dev, "compatible",
							     "snps,dw-apb-ssi") >= 0;
	/*
	 * Locking the bus makes a neighbour's spi_async() fail, so do it only where it is needed.
	 * If RS is on an expander, that may be on this bus, and locking would deadlock.
	 */
	serial->locks = serial->late_polarity && !gpiod_cansleep(serial->rs);
	serial->spi = spi;
	serial->bus = (struct textlcd_bus) {
		.ops = &textlcd_spi_ops,
		.controllers = 1,
		.host = &spi->controller->dev,
		.timeout = TEXTLCD_SPI_TIMEOUT,
	};

	return devm_textlcd_register(dev, &serial->bus, variant);
}

static const struct of_device_id textlcd_spi_of_match[] = {
	{ .compatible = "orientdisplay,amc0802br-spi", .data = (void *)TEXTLCD_AMC0802BR_SPI },
	{ .compatible = "orientdisplay,amc2004ar-spi", .data = (void *)TEXTLCD_AMC2004AR_SPI },
	{ .compatible = "rockworks,rw1063", .data = (void *)TEXTLCD_RW1063 },
	{ .compatible = "sitronix,st7032", .data = (void *)TEXTLCD_ST7032 },
	{ .compatible = "sitronix,st7036", .data = (void *)TEXTLCD_ST7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_spi_of_match);

static const struct spi_device_id textlcd_spi_ids[] = {
	{ "amc0802br-spi", TEXTLCD_AMC0802BR_SPI },
	{ "amc2004ar-spi", TEXTLCD_AMC2004AR_SPI },
	{ "rw1063", TEXTLCD_RW1063 },
	{ "st7032", TEXTLCD_ST7032 },
	{ "st7036", TEXTLCD_ST7036 },
	{ }
};
MODULE_DEVICE_TABLE(spi, textlcd_spi_ids);

static struct spi_driver textlcd_spi_driver = {
	.driver = {
		.name = "textlcd-spi",
		.of_match_table = textlcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_spi_ids,
	.probe = textlcd_spi_probe,
};
module_spi_driver(textlcd_spi_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on SPI");
MODULE_LICENSE("GPL");
MODULE_VERSION(TEXTLCD_VERSION);
TEXTLCD_IMPORT_NS(TEXTLCD);
