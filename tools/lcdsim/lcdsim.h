/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Simulated character LCD modules, written from the datasheets. They share no
 * code, constant or table with the driver, so that they can judge it.
 *
 * Times are nanoseconds of the monotonic clock. The model is told the time of
 * each event, which lets a bus play back a transfer after sleeping through it.
 */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/spinlock.h>
#include <linux/types.h>

struct dentry;
struct device;
struct seq_file;

#define LCDSIM_MODULES	4
#define LCDSIM_CHIPS	4
#define LCDSIM_CHIP_SELECTS	2
#define LCDSIM_PINS	28
#define LCDSIM_NO_PIN	LCDSIM_PINS
#define LCDSIM_EVERY_BUS	U16_MAX

/* The set-up time and pulse width that leave room for a slow level shifter. */
#define LCDSIM_SHIFTER_NS	1000

enum lcdsim_bus {
	BUS_I2C, BUS_SPI, BUS_PARALLEL4, BUS_PARALLEL8, BUS_BACKPACK, BUS_MCP23008, BUS_PLATE
};

enum lcdsim_part {
	PART_RW1063, PART_RW1063_210K, PART_S6A0069, PART_CLONE, PART_ST7032, PART_AIP31068,
	PART_WS0010, PART_US2066
};

enum lcdsim_rom {
	ROM_JAPANESE, ROM_CYRILLIC, ROM_EUROPEAN, ROM_A02, ROM_ST7032, ROM_WS0010_RUSSIAN,
	ROM_US2066_C, ROM_UNKNOWN
};

enum lcdsim_adapter { ADAPTER_I2C, ADAPTER_SMBUS, ADAPTER_SMBUS_BYTE };

enum lcdsim_rule {
	RULE_BUSY,
	RULE_AFTER_FLAG,
	RULE_ADDRESS,
	RULE_SERIAL_WIDTH,
	RULE_UNADDRESSED_READ,
	RULE_E_CYCLE,
	RULE_E_HIGH,
	RULE_RS_SETUP,
	RULE_RS_HOLD,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_READ_ACCESS,
	RULE_CONTENTION,
	RULE_CLOCK,
	RULE_SPI_MODE,
	RULE_CS_SETUP,
	RULE_CS_HOLD,
	RULE_SHIFTER,
	RULE_MESSAGES,
	RULE_STRAY_CLOCK,
	RULE_BOOSTER,
	RULE_DOUBLE_HEIGHT,
	RULE_FUNCTION_WHILE_ON,
	RULE_FONT_TABLE,
	RULE_LIGHT_WAKE,
	RULE_MUXED_PIN,
	RULE_COUNT
};

/* The simulated hardware. Documentation/simulator.rst explains each member. */
struct lcdsim_setup {
	u32 bus, part, rom;
	u32 chips, columns, rows, split;
	u32 osc_hz, supply_5v, long_lines, lost_slots, sequential, answers_reads;
	u32 keys, plate_clone;
	u32 simple_counter, clear_keeps_shift, slow_add, hangs_on_read, relays_address, relays;
	u32 i2c_bus, address, chip_select, mirrored, enables, light_low, rgb_address;
	u32 data_pin[8], rs_pin, rw_pin, e_pin[2], light_pin, dimmer_pin, power_pin;
	u32 adapter, max_len, clock_percent, bus_stuck;
	u32 stuck_high, stuck_low, flag_stuck;
	u32 nak_at, drop_at, cut_in_suspend;
};

struct lcdsim_stats {
	u64 ops, clears, reads, inputs;
	u64 changes, updates, blanks, redrawn, cursor_moves, cursor_switches;
	u64 transfers, writes, relay_writes, wire_ns, longest_transfer_ns;
	u64 light_ns, light_switches;
	u64 changed_at, done_at, clock_ns, longest_off_ns;
};

/*
 * A part's nominal oscillator, its execution times at that, its wait after power-on,
 * and its slowest oscillator.
 */
