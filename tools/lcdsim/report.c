// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that show the glass and the counters. */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "lcdsim.h"

const char * const lcdsim_rule_names[RULE_COUNT] = {
	[RULE_BUSY] = "busy",
	[RULE_AFTER_FLAG] = "after_flag",
	[RULE_ADDRESS] = "address",
	[RULE_SERIAL_WIDTH] = "serial_width",
	[RULE_UNADDRESSED_READ] = "unaddressed_read",
	[RULE_E_CYCLE] = "e_cycle",
	[RULE_E_HIGH] = "e_high",
	[RULE_RS_SETUP] = "rs_setup",
	[RULE_RS_HOLD] = "rs_hold",
	[RULE_DATA_SETUP] = "data_setup",
	[RULE_DATA_HOLD] = "data_hold",
	[RULE_READ_ACCESS] = "read_access",
	[RULE_CONTENTION] = "contention",
	[RULE_CLOCK] = "clock",
	[RULE_SPI_MODE] = "spi_mode",
	[RULE_CS_SETUP] = "cs_setup",
	[RULE_CS_HOLD] = "cs_hold",
	[RULE_SHIFTER] = "shifter",
	[RULE_MESSAGES] = "messages",
	[RULE_STRAY_CLOCK] = "stray_clock",
	[RULE_BOOSTER] = "booster",
	[RULE_DOUBLE_HEIGHT] = "double_height",
	[RULE_FUNCTION_WHILE_ON] = "function_while_on",
	[RULE_FONT_TABLE] = "font_table",
	[RULE_LIGHT_WAKE] = "light_wake",
	[RULE_MUXED_PIN] = "muxed_pin",
};

/* One cell of the whole glass: a character of the ROM, or dots. */
struct cell {
	u8 code;
	const char *utf8;
	int size;
	const u8 *dots;
	unsigned int height;
	bool has_cursor;
};

static struct cell cell_at(const struct lcdsim *sim, unsigned int row, unsigned int column)
{
	const struct lcdsim_chip *chip = &sim->chips[row / sim->setup.rows];
	int address = lcdsim_address_at(sim, chip, row % sim->setup.rows, column);
	struct cell cell = { .code = address < 0 ? ' ' : chip->ddram[address] };

	if (address >= 0 && chip->unwritten[address])
		cell.code = '?';
	cell.height = lcdsim_glyph(chip, cell.code, &cell.dots);
	cell.size = lcdsim_rom_char(lcdsim_rom_of(sim, chip), cell.code, &cell.utf8);
	cell.has_cursor = (chip->cursor || chip->blink) && !chip->in_cgram &&
			  address == chip->counter;

	return cell;
}

static unsigned int total_rows(const struct lcdsim *sim)
{
	return sim->setup.rows * sim->setup.chips;
}

/*
 * One line, with "|" after each row and without the spaces at its end. Dots
 * and nameless codes are hex in braces.
 */
static void print_glass(struct seq_file *out, const struct lcdsim *sim)
{
	unsigned int row, column, end, i;

	for (row = 0; row < total_rows(sim); row++) {
		end = sim->setup.columns;
		while (end && cell_at(sim, row, end - 1).code == ' ')
			end--;

		for (column = 0; column < end; column++) {
			struct cell cell = cell_at(sim, row, column);

			if (cell.size) {
				seq_write(out, cell.utf8, cell.size);
				continue;
			}
			seq_putc(out, '{');
			for (i = 0; i < cell.height; i++)
				seq_printf(out, "%02x", cell.dots[i] & 0x1f);
			if (!cell.height)
				seq_printf(out, "%02x", cell.code);
			seq_putc(out, '}');
		}
		seq_putc(out, '|');
	}
	seq_putc(out, '\n');
}

/* One line of words for what is on; the cursor and the blink with row and column. */
static void print_modes(struct seq_file *out, const struct lcdsim *sim)
{
	unsigned int lights = lcdsim_has_expander(sim) ? sim->setup.chips / sim->setup.enables : 1;
	const struct lcdsim_chip *first = &sim->chips[0];
	unsigned int row, column;

	seq_puts(out, lcdsim_is_on(first) ? "on" : "off");
	seq_puts(out, first->two_lines ? " 2-line" : first->tall ? " tall" : " 1-line");

	for (row = 0; row < total_rows(sim); row++) {
		const struct lcdsim_chip *chip = &sim->chips[row / sim->setup.rows];

		for (column = 0; column < sim->setup.columns; column++) {
			if (!cell_at(sim, row, column).has_cursor)
				continue;
			if (chip->cursor)
				seq_printf(out, " cursor@%u,%u", row, column);
			if (chip->blink)
				seq_printf(out, " blink@%u,%u", row, column);
		}
	}
	if (sim->lights)
		seq_puts(out, hweight8(sim->lights) == lights ? " lit" : " half-lit");
	if (lcdsim_rgb_is_lit(sim))
		seq_printf(out, " #%02x%02x%02x", lcdsim_rgb_level(sim, 2),
			   lcdsim_rgb_level(sim, 1), lcdsim_rgb_level(sim, 0));
	seq_putc(out, '\n');
}

#define PRINT_STAT(name)	seq_printf(out, #name " %llu\n", sim->stats.name)

