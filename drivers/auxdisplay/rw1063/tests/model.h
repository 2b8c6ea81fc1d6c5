/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TESTS_MODEL_H
#define RW1063_TESTS_MODEL_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

/* The instructions after power-on that are recorded, which is enough for a start-up. */
#define MODEL_LOG	12

/* The longest description of a glass. */
#define MODEL_GLASS	256

enum model_bus { ON_I2C, ON_BACKPACK, ON_FOUR_LINES, ON_EIGHT_LINES, ON_SPI };

/**
 * struct module_sheet - what a module's datasheet says
 * @title: its name in the results
 * @device: the name that its driver knows it by
 * @bus: how it is wired
 * @columns: its width
 * @rows: its height
 * @row_addresses: where in DDRAM each row starts
 * @instruction_ns: how long an instruction takes, with the nominal oscillator
 * @data_ns: the same for a byte of data
 * @clear_ns: the same for Clear and Home
 */
struct module_sheet {
	const char *title, *device;
	enum model_bus bus;
	u8 columns, rows, row_addresses[4];
	u32 instruction_ns, data_ns, clear_ns;
};

/* The levels of a parallel module's inputs. Data lines that are not wired are pulled up. */
struct model_lines {
	bool rs, rw, e;
	u8 data;
};

/**
 * struct model - a controller and its glass
 * @sheet: which module it is
 * @lock: guards all that follows
 * @ddram: the characters, by address
 * @cgram: the glyphs
 * @counter: the address counter
 * @in_cgram: that points into @cgram
 * @function: the last Function Set
 * @control: the last Display Control
 * @entry: the last Entry Mode
 * @shift: how far the display is shifted left
 * @high_nibble: in 4-bit mode, the first half of a byte, or -1
 * @lines: the parallel inputs
 * @lines_changed: when RS or R/W last changed
 * @e_rose: when E last rose
 * @lit: the backlight is on
 * @powered_at: when it got its power
 * @busy_until: when it takes its next byte
 * @faults: the bytes that it has lost because it was busy, and the pulses that were malformed
 * @ops: the bytes that it has executed
 * @log: the first of them, and when they came
 */
struct model {
	const struct module_sheet *sheet;
	/* The fake GPIOs take it where they may not sleep. */
	spinlock_t lock;
	u8 ddram[0x80], cgram[0x40];
	u8 counter;
	bool in_cgram;
	u8 function, control, entry, shift;
	int high_nibble;
	struct model_lines lines;
	ktime_t lines_changed, e_rose;
	bool lit;
	ktime_t powered_at, busy_until;
	unsigned int faults, ops;
	struct {
		u8 byte;
		ktime_t time;
	} log[MODEL_LOG];
};

void model_power_on(struct model *model, const struct module_sheet *sheet);
void model_scramble(struct model *model, u32 seed);
void model_receive(struct model *model, bool is_data, u8 byte, ktime_t now);
void model_set_lines(struct model *model, struct model_lines lines, ktime_t now);
void model_describe_rows(struct model *model, unsigned int rows, char *glass);
void model_describe_modes(struct model *model, char *modes);

#endif