struct lcdsim_times {
	u32 hz, command_ns, data_ns, long_ns, power_on_ms, slowest_hz;
};

struct lcdsim_chip {
	enum lcdsim_part part;
	bool powered, hung;
	u8 ddram[0x80];
	/* The cells that have not been written since a US2066's ROM was changed. */
	bool unwritten[0x80];
	u8 cgram[0x40];
	u8 counter;
	bool in_cgram, addressed;
	bool increment, follow;
	bool on, cursor, blink;
	bool eight_bit, two_lines, tall;
	/* The cells in each of two lines, their shift, and the number of codes that show CGRAM. */
	u8 line, offset, slots;
	s64 switched_off;
	/* Function Sets still needed after a power-on whose reset failed. */
	u8 unready;
	s64 busy_until;
	bool flag_polled;

	/* The parallel interface. */
	bool half;
	u8 held, out;
	s64 e_rose, e_fell;

	/* An ST7032 or a WS0010 has not been told to drive the glass. */
	bool undriven;
	/* The ST7032's own registers. */
	bool second_table, bias_fifth, booster, follower;
	u8 contrast, gain;
	/* The WS0010's. */
	u8 font_table, zeros;
	bool synchronised;
	/* The US2066's: its instruction sets, and the instruction that awaits a second byte. */
	bool extended, oled_set, four_lines, reversed, regulator;
	u8 awaiting, direction, segments, scroll, fade, rom_select;
};

/* The parallel lines as the host sets them. */
struct lcdsim_lines {
	u8 data;
	bool driven, rs, rw;
	bool e[2];
};

/* A parallel bus with one or two controllers, and the expander that drives it, if any. */
struct lcdsim_port {
	struct lcdsim_lines lines;
	s64 address_changed, data_changed;
	u8 registers[22];
	u8 pointer;
};

struct lcdsim {
	struct lcdsim_setup setup;
	struct lcdsim_stats stats;
	/* How often each rule was broken. Only allow_violation resets these. */
	u64 broken[RULE_COUNT];
	struct lcdsim_chip chips[LCDSIM_CHIPS];

	struct lcdsim_port ports[LCDSIM_CHIPS];
	s64 serial_latched;
	/* For each port, a bit that says that its backlight is switched on, and that it is lit. */
	u8 switches, lights;
	s64 light_changed;
	u8 rgb[13], rgb_pointer;
	s64 rgb_woken;
	bool dark_in_suspend;
};

/* The modules that the buses lead to. The first also has the settings of the host's adapters. */
extern struct lcdsim lcdsim_modules[LCDSIM_MODULES];
extern unsigned int lcdsim_module_count;
#define lcdsim_host	(&lcdsim_modules[0].setup)
#define lcdsim_end	(lcdsim_modules + lcdsim_module_count)

/* The pins of the header that are muxed to another device. */
extern unsigned long lcdsim_muxed_pins;
extern spinlock_t lcdsim_lock;

static inline void lcdsim_require(struct lcdsim *sim, bool kept, enum lcdsim_rule rule)
{
	if (!kept)
		sim->broken[rule]++;
}

/* Whether this is the byte that the word nak_at has asked to be refused. */
static inline bool lcdsim_refuses(struct lcdsim *sim)
{
	return sim->setup.nak_at && !--sim->setup.nak_at;
}

static inline bool lcdsim_has_expander(const struct lcdsim *sim)
{
	return sim->setup.bus >= BUS_BACKPACK;
}

static inline bool lcdsim_has_four_lines(const struct lcdsim *sim)
{
	return sim->setup.bus == BUS_PARALLEL4 || lcdsim_has_expander(sim);
}

/* The number of controllers on each parallel bus. */
static inline unsigned int lcdsim_port_chips(const struct lcdsim *sim)
{
	return lcdsim_has_expander(sim) ? sim->setup.enables : 1 + (sim->setup.chips > 1);
}

static inline bool lcdsim_is_on(const struct lcdsim_chip *chip)
{
	return chip->powered && chip->on && !chip->undriven;
}

