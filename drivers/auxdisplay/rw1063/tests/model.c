// SPDX-License-Identifier: GPL-2.0
/*
 * A small model of an HD44780-family controller, from the five modules' datasheets. It shares
 * nothing with the driver, and runs at the slowest oscillator that they allow.
 */
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "model.h"

#define POWER_ON_NS	(40 * NSEC_PER_MSEC)

/* The RW1063's oscillator may run at 380 kHz in place of 540. */
#define SLOWEST(ns)	div_u64((u64)(ns) * 540, 380)

/* The parallel bus: RS and R/W before E rises, and E high. */
#define ADDRESS_SETUP_NS	60
#define E_HIGH_NS		450

#define FUNCTION_8BIT	0x10
#define FUNCTION_2LINE	0x08
#define FUNCTION_TALL	0x04

/* The faults so far are not forgotten. */
void model_power_on(struct model *model, const struct module_sheet *sheet)
{
	*model = (struct model){
		.sheet = sheet, .function = 0x30, .entry = 0x06, .high_nibble = -1,
		.powered_at = ktime_get(), .faults = model->faults,
	};
	spin_lock_init(&model->lock);
	memset(model->ddram, ' ', sizeof(model->ddram));
	memset(model->cgram, 0x15, sizeof(model->cgram));
	model->busy_until = model->powered_at + POWER_ON_NS;
}

/* As after a burst of noise. On a parallel bus that includes its width, and a pending nibble. */
void model_scramble(struct model *model, u32 seed)
{
	struct rnd_state random;
	u32 dice;

	prandom_seed_state(&random, seed);
	dice = prandom_u32_state(&random);

	spin_lock_irq(&model->lock);
	prandom_bytes_state(&random, model->ddram, sizeof(model->ddram));
	prandom_bytes_state(&random, model->cgram, sizeof(model->cgram));
	model->function = 0x30 | (dice & 0x0c);
	model->control = dice >> 4 & 7;
	model->entry = 0x04 | (dice >> 8 & 3);
	model->shift = (dice >> 10) % 40;
	model->in_cgram = dice & BIT(20);
	if (model->sheet->bus != ON_I2C && model->sheet->bus != ON_SPI && seed % 3) {
		model->function &= ~FUNCTION_8BIT;
		model->high_nibble = seed % 3 == 2 ? dice >> 24 & 0xf0 : -1;
	}
	spin_unlock_irq(&model->lock);
}

/* In two-line mode the counter runs from 0x00 to 0x27 and 0x40 to 0x67, and else up to 0x4f. */
static void model_step_counter(struct model *model, bool up)
{
	bool two_lines = model->function & FUNCTION_2LINE;
	unsigned int at = model->counter;

	if (model->in_cgram) {
		model->counter = (at + (up ? 1 : -1)) % 0x40;
		return;
	}

	at = two_lines && at >= 0x40 ? at - 0x40 + 40 : at;
	at = (at + (up ? 1 : 79)) % 80;
	model->counter = two_lines && at >= 40 ? at - 40 + 0x40 : at;
}

static void model_shift(struct model *model, bool left)
{
	model->shift = (model->shift + (left ? 1 : 79)) % 80;
}

static void model_write(struct model *model, u8 byte)
{
	if (model->in_cgram)
		model->cgram[model->counter % 0x40] = byte;
	else
		model->ddram[model->counter] = byte;

	if (!model->in_cgram && model->entry & 1)
		model_shift(model, model->entry & 2);
	model_step_counter(model, model->entry & 2);
}

static void model_obey(struct model *model, u8 byte)
{
	if (byte >= 0x40) {
		model->in_cgram = byte < 0x80;
		model->counter = byte & (model->in_cgram ? 0x3f : 0x7f);
	} else if (byte >= 0x20) {
		model->function = byte;
	} else if (byte >= 0x18) {
		model_shift(model, !(byte & 4));
	} else if (byte >= 0x10) {
		model_step_counter(model, byte & 4);
	} else if (byte >= 0x08) {
		model->control = byte & 7;
	} else if (byte >= 0x04) {
		model->entry = byte;
	} else if (byte) {
		model->counter = 0;
		model->in_cgram = false;
		model->shift = 0;
	}

	if (byte == 0x01) {
		memset(model->ddram, ' ', sizeof(model->ddram));
		model->entry |= 2;
	}
}

