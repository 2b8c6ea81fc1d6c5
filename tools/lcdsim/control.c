// SPDX-License-Identifier: GPL-2.0
/*
 * The debugfs file "control": sets the simulated hardware up and injects faults. A write is
 * a list of words, "name" or "name=value", that take effect in order.
 */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcdsim.h"

static const char * const buses[] = {
	"i2c", "spi", "parallel4", "parallel8", "backpack", "mcp23008", "plate",
};

static const char * const parts[] = {
	"rw1063", "rw1063-210k", "s6a0069", "clone", "st7032", "aip31068", "ws0010", "us2066",
};

static const char * const roms[] = { "japanese", "cyrillic", "european", "a02", "st7032" };
static const char * const adapters[] = { "i2c", "smbus", "smbus-byte" };

#define FIELD(field)			offsetof(struct lcdsim_setup, field)
#define NUMBER(name, field, low, high)	{ name, FIELD(field), low, high }
#define PIN(name, field)		NUMBER(name, field, 0, LCDSIM_NO_PIN)

static const struct setting {
	const char *name;
	size_t offset;
	u32 low, high;
	const char * const *choices;
} settings[] = {
	{ "bus", FIELD(bus), 0, ARRAY_SIZE(buses) - 1, buses },
	{ "part", FIELD(part), 0, ARRAY_SIZE(parts) - 1, parts },
	{ "rom", FIELD(rom), 0, ARRAY_SIZE(roms) - 1, roms },
	{ "adapter", FIELD(adapter), 0, ARRAY_SIZE(adapters) - 1, adapters },
	NUMBER("chips", chips, 1, LCDSIM_CHIPS),
	NUMBER("columns", columns, 1, 80),
	NUMBER("rows", rows, 1, 4),
	NUMBER("split", split, 0, 1),
	NUMBER("osc_hz", osc_hz, 0, 10000000),
	NUMBER("i2c_bus", i2c_bus, 0, LCDSIM_EVERY_BUS),
	NUMBER("address", address, 0x08, 0x77),
	NUMBER("cs", chip_select, 0, LCDSIM_CHIP_SELECTS - 1),
	NUMBER("mirrored", mirrored, 0, 1),
	NUMBER("max_len", max_len, 0, U16_MAX),
	NUMBER("clock_percent", clock_percent, 10, 200),
	NUMBER("bus_stuck", bus_stuck, 0, 1),
	NUMBER("slow_add", slow_add, 0, 1),
	NUMBER("enables", enables, 1, 2),
	NUMBER("light_low", light_low, 0, 1),
	NUMBER("supply_5v", supply_5v, 0, 1),
	NUMBER("long_lines", long_lines, 0, 1),
	NUMBER("simple_counter", simple_counter, 0, 1),
	NUMBER("clear_keeps_shift", clear_keeps_shift, 0, 1),
	NUMBER("lost_slots", lost_slots, 0, 8),
	NUMBER("sequential", sequential, 0, 1),
	NUMBER("answers_reads", answers_reads, 0, 1),
	NUMBER("hangs_on_read", hangs_on_read, 0, 1),
	NUMBER("relays_at", relays_address, 0, 0x77),
	NUMBER("relays", relays, 0, 0xff),
	NUMBER("keys", keys, 0, 0x1f),
	NUMBER("plate_clone", plate_clone, 0, 1),
	NUMBER("rgb", rgb_address, 0, 0x77),
	NUMBER("stuck_high", stuck_high, 0, 0xff),
	NUMBER("stuck_low", stuck_low, 0, 0xff),
	NUMBER("flag_stuck", flag_stuck, 0, 1),
	NUMBER("nak_at", nak_at, 0, U32_MAX),
	NUMBER("drop_at", drop_at, 0, U32_MAX),
	NUMBER("cut_in_suspend", cut_in_suspend, 0, 1),
	PIN("d0", data_pin[0]), PIN("d1", data_pin[1]),
	PIN("d2", data_pin[2]), PIN("d3", data_pin[3]),
	PIN("d4", data_pin[4]), PIN("d5", data_pin[5]),
	PIN("d6", data_pin[6]), PIN("d7", data_pin[7]),
	PIN("rs", rs_pin), PIN("rw", rw_pin),
	PIN("e", e_pin[0]), PIN("e2", e_pin[1]),
	PIN("light", light_pin), PIN("dimmer", dimmer_pin), PIN("power", power_pin),
};

/* A 16x2 I2C module; the pins are those of the Raspberry Pi's stock overlay. */
static const struct lcdsim_setup default_setup = {
	.chips = 1, .columns = 16, .rows = 2, .enables = 1,
	.i2c_bus = LCDSIM_EVERY_BUS, .address = 0x3c,
	/* A Pi 5's I2C clock can be this much faster than nominal. */
	.clock_percent = 102,
	.data_pin = { 17, 27, 22, 5, 6, 13, 19, 26 },
	.rs_pin = 20, .rw_pin = LCDSIM_NO_PIN, .e_pin = { 21, LCDSIM_NO_PIN },
	.light_pin = 12, .dimmer_pin = LCDSIM_NO_PIN, .power_pin = LCDSIM_NO_PIN,
};

