// SPDX-License-Identifier: GPL-2.0
/* The board's 12-bit DAC, whose full scale is VDD. */
#include <linux/iio/iio.h>
#include <linux/math.h>

#include "buses.h"

#define DAC_BITS	12
#define DAC_MAX		((1 << DAC_BITS) - 1)
#define VDD_MV		5000

#define SIM_DAC_CHANNEL(number, available) {					\
	.type = IIO_VOLTAGE,							\
	.output = 1,								\
	.indexed = 1,								\
	.channel = (number),							\
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),	\
	.info_mask_separate_available = (available),				\
}

/* Some DAC drivers report their range and some only a scale, so there is one of each. */
static const struct iio_chan_spec sim_dac_channels[SIM_DAC_CHANNELS] = {
	SIM_DAC_CHANNEL(0, 0),
	SIM_DAC_CHANNEL(1, BIT(IIO_CHAN_INFO_RAW)),
};

static int sim_dac_read(struct iio_dev *iio, const struct iio_chan_spec *channel,
			int *value, int *value2, long what)
{
	const int *raw = iio_priv(iio);

	if (what == IIO_CHAN_INFO_RAW) {
		*value = raw[channel->channel];
		return IIO_VAL_INT;
	}

	*value = VDD_MV;
	*value2 = DAC_BITS;
	return what == IIO_CHAN_INFO_SCALE ? IIO_VAL_FRACTIONAL_LOG2 : -EINVAL;
}

static int sim_dac_range(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 const int **values, int *type, int *length, long what)
{
	static const int range[] = { 0, 1, DAC_MAX };

	*values = range;
	*type = IIO_VAL_INT;
	*length = ARRAY_SIZE(range);
	return IIO_AVAIL_RANGE;
}

static int sim_dac_write(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 int value, int value2, long what)
{
	int *raw = iio_priv(iio);
	struct sim_panel *panel;

	if (what != IIO_CHAN_INFO_RAW || value < 0 || value > DAC_MAX)
		return -EINVAL;

	spin_lock_irq(&sim_board.lock);
	raw[channel->channel] = value;
	sim_board.dac_percent[channel->channel] = DIV_ROUND_CLOSEST(value * 100, DAC_MAX);
	sim_for_each_panel(panel) {
		if (panel->wiring.v0_dac != channel->channel)
			continue;

		panel->counters.dac_writes++;
		sim_panel_set_v0(panel, sim_board.dac_percent[channel->channel], value);
	}
	spin_unlock_irq(&sim_board.lock);

	return 0;
}

static const struct iio_info sim_dac_info = {
	.read_raw = sim_dac_read,
	.read_avail = sim_dac_range,
	.write_raw = sim_dac_write,
};

static int sim_dac_probe(struct platform_device *pdev)
{
	struct iio_dev *iio;

	iio = devm_iio_device_alloc(&pdev->dev, SIM_DAC_CHANNELS * sizeof(int));
	if (!iio)
		return -ENOMEM;

	iio->name = "textlcd-sim";
	iio->info = &sim_dac_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = sim_dac_channels;
	iio->num_channels = SIM_DAC_CHANNELS;
	platform_set_drvdata(pdev, iio);

	return devm_iio_device_register(&pdev->dev, iio);
}

SIM_DRIVER(dac);
