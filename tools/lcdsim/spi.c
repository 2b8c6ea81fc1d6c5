// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with the RW1063's 4-line interface on its chip select 0. */
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "lcdsim.h"

/* The datasheet's figures for 2.7 V. */
#define T_CLOCK		640
#define T_RS_SETUP	120
#define T_RS_HOLD	80
#define T_CS_SETUP	160
#define T_CS_HOLD	240

static s64 selected_at, last_edge;

static void sim_set_cs(struct spi_device *device, bool high)
{
	s64 now = ktime_get_ns();

	spin_lock_irq(&lcdsim_lock);
	if (high)
		lcdsim_require(&lcdsim, now - last_edge >= T_CS_HOLD, RULE_CS_HOLD);
	else
		selected_at = now;
	spin_unlock_irq(&lcdsim_lock);
}

static void receive(struct lcdsim *sim, u8 byte, s64 now)
{
	lcdsim_require(sim, now - sim->address_changed >= T_RS_SETUP, RULE_RS_SETUP);
	if (sim->serial_latched && sim->address_changed >= sim->serial_latched)
		lcdsim_require(sim, sim->address_changed - sim->serial_latched >= T_RS_HOLD,
			       RULE_RS_HOLD);
	sim->serial_latched = now;
	lcdsim_chip_write(sim, &sim->chips[0], sim->lines.rs, byte, now);
}

/* As the Raspberry Pi's controller does with a short transfer, this one spins. */
static int sim_transfer_one(struct spi_controller *controller, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	u32 clock_ns = NSEC_PER_SEC / transfer->speed_hz;
	const u8 *bytes = transfer->tx_buf;
	struct lcdsim *sim = &lcdsim;
	s64 start = ktime_get_ns();
	unsigned int i;

	last_edge = start + 8LL * transfer->len * clock_ns;
	while (ktime_get_ns() < last_edge)
		cpu_relax();

	spin_lock_irq(&lcdsim_lock);
	sim->stats.transfers++;
	sim->stats.wire_ns += last_edge - start;
	lcdsim_require(sim, start - selected_at >= T_CS_SETUP, RULE_CS_SETUP);
	lcdsim_require(sim, clock_ns >= T_CLOCK, RULE_CLOCK);
	lcdsim_require(sim, (device->mode & controller->mode_bits) == SPI_MODE_3, RULE_SPI_MODE);
	for (i = 0; bytes && sim->setup.bus == BUS_SPI && i < transfer->len; i++)
		receive(sim, bytes[i], start + 8LL * (i + 1) * clock_ns);
	spin_unlock_irq(&lcdsim_lock);

	return 0;
}

static int lcdsim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller = __devm_spi_alloc_controller(&pdev->dev, 0, false);

	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = 0;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST | SPI_CS_HIGH;
	controller->max_speed_hz = 125000000;
	controller->set_cs = sim_set_cs;
	controller->transfer_one = sim_transfer_one;

	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id lcdsim_spi_ids[] = {
	{ .compatible = "lcdsim,spi" },
	{ }
};

struct platform_driver lcdsim_spi_driver = {
	.driver = { .name = "lcdsim-spi", .of_match_table = lcdsim_spi_ids },
	.probe = lcdsim_spi_probe,
};
