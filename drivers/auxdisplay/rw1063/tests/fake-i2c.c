// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter whose transfers take their time, with the module or its backpack on it. */
#include "rig.h"

#define NAME		"rw1063-test"

/* A control byte's bits: another control byte follows the next byte, and what follows is data. */
#define CONTROL_CO	0x80
#define CONTROL_A0	0x40

/* Where a message to the controller's own interface has got to. */
struct framing {
	bool wants_control;
	u8 control;
};

static void fake_i2c_to_controller(struct rig *rig, struct framing *framing, u8 byte, ktime_t now)
{
	if (framing->wants_control) {
		*framing = (struct framing){ .control = byte };
		return;
	}

	model_receive(&rig->model, framing->control & CONTROL_A0, byte, now);
	framing->wants_control = framing->control & CONTROL_CO;
}

/* The usual backpack has RS, R/W, E and the backlight on ports 0 to 3, and then DB4 to DB7. */
static void fake_i2c_to_backpack(struct rig *rig, u8 byte, ktime_t now)
{
	const struct model_lines lines = { byte & 1, byte & 2, byte & 4, byte | 0x0f };

	rig->ports = byte;
	WRITE_ONCE(rig->model.lit, byte & 8);
	model_set_lines(&rig->model, lines, now);
}

static bool fake_i2c_acknowledges(struct rig *rig)
{
	return !READ_ONCE(rig->absent) && (!rig->nak_at || --rig->nak_at);
}

/* @now follows the bytes. The controller's own interface cannot be read. */
static int fake_i2c_play(struct rig *rig, struct i2c_msg *msg, ktime_t *now)
{
	bool is_backpack = rig->model.sheet->bus == ON_BACKPACK, reads = msg->flags & I2C_M_RD;
	struct framing framing = { .wants_control = true };
	u32 clock_ns = NSEC_PER_SEC / rig->hz;
	unsigned int i;

	*now += 10 * clock_ns;
	if (msg->addr != rig->address || (reads && !is_backpack) || !fake_i2c_acknowledges(rig))
		return -ENXIO;

	for (i = 0; i < msg->len; i++) {
		*now += 9 * clock_ns;
		rig->bytes++;
		if (reads)
			msg->buf[i] = rig->ports;
		else if (!fake_i2c_acknowledges(rig))
			return -EREMOTEIO;
		else if (is_backpack)
			fake_i2c_to_backpack(rig, msg->buf[i], *now);
		else
			fake_i2c_to_controller(rig, &framing, msg->buf[i], *now);
	}

	return 0;
}

static int fake_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct rig *rig = container_of(adapter, struct rig, adapter);
	ktime_t start = ktime_get(), now = start;
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = fake_i2c_play(rig, &msgs[i], &now);
	rig->transfers++;
	rig->longest_ns = max(rig->longest_ns, now - start);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&now, HRTIMER_MODE_ABS));

	return ret ?: count;
}

static u32 fake_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm fake_i2c_algorithm = {
	.i2c_xfer_member = fake_i2c_transfer,
	.functionality = fake_i2c_functionality,
};

struct device *rig_i2c_add(struct rig *rig)
{
	const struct property_entry clock[2] = { PROPERTY_ENTRY_U32("clock-frequency", rig->hz) };
	struct i2c_board_info info = {
		.addr = rig->address, .dev_name = NAME, .swnode = &rig->node,
	};
	struct i2c_adapter *adapter = &rig->adapter;
	struct i2c_client *client;

	memset(adapter, 0, sizeof(*adapter));
	adapter->owner = THIS_MODULE;
	adapter->algo = &fake_i2c_algorithm;
	strscpy(adapter->name, NAME, sizeof(adapter->name));
	KUNIT_ASSERT_EQ(rig->test, i2c_add_adapter(adapter), 0);
	rig->has_adapter = true;
	KUNIT_ASSERT_EQ(rig->test,
			device_create_managed_software_node(&adapter->dev, clock, NULL), 0);

	rig_gpio_add(rig, "i2c-" NAME);
	strscpy(info.type, rig->model.sheet->device, sizeof(info.type));
	client = i2c_new_client_device(adapter, &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, client);

	return &client->dev;
}

/* The module's device goes with the adapter. */
void rig_i2c_remove(struct rig *rig)
{
	if (rig->has_adapter)
		i2c_del_adapter(&rig->adapter);
	rig->has_adapter = false;
}