static int apply_setting(struct lcdsim *sim, const struct setting *setting, const char *text)
{
	u32 value;
	int ret;

	if (setting->choices) {
		ret = match_string(setting->choices, setting->high + 1, text);
		value = ret;
	} else {
		ret = kstrtou32(text, 0, &value);
	}
	if (ret < 0 || value < setting->low || value > setting->high)
		return -EINVAL;

	*(u32 *)((void *)&sim->setup + setting->offset) = value;

	return 0;
}

static void clear_setup(struct lcdsim *sim)
{
	u64 broken[RULE_COUNT];

	memcpy(broken, sim->broken, sizeof(broken));
	memset(sim, 0, sizeof(*sim));
	memcpy(sim->broken, broken, sizeof(broken));
	sim->setup = default_setup;
	if (sim != lcdsim_modules)
		sim->setup.light_pin = LCDSIM_NO_PIN;
}

/* A new first module is the only one. A further one is there from its "new" on. */
static void add_module(struct lcdsim *sim)
{
	unsigned int number = sim - lcdsim_modules;

	while (!number && lcdsim_module_count > 1)
		clear_setup(&lcdsim_modules[--lcdsim_module_count]);
	lcdsim_module_count = max(lcdsim_module_count, number + 1);
	clear_setup(sim);
}

/* A backpack and an RGB light share the module's supply. */
static void power_on(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now)
{
	chip->powered = false;
	lcdsim_rgb_power_on(sim);
	if (lcdsim_has_expander(sim))
		lcdsim_expander_power_on(sim, (chip - sim->chips) / sim->setup.enables, now);
	lcdsim_chip_power_on(sim, chip, now);
}

static int act_on_chip(struct lcdsim *sim, struct lcdsim_chip *chip, const char *name, u32 value)
{
	s64 now = ktime_get_ns();

	if (!strcmp(name, "plug")) {
		power_on(sim, chip, now);
	} else if (!strcmp(name, "unplug")) {
		chip->powered = false;
	} else if (!strcmp(name, "brownout")) {
		if (chip->powered)
			power_on(sim, chip, now);
	} else if (!strcmp(name, "warm")) {
		chip->busy_until = 0;
	} else if (!strcmp(name, "scramble")) {
		lcdsim_chip_scramble(chip);
	} else if (!strcmp(name, "unready")) {
		chip->unready = 3;
	} else if (!strcmp(name, "instruction")) {
		lcdsim_chip_execute(sim, chip, false, value, now);
		chip->busy_until = now;
	} else if (!strcmp(name, "pulse")) {
		lcdsim_pins_latch(sim, chip, value & 0x100, value, now);
		chip->busy_until = now;
	} else if (!strcmp(name, "flip_ddram")) {
		chip->ddram[value % sizeof(chip->ddram)] ^= 0x15;
	} else if (!strcmp(name, "flip_cgram")) {
		chip->cgram[value % sizeof(chip->cgram)] ^= 0x15;
	} else {
		return -EINVAL;
	}

	return 0;
}

/* Forget that any module's rules from @first to @last were broken. */
static void forget_violations(unsigned int first, unsigned int last)
{
	unsigned int i, rule;

	for (i = 0; i < LCDSIM_MODULES; i++)
		for (rule = first; rule <= last; rule++)
			lcdsim_modules[i].broken[rule] = 0;
}

static int allow_violation(const char *name)
{
	int rule = match_string(lcdsim_rule_names, RULE_COUNT, name);

	if (rule < 0)
		return rule;
	forget_violations(rule, rule);

	return 0;
}

/* @targets is the mask of the chips that the words are aimed at. */
static int run_word(struct lcdsim *sim, char *word, u32 *targets)
{
	const char *name = strsep(&word, "=");
	unsigned int i;
	u32 value = 0;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(name, settings[i].name))
			return apply_setting(sim, &settings[i], word ?: "1");

	if (!strcmp(name, "allow_violation"))
		return allow_violation(word ?: "");

	if (word && kstrtou32(word, 0, &value))
		return -EINVAL;

	if (!strcmp(name, "new"))
		add_module(sim);
	else if (!strcmp(name, "zero"))
		memset(&sim->stats, 0, sizeof(sim->stats));
	else if (!strcmp(name, "allow_all_violations"))
		forget_violations(0, RULE_COUNT - 1);
	else if (!strcmp(name, "chip") && value < LCDSIM_CHIPS)
		*targets = BIT(value);
	else
		for (i = 0; i < sim->setup.chips && !ret; i++)
			if (*targets & BIT(i))
				ret = act_on_chip(sim, &sim->chips[i], name, value);

	return ret;
}

static ssize_t control_write(struct file *file, const char __user *user, size_t size, loff_t *at)
{
	char *text = memdup_user_nul(user, size), *rest = text, *word = NULL;
	u32 targets = ~0;
	int ret = 0;

	if (IS_ERR(text))
		return PTR_ERR(text);

	spin_lock_irq(&lcdsim_lock);
	while (!ret && (word = strsep(&rest, " \t\n")))
		if (*word)
			ret = run_word(file->private_data, word, &targets);
	spin_unlock_irq(&lcdsim_lock);

	if (ret)
		pr_err("lcdsim: unknown word or bad value: %s\n", word);
	kfree(text);

	return ret ?: size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

void lcdsim_control_init(struct dentry *dir, struct lcdsim *sim)
{
	clear_setup(sim);
	debugfs_create_file("control", 0200, dir, sim, &control_fops);
}