/* parts.c */
extern const struct lcdsim_times lcdsim_times[];
void lcdsim_part_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip);
unsigned int lcdsim_st7032_millivolts(const struct lcdsim *sim, const struct lcdsim_chip *chip);
bool lcdsim_part_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 *byte);
bool lcdsim_part_synchronises(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 data);
enum lcdsim_rom lcdsim_rom_of(const struct lcdsim *sim, const struct lcdsim_chip *chip);

/* us2066.c */
void lcdsim_us2066_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip);
void lcdsim_us2066_scramble(struct lcdsim_chip *chip);
bool lcdsim_us2066_takes(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte);

/* chip.c */
void lcdsim_chip_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip, s64 now);
s64 lcdsim_data_ns(const struct lcdsim *sim);
void lcdsim_chip_scramble(struct lcdsim_chip *chip);
void lcdsim_chip_execute(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte, s64 now);
bool lcdsim_chip_listens(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now);
void lcdsim_chip_write(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte, s64 now);
u8 lcdsim_chip_peek(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, s64 now);
void lcdsim_chip_end_read(struct lcdsim *sim, struct lcdsim_chip *chip, s64 now);

/* pins.c */
void lcdsim_pins_set(struct lcdsim *sim, unsigned int port, struct lcdsim_lines lines, s64 now);
u8 lcdsim_pins_get(struct lcdsim *sim, s64 now);
void lcdsim_pins_latch(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 data, s64 now);
void lcdsim_set_light(struct lcdsim *sim, unsigned int port, bool on, s64 now);

/* expanders.c */
void lcdsim_expander_transfer(struct lcdsim *sim, unsigned int port, u8 *byte, bool first,
			      bool read, s64 now);
void lcdsim_expander_power_on(struct lcdsim *sim, unsigned int port, s64 now);
void lcdsim_rgb_power_on(struct lcdsim *sim);
void lcdsim_rgb_transfer(struct lcdsim *sim, u8 *byte, bool first, bool read, s64 now);
u8 lcdsim_rgb_level(const struct lcdsim *sim, unsigned int led);
bool lcdsim_rgb_is_lit(const struct lcdsim *sim);

/* mcp230xx.c */
void lcdsim_mcp_power_on(struct lcdsim *sim, unsigned int port, s64 now);
void lcdsim_mcp_transfer(struct lcdsim *sim, unsigned int port, u8 *byte, bool first, bool read,
			 s64 now);
u8 lcdsim_plate_level(const struct lcdsim *sim, unsigned int led);
u8 lcdsim_plate_iocon(const struct lcdsim *sim);

/* glass.c */
int lcdsim_address_at(const struct lcdsim *sim, const struct lcdsim_chip *chip,
		      unsigned int row, unsigned int column);
bool lcdsim_shows_address(const struct lcdsim *sim, const struct lcdsim_chip *chip, u8 address);
bool lcdsim_shows_cgram(const struct lcdsim *sim, const struct lcdsim_chip *chip, u8 address);
bool lcdsim_is_blank(const struct lcdsim *sim, const struct lcdsim_chip *chip);
unsigned int lcdsim_glyph(const struct lcdsim_chip *chip, u8 code, const u8 **rows);

/* rom.c */
int lcdsim_rom_char(enum lcdsim_rom rom, u8 code, const char **utf8);

/* report.c */
extern const char * const lcdsim_rule_names[RULE_COUNT];
void lcdsim_report_init(struct dentry *dir, struct lcdsim *sim);
void lcdsim_log_shutdown(void);

/* control.c */
void lcdsim_control_init(struct dentry *dir, struct lcdsim *sim);

/* gpio.c */
unsigned long lcdsim_high_pins(void);

/* pinctrl.c */
int lcdsim_pinctrl_add(struct device *dev);
extern struct platform_driver lcdsim_pin_user_driver;

/* The buses. */
extern struct platform_driver lcdsim_gpio_driver, lcdsim_i2c_driver, lcdsim_spi_driver;

#endif
