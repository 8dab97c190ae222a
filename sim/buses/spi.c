// SPDX-License-Identifier: GPL-2.0
/*
 * The board's SPI controller, with a serial chip or a 74HC595 on each chip select.
 * It sleeps through a whole message, then hands over each byte with the time of
 * its eighth clock. Like a Pi's, it cannot pause between the words of a transfer.
 */
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "buses.h"

#define CONTROLLER_HZ	125000000
#define FORMAT_BITS	(SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST)

/* The SPI core gives up after twice a transfer's time and this much more. */
#define TIMEOUT_NS	(200 * NSEC_PER_MSEC)

/* The controller of a Pi 5 */
#define DW_COMPATIBLE	"snps,dw-apb-ssi"
#define DW_FIFO_BYTES	64

#define NEIGHBOUR_CS	SIM_CHIP_SELECTS
#define NEIGHBOUR_HZ	1000000

struct sim_spi_settings {
	int hang;
	int byte_clocks;
	int core_percent;
	int late_polarity;
	int dw_apb_ssi;
	int neighbour_us;
};

#define SIM_SPI_DEFAULTS { .byte_clocks = BITS_PER_BYTE, .core_percent = 100 }

/* Under sim_board.lock. They can be set before there is a controller. */
static struct sim_spi_settings sim_spi_settings = SIM_SPI_DEFAULTS;

struct sim_spi {
	struct sim_spi_settings settings;	/* for the message under way */
	bool dw_apb_ssi;
	bool clock_left_low;			/* by the last bytes sent */
	bool mosi;				/* the last bit sent */
	struct spi_device *neighbour;
	u8 neighbour_bytes[2];
};

/* What @text does not mention goes back to its default. */
int sim_spi_configure(const char *text)
{
	struct sim_spi_settings settings = SIM_SPI_DEFAULTS;
	const struct sim_option options[] = {
		{ "hang", &settings.hang, 0, 1 },
		{ "byte-clocks", &settings.byte_clocks, 8, 9 },
		{ "core", &settings.core_percent, 1, 100 },
		{ "late-polarity", &settings.late_polarity, 0, 1 },
		{ "dw-apb-ssi", &settings.dw_apb_ssi, 0, 1 },
		{ "neighbour-us", &settings.neighbour_us, 0, INT_MAX },
	};

	if (sim_parse_options(text, options, ARRAY_SIZE(options)))
		return -EINVAL;

	spin_lock_irq(&sim_board.lock);
	sim_spi_settings = settings;
	spin_unlock_irq(&sim_board.lock);

	return sim_neighbour_set_interval(SIM_SPI, settings.neighbour_us);
}
EXPORT_SYMBOL_GPL(sim_spi_configure);

static u32 sim_spi_true_hz(const struct sim_spi *bus, const struct spi_transfer *xfer)
{
	return max_t(u32, mult_frac(xfer->speed_hz, bus->settings.core_percent, 100), 1);
}

static u64 sim_spi_clocks_ns(const struct sim_spi *bus, const struct spi_transfer *xfer,
			     unsigned int clocks)
{
	return div_u64((u64)clocks * NSEC_PER_SEC, sim_spi_true_hz(bus, xfer));
}

static u64 sim_spi_transfer_ns(const struct sim_spi *bus, struct spi_transfer *xfer)
{
	return xfer->len * sim_spi_clocks_ns(bus, xfer, bus->settings.byte_clocks) +
	       max(spi_delay_to_ns(&xfer->delay, xfer), 0);
}

static void sim_serial_take(struct sim_panel *panel, u32 mode, u32 hz, u8 byte, ktime_t now)
{
	mode &= FORMAT_BITS;
	if (mode != SPI_MODE_3 && !(mode == SPI_MODE_0 && panel->wiring.type->spi_mode_0)) {
		sim_violate(panel, SIM_SPI_MODE);
		return;
	}

	if (hz > panel->wiring.type->spi_max_hz)
		sim_violate(panel, SIM_SPI_CLOCK);
	if (panel->address_at > now)
		sim_violate(panel, SIM_ADDRESS_HOLD);

	sim_strobe(panel, &panel->chip[0], (panel->levels & SIM_PIN_RS) | byte, now);
}