static void print_stats(struct seq_file *out, const struct lcdsim *sim)
{
	unsigned int i;
	u64 total = 0;

	for (i = 0; i < RULE_COUNT; i++) {
		total += sim->broken[i];
		if (sim->broken[i])
			seq_printf(out, "broken_%s %llu\n", lcdsim_rule_names[i], sim->broken[i]);
	}
	seq_printf(out, "broken %llu\n", total);

	PRINT_STAT(ops);
	PRINT_STAT(clears);
	PRINT_STAT(reads);
	PRINT_STAT(inputs);
	PRINT_STAT(changes);
	PRINT_STAT(updates);
	PRINT_STAT(blanks);
	PRINT_STAT(redrawn);
	PRINT_STAT(cursor_moves);
	PRINT_STAT(cursor_switches);
	PRINT_STAT(transfers);
	PRINT_STAT(writes);
	PRINT_STAT(relay_writes);
	PRINT_STAT(wire_ns);
	PRINT_STAT(longest_transfer_ns);
	PRINT_STAT(light_ns);
	PRINT_STAT(light_switches);
	PRINT_STAT(changed_at);
	PRINT_STAT(done_at);
	PRINT_STAT(clock_ns);
	PRINT_STAT(longest_off_ns);
	seq_printf(out, "data_ns %lld\n", lcdsim_data_ns(sim));
	seq_printf(out, "nak_at %u\n", sim->setup.nak_at);
	seq_printf(out, "relays %u\n", sim->setup.relays);
	seq_printf(out, "contrast %u\n", sim->chips[0].contrast);
	seq_printf(out, "v0_mv %u\n", lcdsim_st7032_millivolts(sim, &sim->chips[0]));
	seq_printf(out, "dark_in_suspend %d\n", sim->dark_in_suspend);
}

/* Print from a copy, so that looking does not hold up the buses. */
static int report(struct seq_file *out, void (*print)(struct seq_file *, const struct lcdsim *))
{
	struct lcdsim *sim = out->private, *copy = kmalloc(sizeof(*copy), GFP_KERNEL);
	unsigned int i, rule;

	if (!copy)
		return -ENOMEM;

	spin_lock_irq(&lcdsim_lock);
	lcdsim_set_light(sim, 0, sim->switches & 1, ktime_get_ns());
	*copy = *sim;
	/* The first module answers for the rules of all. */
	for (i = 1; sim == lcdsim_modules && i < LCDSIM_MODULES; i++)
		for (rule = 0; rule < RULE_COUNT; rule++)
			copy->broken[rule] += lcdsim_modules[i].broken[rule];
	spin_unlock_irq(&lcdsim_lock);

	print(out, copy);
	kfree(copy);

	return 0;
}

static int glass_show(struct seq_file *out, void *unused)
{
	return report(out, print_glass);
}
DEFINE_SHOW_ATTRIBUTE(glass);

static int modes_show(struct seq_file *out, void *unused)
{
	return report(out, print_modes);
}
DEFINE_SHOW_ATTRIBUTE(modes);

static int stats_show(struct seq_file *out, void *unused)
{
	return report(out, print_stats);
}
DEFINE_SHOW_ATTRIBUTE(stats);

#ifdef CONFIG_ARM64
/*
 * With -icount, QEMU answers the INST_RETIRED event with the instructions of
 * the whole machine: all CPUs, interrupts included, idle time not. Two readings
 * are comparable if they are made on the same CPU.
 */
static int instructions_get(void *unused, u64 *value)
{
	const u64 inst_retired = 0x08;

	preempt_disable();
	write_sysreg(inst_retired, pmevtyper0_el0);
	write_sysreg(1, pmcntenset_el0);
	write_sysreg(1, pmcr_el0);
	isb();
	*value = read_sysreg(pmevcntr0_el0);
	preempt_enable();

	return 0;
}
#else
static int instructions_get(void *unused, u64 *value)
{
	return -EOPNOTSUPP;
}
#endif
DEFINE_DEBUGFS_ATTRIBUTE(instructions_fops, instructions_get, NULL, "%llu\n");

static void log_shutdown(const struct lcdsim *sim)
{
	char line[256];
	struct seq_file out = { .buf = line, .size = sizeof(line) };

	spin_lock_irq(&lcdsim_lock);
	print_glass(&out, sim);
	/* Both on one line. */
	out.count--;
	print_modes(&out, sim);
	if (sim->setup.bus == BUS_PLATE)
		pr_notice("lcdsim: IOCON at shutdown: 0x%02x\n", lcdsim_plate_iocon(sim));
	spin_unlock_irq(&lcdsim_lock);

	if (sim == lcdsim_modules)
		pr_notice("lcdsim: glass at shutdown: %.*s", (int)out.count, line);
	else
		pr_notice("lcdsim: module %td at the end: %.*s", sim - lcdsim_modules,
			  (int)out.count, line);
}

/* For when user space is no longer there to look. */
void lcdsim_log_shutdown(void)
{
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		log_shutdown(sim);
}

void lcdsim_report_init(struct dentry *dir, struct lcdsim *sim)
{
	debugfs_create_file("glass", 0444, dir, sim, &glass_fops);
	debugfs_create_file("modes", 0444, dir, sim, &modes_fops);
	debugfs_create_file("stats", 0444, dir, sim, &stats_fops);
	if (sim == lcdsim_modules)
		debugfs_create_file_unsafe("instructions", 0444, dir, NULL, &instructions_fops);
}
