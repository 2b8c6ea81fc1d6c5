// SPDX-License-Identifier: GPL-2.0
/* The RW1063's 4-line SPI interface: write only, with RS on a GPIO. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../controller/bus.h"

/* The slowest serial timing in the datasheets: the RW1063's, and the ST7032's hold times. */
#define CLOCK_CYCLE_NS	640
#define RS_HOLD_NS	250
#define CS_SETUP_NS	160
#define CS_HOLD_NS	350
/*
 * How long RS is steady before a byte. The datasheet asks for 120 ns. This leaves room for a slow
 * level shifter.
 */
#define RS_SETUP_NS	1000

/*
 * The clocks of a byte that may pass while the controller is busy. The controller takes a byte at
 * its eighth rising edge, seven whole clocks after the first.
 */
#define LEAD_CLOCKS	7

/**
 * struct rw1063_spi - a display on SPI
 * @bus: the part that the module rw1063 knows
 * @device: the SPI device
 * @rs: the GPIO for RS
 * @rs_level: what that is set to
 * @idle_transfers: 1 if each message starts with a transfer that the display ignores, else 0
 * @lead_ns: the least time from the start of a message until the controller takes its byte
 * @byte: the buffer, which is an allocation of its own so that it is fit for DMA
 */
struct rw1063_spi {
	struct rw1063_bus bus;
	struct spi_device *device;
	struct gpio_desc *rs;
	bool rs_level;
	unsigned int idle_transfers;
	u32 lead_ns;
	u8 *byte;
};

/* Set RS, and wait until the pin has changed. rw1063_gpio_set_lines() explains the two ways. */
static int rw1063_spi_set_rs(struct rw1063_spi *spi, bool level)
{
	int ret = 0;

	ndelay(RS_HOLD_NS);
	if (gpiod_cansleep(spi->rs)) {
		ret = gpiod_direction_output(spi->rs, level);
	} else {
		gpiod_set_value(spi->rs, level);
		gpiod_get_value(spi->rs);
	}
	ndelay(RS_SETUP_NS);

	if (!ret)
		spi->rs_level = level;

	return ret;
}

/*
 * A Raspberry Pi 5 sets the clock's polarity only after the chip select has fallen
 * (spi-dw-core.c has no prepare_message). If the bus was last used in mode 0, the
 * clock rises then, and the display takes that edge for a bit. So the message
 * first sends the byte with the chip select off, which sets the polarity. No other
 * device can come between two transfers of one message.
 */
static int rw1063_spi_write(struct rw1063_spi *spi)
{
	struct spi_transfer transfers[] = {
		{ .tx_buf = spi->byte, .len = 1, .cs_off = true },
		{ .tx_buf = spi->byte, .len = 1 },
	};

	return spi_sync_transfer(spi->device, &transfers[1 - spi->idle_transfers],
				 1 + spi->idle_transfers);
}

static int rw1063_spi_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			   unsigned int count)
{
	struct rw1063_spi *spi = container_of(bus, struct rw1063_spi, bus);
	int ret;

	for (; count--; ops++) {
		bool data = *ops & RW1063_DATA;

		if (data != spi->rs_level) {
			ret = rw1063_spi_set_rs(spi, data);
			if (ret)
				return ret;
		}
		*spi->byte = *ops & 0xff;

		rw1063_wait_until(ktime_sub_ns(bus->ready_at[ctlr], spi->lead_ns));
		ret = rw1063_spi_write(spi);
		rw1063_hold_off(bus, ctlr, rw1063_busy_ns(&bus->config.timing, *ops));
		if (ret)
			return ret;
	}

	return 0;
}

static const struct rw1063_bus_ops rw1063_spi_ops = {
	.interface = RW1063_ON_SPI,
	.send = rw1063_spi_send,
};

/* Make a delay at least @ns. A delay from the device tree is kept if it is longer. */
static void rw1063_spi_require_delay(struct spi_delay *delay, u16 ns)
{
	if (!delay->value || (delay->unit == SPI_DELAY_UNIT_NSECS && delay->value < ns))
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int rw1063_spi_setup(struct spi_device *device)
{
	const u32 max_hz = NSEC_PER_SEC / CLOCK_CYCLE_NS;

	device->mode |= SPI_MODE_3;
	device->bits_per_word = 8;
	device->max_speed_hz = min(device->max_speed_hz ?: max_hz, max_hz);
	rw1063_spi_require_delay(&device->cs_setup, CS_SETUP_NS);
	rw1063_spi_require_delay(&device->cs_hold, CS_HOLD_NS);

	return spi_setup(device);
}

/*
 * Find the device's model. A software node has no compatible, so a device that has one goes by
 * its name.
 */
static const struct rw1063_model *rw1063_spi_model(struct spi_device *device)
{
	const struct spi_device_id *id = spi_get_device_id(device);
	const struct rw1063_model *model = device_get_match_data(&device->dev);

	return model || !id ? model : (const void *)id->driver_data;
}

static int rw1063_spi_probe(struct spi_device *device)
{
	struct device *dev = &device->dev;
	struct rw1063_spi *spi;
	u32 clock_ns;
	int ret;

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return -ENOMEM;

	spi->byte = devm_kzalloc(dev, 1, GFP_KERNEL);
	if (!spi->byte)
		return -ENOMEM;

	spi->device = device;
	spi->bus.dev = dev;
	spi->bus.node = dev_fwnode(dev);
	spi->bus.model = rw1063_spi_model(device);
	spi->bus.ops = &rw1063_spi_ops;
	spi->bus.controllers = 1;
	if (!spi->bus.model)
		return -ENODEV;

	ret = rw1063_read_config(&spi->bus);
	if (ret)
		return ret;

	spi->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(spi->rs))
		return dev_err_probe(dev, PTR_ERR(spi->rs),
				     "cannot get rs-gpios: name a pin that is free\n");

	ret = rw1063_spi_setup(device);
	if (ret)
		return dev_err_probe(dev, ret,
				     "this controller cannot do SPI mode 3: use another\n");

	clock_ns = min(NSEC_PER_SEC / device->max_speed_hz, NSEC_PER_MSEC);
	/* Only a chip select that is a GPIO, as on every Raspberry Pi, is sure to stay off. */
	spi->idle_transfers = !!device->controller->cs_gpiods;
	spi->lead_ns = (spi->idle_transfers * BITS_PER_BYTE + LEAD_CLOCKS) * clock_ns;
	spi->bus.data_ns = clock_ns + max(spi->bus.config.timing.data_ns, spi->lead_ns);
	spi->bus.jump_ns = spi->bus.data_ns;

	return devm_rw1063_register(&spi->bus);
}

static void rw1063_spi_shutdown(struct spi_device *device)
{
	rw1063_shutdown(&device->dev);
}

static const struct of_device_id rw1063_spi_of_ids[] = {
	RW1063_MODELS(RW1063_OF_ID),
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_spi_of_ids);

/* An SPI device's alias comes from this table, not from the one above. */
static const struct spi_device_id rw1063_spi_ids[] = {
	RW1063_MODELS(RW1063_NAME_ID),
	{ }
};
MODULE_DEVICE_TABLE(spi, rw1063_spi_ids);

static struct spi_driver rw1063_spi_driver = {
	.driver = {
		.name = "rw1063-spi",
		.of_match_table = rw1063_spi_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.id_table = rw1063_spi_ids,
	.probe = rw1063_spi_probe,
	.shutdown = rw1063_spi_shutdown,
};
module_spi_driver(rw1063_spi_driver);

MODULE_DESCRIPTION("RW1063 character LCDs on SPI");
MODULE_LICENSE("GPL");
