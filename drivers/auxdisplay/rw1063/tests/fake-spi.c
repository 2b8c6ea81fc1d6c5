// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with the module on it. RS is on the fake GPIO chip. */
#include <linux/spi/spi.h>

#include "rig.h"

/* The shortest cycle of the clock that the RW1063 datasheet allows. */
#define CLOCK_CYCLE_NS	640

/* The controller takes a byte at the eighth rising edge of the clock. */
static int fake_spi_transfer(struct spi_controller *controller, struct spi_device *device,
			     struct spi_transfer *transfer)
{
	struct rig *rig = *(struct rig **)spi_controller_get_devdata(controller);
	u32 clock_ns = NSEC_PER_SEC / transfer->speed_hz;
	const u8 *bytes = transfer->tx_buf;
	unsigned int i;

	if ((device->mode & SPI_MODE_X_MASK) != SPI_MODE_3 || clock_ns < CLOCK_CYCLE_NS)
		rig->model.faults++;

	for (i = 0; i < transfer->len; i++) {
		ktime_t taken = ktime_add_ns(ktime_get(), 8 * clock_ns);

		while (ktime_before(ktime_get(), taken))
			cpu_relax();
		model_receive(&rig->model, rig->levels & BIT(PIN_RS), bytes[i], taken);
	}

	return 0;
}

/* Kernels differ in how they name the device. This is the first to know, before the probe. */
static char device_name[32];

static int fake_spi_setup(struct spi_device *device)
{
	strscpy(device_name, dev_name(&device->dev), sizeof(device_name));

	return 0;
}

struct device *rig_spi_add(struct rig *rig)
{
	/* This is faster than the module, so the driver has to slow it down. */
	struct spi_board_info info = { .max_speed_hz = 10000000, .swnode = &rig->node };
	struct spi_controller *controller;
	struct spi_device *device;
	struct device *parent;

	/* It has no owner, because Linux 6.1 runs a module's tests before that is in sysfs. */
	parent = __root_device_register("rw1063-test-spi", NULL);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, parent);
	rig->spi_parent = parent;

	controller = __devm_spi_alloc_controller(parent, sizeof(rig), false);
	KUNIT_ASSERT_NOT_NULL(rig->test, controller);
	*(struct rig **)spi_controller_get_devdata(controller) = rig;
	controller->bus_num = -1;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_MODE_3;
	controller->setup = fake_spi_setup;
	controller->transfer_one = fake_spi_transfer;
	KUNIT_ASSERT_EQ(rig->test, spi_register_controller(controller), 0);
	rig->spi = controller;

	rig_gpio_add(rig, device_name);
	strscpy(info.modalias, rig->model.sheet->device, sizeof(info.modalias));
	device = spi_new_device(controller, &info);
	KUNIT_ASSERT_NOT_NULL(rig->test, device);

	return &device->dev;
}

/* The module's device goes with the controller, and that one's memory with its parent. */
void rig_spi_remove(struct rig *rig)
{
	if (rig->spi)
		spi_unregister_controller(rig->spi);
	if (rig->spi_parent)
		root_device_unregister(rig->spi_parent);
	rig->spi = NULL;
	rig->spi_parent = NULL;
}
