// SPDX-License-Identifier: GPL-2.0
/*
 * The PCA9633 or PCA9632 that lights an RGB module.
 *
 * It shares the module's supply and plug, so it has to be found late and healed as the
 * controller is. The kernel's leds-pca963x does neither, and keeps no colour while off.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "color.h"
#include "pca9633.h"

/* The registers, from the datasheet. */
#define MODE1			0x00
#define MODE2			0x01
#define PWM(led)		(0x02 + (led))
#define LEDOUT			0x08

/* Awake, and deaf to the addresses that several chips can share. */
#define MODE1_AWAKE		0x00
/* Open-drain outputs that are not inverted. */
#define MODE2_OPEN_DRAIN	0x01
#define LEDOUT_PWM(led)		(2 << 2 * (led))

/* The PWM registers must be left alone for this long after it is woken. */
#define WAKE_US			500

/* How the Grove's and Waveshare's modules are wired. */
#define LED_BLUE		0
#define LED_GREEN		1
#define LED_RED			2

#define GROVE_ADDRESS		0x62
#define WAVESHARE_ADDRESS	0x60

struct i2c_client *devm_rw1063_pca9633_get(struct device *dev)
{
	struct i2c_client *display = i2c_verify_client(dev), *client;
	u32 address;

	if (!display || device_property_read_u32(dev, "rockworks,rgb-address", &address))
		return NULL;

	client = address > U8_MAX ? ERR_PTR(-EINVAL) :
		 devm_i2c_new_dummy_device(dev, display->adapter, address);
	if (IS_ERR(client))
		dev_err_probe(dev, PTR_ERR(client),
			      "cannot claim 0x%02x for the RGB light: give an address that is free\n",
			      address);

	return client;
}

static int rw1063_pca9633_wake(const struct i2c_client *client)
{
	int ret = i2c_smbus_write_byte_data(client, MODE1, MODE1_AWAKE);

	fsleep(WAKE_US);

	return ret;
}

/* At probe: log why the light stays dark, if it does not answer. */
void rw1063_pca9633_detect(const struct i2c_client *client)
{
	int ret = client ? rw1063_pca9633_wake(client) : 0;

	if (ret)
		dev_warn(&client->dev,
			 "rw1063: no RGB light answers at 0x%02x (%d): try rgb_addr=0x%02x, and check that the module has its 5 V\n",
			 client->addr, ret,
			 client->addr == GROVE_ADDRESS ? WAVESHARE_ADDRESS : GROVE_ADDRESS);
}

/* This writes every register that matters, so it also repairs a chip that has lost power. */
int rw1063_pca9633_set(const struct i2c_client *client, const u8 *values)
{
	const u8 writes[][2] = {
		{ MODE2, MODE2_OPEN_DRAIN },
		{ PWM(LED_BLUE), values[RW1063_BLUE] },
		{ PWM(LED_GREEN), values[RW1063_GREEN] },
		{ PWM(LED_RED), values[RW1063_RED] },
		{ LEDOUT, LEDOUT_PWM(LED_BLUE) | LEDOUT_PWM(LED_GREEN) | LEDOUT_PWM(LED_RED) },
	};
	unsigned int i;
	int ret;

	if (!client)
		return 0;

	ret = rw1063_pca9633_wake(client);
	for (i = 0; i < ARRAY_SIZE(writes) && !ret; i++)
		ret = i2c_smbus_write_byte_data(client, writes[i][0], writes[i][1]);

	return ret;
}
