// SPDX-License-Identifier: GPL-2.0
/* The controller: its instruction set, memories and execution times. */
#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "lcdsim.h"

/* Changes that are closer than this belong to one update of the glass. */
#define UPDATE_GAP_NS	(2 * NSEC_PER_MSEC)

static u32 osc_hz(const struct lcdsim *sim)
{
	return sim->setup.osc_hz ?: lcdsim_times[sim->setup.part].slowest_hz;
}

static s64 scaled(const struct lcdsim *sim, u32 nominal_ns)
{
	return div_u64((u64)nominal_ns * lcdsim_times[sim->setup.part].hz, osc_hz(sim));
}

/* How long the controller is busy after a byte of data. */
s64 lcdsim_data_ns(const struct lcdsim *sim)
{
	return scaled(sim, lcdsim_times[sim->setup.part].data_ns);
}

static void fill_with_noise(u8 *memory, size_t size)
{
	static u32 noise = 1;

	while (size--) {
		noise = noise * 1103515245 + 12345;
		*memory++ = noise >> 16;
	}
}

void lcdsim_chip_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip, s64 now)
{
	memset(chip, 0, sizeof(*chip));
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	fill_with_noise(chip->cgram, sizeof(chip->cgram));
	chip->powered = true;
	chip->eight_bit = true;
	chip->increment = true;
	chip->line = 40;
	chip->slots = 16;
	chip->part = sim->setup.part;
	lcdsim_part_power_on(sim, chip);
	chip->busy_until = now + (s64)lcdsim_times[chip->part].power_on_ms * NSEC_PER_MSEC;
}

/* Everything as wrong as it can be, but for the interface's width. */
void lcdsim_chip_scramble(struct lcdsim_chip *chip)
{
	fill_with_noise(chip->ddram, sizeof(chip->ddram));
	fill_with_noise(chip->cgram, sizeof(chip->cgram));
	chip->counter = 0x15;
	chip->in_cgram = true;
	chip->increment = false;
	chip->follow = true;
	chip->on = true;
	chip->cursor = true;
	chip->blink = true;
	chip->two_lines = !chip->two_lines;
	chip->tall = true;
	chip->offset = 7;
	chip->undriven = chip->part == PART_ST7032 || chip->part == PART_WS0010;
	chip->second_table = true;
	chip->follower = false;
	chip->font_table = 1;
	if (chip->part == PART_US2066)
		lcdsim_us2066_scramble(chip);
}

static void glass_changed(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now)
{
	struct lcdsim_stats *stats = &sim->stats;

	if (now - (s64)stats->changed_at > UPDATE_GAP_NS)
		stats->updates++;
	stats->changes++;
	stats->changed_at = now;
	if (lcdsim_is_blank(sim, chip))
		stats->blanks++;
}

static void step_counter(const struct lcdsim *sim, struct lcdsim_chip *chip, bool up)
{
	u8 at = chip->counter, last = chip->line - 1;

	if (chip->in_cgram)
		at = (at + (up ? 1 : -1)) & 0x3f;
	else if (sim->setup.simple_counter)
		at = (at + (up ? 1 : -1)) & 0x7f;
	else if (chip->four_lines)
		at = (at + ((at & 0x1f) == (up ? 19 : 0) ? 13 : 1) * (up ? 1 : -1)) & 0x7f;
	else if (!chip->two_lines)
		at = up ? (at > 2 * last ? 0 : at + 1) : (at ? at - 1 : 2 * last + 1);
	else if (up)
		at = at == last ? 0x40 : at >= 0x40 + last ? 0 : at + 1;
	else
		at = at == 0x40 ? last : at ? at - 1 : 0x40 + last;
	chip->counter = at;
}

static void slide(struct lcdsim_chip *chip, bool left)
{
	chip->offset = (chip->offset + (left ? 1 : 2 * chip->line - 1)) % (2 * chip->line);
}

/* These two return whether the glass looks any different. */
static bool write_data(struct lcdsim *sim, struct lcdsim_chip *chip, u8 byte)
{
	u8 at = chip->counter;
	bool seen;

	if (chip->in_cgram) {
		seen = (chip->cgram[at] ^ byte) & 0x1f && lcdsim_shows_cgram(sim, chip, at);
		sim->stats.redrawn += seen;
		chip->cgram[at] = byte;
	} else {
		seen = chip->ddram[at] != byte && lcdsim_shows_address(sim, chip, at);
		chip->ddram[at] = byte;
		chip->unwritten[at] = false;
		if (chip->follow) {
			slide(chip, chip->increment);
			seen = chip->on;
		}
	}

	step_counter(sim, chip, chip->increment);
	chip->addressed = false;

	return seen;
}

static void go_to(struct lcdsim_chip *chip, bool cgram, u8 address)
{
	chip->in_cgram = cgram;
	chip->counter = address;
	chip->addressed = true;
}

static bool has_address(const struct lcdsim_chip *chip, u8 address)
{
	if (chip->four_lines)
		return (address & 0x1f) < 20;

	return chip->two_lines ? (address & 0x3f) < chip->line : address < 2 * chip->line;
}