/*
 * @slipped: the chip has counted one clock too many since it was selected. It then
 * completes each byte one clock early, with the bit before that byte at the top.
 * A 74HC595 does not count clocks, and latches the last eight bits all the same.
 */
static int sim_spi_deliver(struct sim_spi *bus, struct sim_panel *panel, struct spi_device *spi,
			   struct spi_transfer *xfer, bool slipped, ktime_t now)
{
	bool deselects = xfer->cs_change || spi_transfer_is_last(spi->controller, xfer);
	u64 byte_ns = sim_spi_clocks_ns(bus, xfer, bus->settings.byte_clocks);
	ktime_t taken = now + sim_spi_clocks_ns(bus, xfer, BITS_PER_BYTE - slipped);
	u32 hz = sim_spi_true_hz(bus, xfer);
	const u8 *bytes = xfer->tx_buf;
	unsigned int i, length = xfer->len;

	/* What does not fit the FIFO goes by DMA, and chip select rises before it is out. */
	if (bus->dw_apb_ssi)
		length = min_t(unsigned int, length, DW_FIFO_BYTES);

	if (panel && panel->wiring.bus == SIM_BUS_SPI && xfer->rx_buf && xfer->len)
		sim_violate(panel, SIM_WRITE_ONLY);

	for (i = 0; i < length; i++, taken += byte_ns) {
		u8 byte = bytes ? bytes[i] : 0;
		u8 seen = slipped ? bus->mosi << 7 | byte >> 1 : byte;

		bus->mosi = byte & 1;
		if (!panel)
			continue;
		if (sim_transfer_fails(panel))
			return -EIO;

		panel->counters.bus_bytes++;
		if (panel->wiring.bus == SIM_BUS_SPI)
			sim_serial_take(panel, spi->mode, hz, seen, taken);
		else if (deselects && i == length - 1 && panel->plugged)
			sim_pins_set(panel, byte, U8_MAX, taken);
	}

	return 0;
}

static int sim_spi_deliver_all(struct sim_spi *bus, struct spi_message *message, ktime_t now)
{
	struct spi_device *spi = message->spi;
	struct sim_panel *panel = sim_panel_on_spi(spi_get_chipselect(spi, 0));
	struct spi_transfer *xfer;
	bool slipped = false;
	int err;

	if (panel)
		panel->counters.bus_messages++;

	list_for_each_entry(xfer, &message->transfers, transfer_list) {
		/* The SPI core does not pass an empty transfer to the hardware. */
		if (xfer->len) {
			/* Set after chip select has fallen, a high idle level is a rising edge. */
			if (bus->settings.late_polarity && bus->clock_left_low &&
			    (spi->mode & SPI_CPOL)) {
				slipped = true;
				if (panel)
					panel->counters.extra_clocks++;
			}
			bus->clock_left_low = !(spi->mode & SPI_CPOL);
		}

		err = sim_spi_deliver(bus, xfer->cs_off ? NULL : panel, spi, xfer, slipped, now);
		if (err)
			return err;

		if (xfer->cs_change)
			slipped = false;
		if (xfer->rx_buf)
			memset(xfer->rx_buf, 0, xfer->len);
		message->actual_length += xfer->len;
		now += sim_spi_transfer_ns(bus, xfer);
	}

	return 0;
}

