// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller like a Raspberry Pi 5's, with the RW1063's 4-line interface
 * on either of its two chip selects, which are GPIOs.
 *
 * It sets the clock's polarity in each transfer, which is after the chip select
 * has fallen (spi-dw-core.c has no prepare_message). Between any two messages
 * another device is taken to have used mode 0, and so left the clock low.
 */
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "lcdsim.h"

/* The datasheets' figures for 2.7 V. */
#define IS_ST7032(sim)	((sim)->setup.part == PART_ST7032)
#define T_CLOCK		640
#define T_RS_SETUP	120
#define T_RS_HOLD(sim)	(IS_ST7032(sim) ? 250 : 80)
#define T_CS_SETUP	160
#define T_CS_HOLD(sim)	(IS_ST7032(sim) ? 350 : 240)

static struct chip_select {
	bool is_low;
	s64 fell_at;
} selects[LCDSIM_CHIP_SELECTS];

static s64 last_edge;
static bool clock_high;

static bool is_wired_to(const struct lcdsim *sim, const struct chip_select *select)
{
	return sim->setup.bus == BUS_SPI && select == &selects[sim->setup.chip_select];
}

/* The module on a chip select. Without one, the first module keeps the counts. */
static struct lcdsim *module_on(const struct chip_select *select)
{
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		if (is_wired_to(sim, select))
			return sim;

	return lcdsim_modules;
}

static int select_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	struct chip_select *select = &selects[pin];
	struct lcdsim *sim = module_on(select);
	s64 now = ktime_get_ns();
	unsigned long flags;

	spin_lock_irqsave(&lcdsim_lock, flags);
	if (level && select->is_low)
		lcdsim_require(sim, now - last_edge >= T_CS_HOLD(sim), RULE_CS_HOLD);
	if (!level && !select->is_low)
		select->fell_at = now;
	select->is_low = !level;
	spin_unlock_irqrestore(&lcdsim_lock, flags);

	return 0;
}

static LCDSIM_SET_TYPE select_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	select_output(chip, pin, level);

	return LCDSIM_SET_DONE;
}

static int select_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	return GPIO_LINE_DIRECTION_OUT;
}

/* RS has to be steady from before the byte's first clock until after its last. */
static void receive(struct lcdsim *sim, u8 byte, s64 start, s64 end)
{
	const struct lcdsim_port *port = &sim->ports[0];

	lcdsim_require(sim, start - port->address_changed >= T_RS_SETUP, RULE_RS_SETUP);
	lcdsim_require(sim, start - port->address_changed >= LCDSIM_SHIFTER_NS, RULE_SHIFTER);
	if (sim->serial_latched && port->address_changed >= sim->serial_latched)
		lcdsim_require(sim, port->address_changed - sim->serial_latched >= T_RS_HOLD(sim),
			       RULE_RS_HOLD);
	sim->serial_latched = end;
	lcdsim_chip_write(sim, &sim->chips[0], port->lines.rs, byte, end);
}

static void play(struct lcdsim *sim, const struct chip_select *select,
		 const struct spi_transfer *transfer, s64 start, bool stray)
{
	u32 clock_ns = NSEC_PER_SEC / transfer->speed_hz;
	const u8 *bytes = transfer->tx_buf;
	unsigned int i;

	lcdsim_require(sim, start - select->fell_at >= T_CS_SETUP, RULE_CS_SETUP);
	lcdsim_require(sim, clock_ns >= T_CLOCK, RULE_CLOCK);
	lcdsim_require(sim, !stray, RULE_STRAY_CLOCK);

	/* A stray edge clocks in one bit too many, so every byte arrives shifted. */
	for (i = 0; bytes && is_wired_to(sim, select) && i < transfer->len; i++)
		receive(sim, stray ? bytes[i] >> 1 : bytes[i], start + 8LL * i * clock_ns,
			start + 8LL * (i + 1) * clock_ns);
}

/* As the Raspberry Pi's controllers do with a short transfer, this one spins. */
static int sim_transfer_one(struct spi_controller *controller, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	const struct chip_select *select = spi_get_ctldata(device);
	u32 clock_ns = NSEC_PER_SEC / transfer->speed_hz;
	struct lcdsim *sim = module_on(select);
	s64 start = ktime_get_ns();
	int ret = 0;

	last_edge = start + 8LL * transfer->len * clock_ns;
	while (ktime_get_ns() < last_edge)
		cpu_relax();

	spin_lock_irq(&lcdsim_lock);
	sim->stats.transfers++;
	sim->stats.wire_ns += last_edge - start;
	lcdsim_require(sim, (device->mode & (SPI_MODE_3 | SPI_LSB_FIRST)) == SPI_MODE_3,
		       RULE_SPI_MODE);
	if (select->is_low && lcdsim_refuses(sim))
		ret = -EIO;
	else if (select->is_low)
		play(sim, select, transfer, start, !clock_high);
	clock_high = device->mode & SPI_CPOL;
	spin_unlock_irq(&lcdsim_lock);

	return ret;
}

/* The SPI core has checked the number by now. */
static int sim_setup(struct spi_device *device)
{
	u32 number = 0;
	int ret = device_property_read_u32(&device->dev, "reg", &number);

	spi_set_ctldata(device, &selects[number]);

	return ret;
}

static int sim_unprepare_message(struct spi_controller *controller, struct spi_message *message)
{
	clock_high = false;

	return 0;
}

static int add_chip_select(struct device *dev)
{
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = "lcdsim-select";
	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = LCDSIM_CHIP_SELECTS;
	chip->set = select_set;
	chip->get_direction = select_get_direction;
	chip->direction_output = select_output;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static int lcdsim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;

	if (device_property_present(&pdev->dev, "gpio-controller"))
		return add_chip_select(&pdev->dev);

	controller = __devm_spi_alloc_controller(&pdev->dev, 0, false);
	if (!controller)
		return -ENOMEM;

	platform_set_drvdata(pdev, controller);
	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = 0;
	controller->num_chipselect = LCDSIM_CHIP_SELECTS;
	controller->use_gpio_descriptors = true;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST | SPI_CS_HIGH;
	controller->max_speed_hz = 125000000;
	controller->setup = sim_setup;
	controller->transfer_one = sim_transfer_one;
	controller->unprepare_message = sim_unprepare_message;

	return devm_spi_register_controller(&pdev->dev, controller);
}

static int remove_device(struct device *dev, void *unused)
{
	spi_unregister_device(to_spi_device(dev));

	return 0;
}

/* As spi-bcm2835 does, this removes the devices after they have been shut down. */
static void lcdsim_spi_shutdown(struct platform_device *pdev)
{
	struct spi_controller *controller = platform_get_drvdata(pdev);

	if (controller)
		device_for_each_child(&controller->dev, NULL, remove_device);
}

static const struct of_device_id lcdsim_spi_ids[] = {
	{ .compatible = "lcdsim,select" },
	{ .compatible = "lcdsim,spi" },
	{ }
};

struct platform_driver lcdsim_spi_driver = {
	.driver = { .name = "lcdsim-spi", .of_match_table = lcdsim_spi_ids },
	.probe = lcdsim_spi_probe,
	.shutdown = lcdsim_spi_shutdown,
};