static void model_execute(struct model *model, bool is_data, u8 byte, ktime_t now)
{
	const struct module_sheet *sheet = model->sheet;
	u32 ns = byte && byte < 4 ? sheet->clear_ns : sheet->instruction_ns;

	if (now < model->busy_until) {
		model->faults++;
		return;
	}

	if (model->ops < MODEL_LOG) {
		model->log[model->ops].byte = byte;
		model->log[model->ops].time = now;
	}
	model->ops++;

	if (is_data)
		model_write(model, byte);
	else
		model_obey(model, byte);
	model->busy_until = now + SLOWEST(is_data ? sheet->data_ns : ns);
}

/* A byte has arrived on I2C or SPI. */
void model_receive(struct model *model, bool is_data, u8 byte, ktime_t now)
{
	spin_lock_irq(&model->lock);
	model_execute(model, is_data, byte, now);
	spin_unlock_irq(&model->lock);
}

/* E has fallen. In 4-bit mode a byte is two such pulses, also when it is read. */
static void model_latch(struct model *model, const struct model_lines *lines, ktime_t now)
{
	u8 byte = lines->data;

	if (!(model->function & FUNCTION_8BIT)) {
		if (model->high_nibble < 0) {
			model->faults += now < model->busy_until;
			model->high_nibble = byte & 0xf0;
			return;
		}
		byte = model->high_nibble | byte >> 4;
		model->high_nibble = -1;
	}

	if (!lines->rw)
		model_execute(model, lines->rs, byte, now);
}

void model_set_lines(struct model *model, struct model_lines lines, ktime_t now)
{
	struct model_lines *old = &model->lines;
	unsigned long flags;

	spin_lock_irqsave(&model->lock, flags);
	if (lines.rs != old->rs || lines.rw != old->rw) {
		model->faults += old->e;
		model->lines_changed = now;
	}

	if (lines.e && !old->e) {
		model->faults += now - model->lines_changed < ADDRESS_SETUP_NS;
		model->e_rose = now;
	} else if (old->e && !lines.e) {
		model->faults += now - model->e_rose < E_HIGH_NS || lines.data != old->data;
		model_latch(model, old, now);
	}
	*old = lines;
	spin_unlock_irqrestore(&model->lock, flags);
}

/* The address that shows in a cell, or -1 if its row is dark. */
static int model_address_at(const struct model *model, unsigned int row, unsigned int column)
{
	unsigned int start = model->sheet->row_addresses[row];

	if (model->function & FUNCTION_2LINE)
		return (start & 0x40) + (start % 0x40 + column + model->shift) % 40;

	return start & 0x40 ? -1 : (start + column + model->shift) % 80;
}

/*
 * Describe the first @rows of the glass. Each is followed by "|", and has no spaces at its end.
 * A glyph is its eight rows of dots in hex, between braces.
 */
void model_describe_rows(struct model *model, unsigned int rows, char *glass)
{
	unsigned int row, column, len = 0;

	spin_lock_irq(&model->lock);
	for (row = 0; row < rows; row++) {
		for (column = 0; column < model->sheet->columns && model->control & 4; column++) {
			int address = model_address_at(model, row, column);
			u8 code = address < 0 ? ' ' : model->ddram[address];

			if (code < 0x10)
				len += scnprintf(glass + len, MODEL_GLASS - len, "{%8phN}",
						 &model->cgram[code % 8 * 8]);
			else
				len += scnprintf(glass + len, MODEL_GLASS - len, "%c", code);
		}
		while (len && glass[len - 1] == ' ')
			len--;
		len += scnprintf(glass + len, MODEL_GLASS - len, "|");
	}
	spin_unlock_irq(&model->lock);
}

/* Such as "on 2-line cursor@41", where the number is the cursor's address in hex. */
void model_describe_modes(struct model *model, char *modes)
{
	unsigned int len;

	spin_lock_irq(&model->lock);
	len = scnprintf(modes, MODEL_GLASS, "%s %s", model->control & 4 ? "on" : "off",
			model->function & FUNCTION_2LINE ? "2-line" :
			model->function & FUNCTION_TALL ? "tall" : "1-line");
	if (model->control & 3)
		scnprintf(modes + len, MODEL_GLASS - len, "%s%s@%s%02x",
			  model->control & 2 ? " cursor" : "", model->control & 1 ? " blink" : "",
			  model->in_cgram ? "cgram" : "", model->counter);
	spin_unlock_irq(&model->lock);
}