static int sim_spi_send(struct sim_spi *bus, struct spi_message *message, ktime_t start)
{
	struct spi_transfer *xfer;
	u64 length_ns = 0;
	bool hangs;
	int err;

	spin_lock_irq(&sim_board.lock);
	bus->settings = sim_spi_settings;
	spin_unlock_irq(&sim_board.lock);

	bus->settings.late_polarity |= bus->dw_apb_ssi;
	hangs = bus->settings.hang;
	list_for_each_entry(xfer, &message->transfers, transfer_list) {
		/* A Pi's driver does not know that its core clock has slowed down. */
		xfer->effective_speed_hz = xfer->speed_hz;
		length_ns += sim_spi_transfer_ns(bus, xfer);
		/* The Pi 5's controller does not clock while no chip is selected. */
		hangs |= bus->settings.late_polarity && xfer->cs_off && xfer->len;
	}

	if (hangs) {
		sim_sleep_until(start + 2 * length_ns + TIMEOUT_NS);
		return -ETIMEDOUT;
	}

	sim_sleep_until(start + length_ns);

	spin_lock_irq(&sim_board.lock);
	err = sim_spi_deliver_all(bus, message, start);
	spin_unlock_irq(&sim_board.lock);

	return err;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_message *message)
{
	bool from_neighbour = spi_get_chipselect(message->spi, 0) == NEIGHBOUR_CS;
	ktime_t start = ktime_get();

	if (from_neighbour)
		sim_neighbour_gets_bus(SIM_SPI);

	message->status = sim_spi_send(spi_controller_get_devdata(controller), message, start);
	if (!from_neighbour)
		sim_traffic_count(SIM_SPI, message->frame_length, start, message->status);

	spi_finalize_current_message(controller);
	return 0;
}

/* The neighbour's device is added when first needed, and goes with the controller. */
static int sim_spi_neighbour_send(void *controller)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);
	struct spi_board_info info = {
		.modalias = "sim-neighbour",
		.chip_select = NEIGHBOUR_CS,
		.max_speed_hz = NEIGHBOUR_HZ,
		.mode = SPI_MODE_0,
	};

	if (!bus->neighbour)
		bus->neighbour = spi_new_device(controller, &info);
	if (!bus->neighbour)
		return -ENODEV;

	/* Counting leaves MOSI high and low in turn. */
	bus->neighbour_bytes[1]++;
	sim_neighbour_asks(SIM_SPI);
	return spi_write(bus->neighbour, bus->neighbour_bytes, sizeof(bus->neighbour_bytes));
}

static void sim_spi_remove_node(void *node)
{
	fwnode_remove_software_node(node);
}

/* Without a device tree, the controller gets a node that says what it is. */
static int sim_spi_pose_as_dw(struct device *dev, struct spi_controller *controller)
{
	static const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING("compatible", DW_COMPATIBLE),
		{ }
	};
	struct fwnode_handle *node = fwnode_create_software_node(properties, NULL);

	if (IS_ERR(node))
		return PTR_ERR(node);

	device_set_node(&controller->dev, node);
	return devm_add_action_or_reset(dev, sim_spi_remove_node, node);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct sim_spi *bus;
	int err;

	controller = devm_spi_alloc_host(&pdev->dev, sizeof(struct sim_spi));
	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = -1;
	controller->num_chipselect = NEIGHBOUR_CS + 1;
	controller->mode_bits = FORMAT_BITS;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = CONTROLLER_HZ;
	controller->transfer_one_message = sim_spi_transfer;
	platform_set_drvdata(pdev, controller);

	if (READ_ONCE(sim_spi_settings.dw_apb_ssi) && !pdev->dev.of_node) {
		err = sim_spi_pose_as_dw(&pdev->dev, controller);
		if (err)
			return err;
	}

	bus = spi_controller_get_devdata(controller);
	bus->dw_apb_ssi = device_property_match_string(&controller->dev, "compatible",
						       DW_COMPATIBLE) >= 0;
	/* It comes out of reset in mode 0. */
	bus->clock_left_low = bus->dw_apb_ssi;

	err = devm_spi_register_controller(&pdev->dev, controller);
	if (err)
		return err;

	return devm_sim_neighbour_attach(&pdev->dev, SIM_SPI, sim_spi_neighbour_send, controller);
}

SIM_DRIVER(spi);
