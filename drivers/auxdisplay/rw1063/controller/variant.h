/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_VARIANT_H
#define RW1063_VARIANT_H

#include "../text/charset.h"
#include "instructions.h"

enum rw1063_controller_id {
	RW1063_HD44780,
	RW1063_RW1063,
	RW1063_S6A0069,
	RW1063_ST7032,
	RW1063_AIP31068,
	RW1063_WS0010,
	RW1063_US2066,
	RW1063_CONTROLLER_IDS
};

/* The interfaces that a controller can have. A backpack uses the parallel one. */
enum rw1063_interface {
	RW1063_ON_PARALLEL,
	RW1063_ON_I2C,
	RW1063_ON_SPI,
};

/* In place of a pulse's value: send the Function Set that should be in force, or nothing. */
#define RW1063_PULSE_FUNCTION	0x100
#define RW1063_PULSE_NONE	0x200

/**
 * struct rw1063_pulse - one pulse of E, which may be an instruction or half of one
 * @four_bit: DB7 to DB0 on a 4-bit bus, of which the lower half is not wired
 * @eight_bit: the same on an 8-bit bus
 * @wait_us: the least wait after it, if that is more than an instruction takes
 * @may_clear: it can complete a pending half byte to a Clear or a Home
 *
 * A list of pulses ends with one that is RW1063_PULSE_NONE on a 4-bit bus.
 */
struct rw1063_pulse {
	u16 four_bit;
	u16 eight_bit;
	u16 wait_us;
	bool may_clear;
};

/**
 * struct rw1063_settings - what a variant's own instructions depend on
 * @function: the Function Set that should be in force
 * @control: the bits of Display Control that should be in force
 * @contrast: from 0 to the variant's max_contrast
 * @supply_5v: the module runs at 5 V, not 3.3 V
 * @four_lines: as in struct rw1063_memory_map
 * @sequential_segments: the panel's columns are wired in order, and not odd and even apart
 */
struct rw1063_settings {
	u8 function;
	u8 control;
	u8 contrast;
	bool supply_5v;
	bool four_lines;
	bool sequential_segments;
};

#define RW1063_MAX_SETUP_OPS	32

/**
 * struct rw1063_variant - one kind of controller
 * @name: the part's name, for messages
 * @interfaces: a bit for each enum rw1063_interface on which it can be driven
 * @map: where it keeps its cells
 * @four_row_map: Optional. Where it keeps them if it has more than two rows.
 * @rom: its usual ROM
 * @usual_hz: its usual oscillator frequency, if that is not @hz
 * @hz: the oscillator frequency for which the times are given
 * @slowest_hz: how slow that oscillator may be, if that is not the RW1063's share of it
 * @instruction_ns: the nominal time of any instruction but Clear and Home
 * @data_ns: the nominal time of a byte for DDRAM or CGRAM
 * @clear_ns: the nominal time of Clear and Home
 * @power_on_ms: how long it ignores the bus after it gets power
 * @wake: on a parallel bus, brings it from any state to the wired width, the way
 *	its datasheet says. The glass may show this.
 * @resync: does the same such that the glass of a working controller shows nothing
 * @setup: Optional. Stores the instructions of its own that it needs at start-up
 *	and at each refresh, and returns their number.
 * @setup_first: at start-up those come before the other instructions, and not after them
 * @setup_ms: the wait after those at start-up
 * @set_contrast: Optional. Stores the part of @setup that a change of contrast needs.
 * @home_after_clear: the start-up's Clear may leave the display shifted
 * @function_needs_display_off: It takes a Function Set only with the display off, and only
 *	at the start of a sequence. Its @wake and @resync switch the display off, and @setup
 *	sends one.
 * @select_rom: Optional. Returns the bits of Function Set that select @rom, or -1 if it has
 *	no such ROM. It changes @rom if another has to stand in.
 * @maybe_absent_slots: the mask of the glyph slots that some of its glasses lack
 * @no_tall_font: it has no 5x11 font
 * @max_contrast: the highest contrast, or 0 if software cannot set it
 * @contrast_3v3: the default contrast at 3.3 V
 * @contrast_5v: the default contrast at 5 V
 * @first_address: its lowest address on I2C
 * @addresses: how many it can be strapped to
 * @absent_hint: what to check if it does not answer on I2C
 */
struct rw1063_variant {
	const char *name;
	unsigned int interfaces;
	struct rw1063_memory_map map;
	const struct rw1063_memory_map *four_row_map;
	enum rw1063_rom rom;
	u32 usual_hz;
	u32 hz;
	u32 slowest_hz;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 power_on_ms;
	const struct rw1063_pulse *wake;
	const struct rw1063_pulse *resync;
	unsigned int (*setup)(const struct rw1063_settings *settings, u16 *ops);
	bool setup_first;
	u32 setup_ms;
	unsigned int (*set_contrast)(const struct rw1063_settings *settings, u16 *ops);
	bool home_after_clear;
	bool function_needs_display_off;
	int (*select_rom)(enum rw1063_rom *rom, bool four_bit);
	u8 maybe_absent_slots;
	bool no_tall_font;
	u8 max_contrast;
	u8 contrast_3v3;
	u8 contrast_5v;
	u8 first_address;
	u8 addresses;
	const char *absent_hint;
};

extern const struct rw1063_variant * const rw1063_variants[RW1063_CONTROLLER_IDS];

/* The values of rockworks,controller. */
extern const char * const rw1063_controller_names[RW1063_CONTROLLER_IDS];

#endif