static bool run_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 byte)
{
	u8 undriven = chip->undriven, contrast = chip->contrast, font_table = chip->font_table;
	bool seen = false;

	if (lcdsim_part_instruction(sim, chip, &byte))
		return chip->on && (chip->undriven != undriven || chip->contrast != contrast);

	switch (byte) {
	case 0x80 ... 0xff:
		lcdsim_require(sim, has_address(chip, byte & 0x7f), RULE_ADDRESS);
		go_to(chip, false, byte & 0x7f);
		break;
	case 0x40 ... 0x7f:
		go_to(chip, true, byte & 0x3f);
		break;
	case 0x20 ... 0x3f:
		seen = chip->two_lines != !!(byte & 8) || chip->font_table != font_table ||
		       (!chip->two_lines && chip->tall != !!(byte & 4));
		chip->eight_bit = byte & 0x10;
		chip->two_lines = byte & 8;
		chip->tall = byte & 4;
		lcdsim_require(sim, chip->eight_bit || sim->setup.bus > BUS_SPI, RULE_SERIAL_WIDTH);
		break;
	case 0x18 ... 0x1f:
		slide(chip, !(byte & 4));
		seen = true;
		break;
	case 0x10 ... 0x17:
		step_counter(sim, chip, byte & 4);
		chip->addressed = true;
		break;
	case 0x08 ... 0x0f:
		seen = chip->on != !!(byte & 4);
		sim->stats.cursor_switches += chip->cursor != !!(byte & 2) ||
					      chip->blink != (byte & 1);
		chip->on = byte & 4;
		chip->cursor = byte & 2;
		chip->blink = byte & 1;
		return seen;
	case 0x04 ... 0x07:
		chip->increment = byte & 2;
		chip->follow = byte & 1;
		break;
	case 0x02 ... 0x03:
		seen = chip->offset % (chip->two_lines ? chip->line : 2 * chip->line);
		chip->offset = 0;
		go_to(chip, chip->in_cgram && sim->setup.simple_counter, 0);
		break;
	case 0x01:
		seen = !lcdsim_is_blank(sim, chip);
		sim->stats.clears++;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		memset(chip->unwritten, false, sizeof(chip->unwritten));
		if (!sim->setup.clear_keeps_shift)
			chip->offset = 0;
		chip->increment = true;
		if (sim->setup.part != PART_CLONE)
			go_to(chip, false, 0);
		break;
	}

	return seen && chip->on;
}

/* Returns whether the glass looks any different. */
static bool run(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte)
{
	bool undriven = chip->undriven, four_lines = chip->four_lines;
	u8 contrast = chip->contrast;

	if (chip->part == PART_US2066 && lcdsim_us2066_takes(sim, chip, rs, byte))
		return chip->on && (chip->undriven != undriven || chip->contrast != contrast ||
				    chip->four_lines != four_lines);

	return rs ? write_data(sim, chip, byte) : run_instruction(sim, chip, byte);
}

static s64 duration(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte)
{
	/* After a failed reset the waits are those of the start-up by instruction. */
	if (chip->unready && !rs && (byte & 0xf0) == 0x30 && --chip->unready)
		return chip->unready == 2 ? 4100 * NSEC_PER_USEC : 100 * NSEC_PER_USEC;

	if (rs)
		return lcdsim_data_ns(sim);
	if (byte >= 1 && byte <= 3 && !chip->oled_set)
		return scaled(sim, lcdsim_times[sim->setup.part].long_ns);

	return scaled(sim, lcdsim_times[sim->setup.part].command_ns);
}

/* Carry out a byte, ready or not. */
void lcdsim_chip_execute(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte, s64 now)
{
	bool marked = chip->on && (chip->cursor || chip->blink);
	bool was_on = chip->on;
	u8 counter = chip->counter;

	chip->busy_until = now + duration(sim, chip, rs, byte);
	chip->flag_polled = false;
	sim->stats.ops++;
	sim->stats.done_at = chip->busy_until;
	if (chip->unready)
		return;

	if (run(sim, chip, rs, byte))
		glass_changed(sim, chip, now);
	if (marked && chip->counter != counter)
		sim->stats.cursor_moves++;

	if (was_on && !chip->on)
		chip->switched_off = now;
	else if (!was_on && chip->on && chip->switched_off)
		sim->stats.longest_off_ns = max_t(u64, sim->stats.longest_off_ns,
						  now - chip->switched_off);
}

/* Whether what arrives now is taken. What comes early is lost. */
bool lcdsim_chip_listens(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now)
{
	if (!chip->powered)
		return false;

	lcdsim_require(sim, now >= chip->busy_until, RULE_BUSY);
	if (chip->flag_polled)
		lcdsim_require(sim, now >= chip->busy_until + NSEC_PER_SEC / 2 / osc_hz(sim),
			       RULE_AFTER_FLAG);

	return now >= chip->busy_until;
}

void lcdsim_chip_write(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte, s64 now)
{
	if (lcdsim_chip_listens(sim, chip, now))
		lcdsim_chip_execute(sim, chip, rs, byte, now);
}

/* The byte that a read which starts now yields. */
u8 lcdsim_chip_peek(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, s64 now)
{
	bool busy = now < chip->busy_until;

	sim->stats.reads++;
	if (!rs) {
		chip->flag_polled = true;
		return (busy || sim->setup.flag_stuck ? 0x80 : 0) | chip->counter;
	}

	lcdsim_require(sim, !busy, RULE_BUSY);
	lcdsim_require(sim, chip->addressed, RULE_UNADDRESSED_READ);
	if (busy || !chip->addressed)
		return 0;

	/* The RW1063's table has no upper three bits in CGRAM. */
	return chip->in_cgram ? chip->cgram[chip->counter] & 0x1f : chip->ddram[chip->counter];
}

/* A byte has been read from memory. */
void lcdsim_chip_end_read(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now)
{
	if (now < chip->busy_until)
		return;

	step_counter(sim, chip, chip->increment);
	chip->addressed = true;
	chip->busy_until = now + lcdsim_data_ns(sim);
}
