/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The compatibles, and what each stands for. The bus drivers make their match tables from this,
 * and lcdctl finds an overlay's controller here.
 */
#ifndef RW1063_MODELS_H
#define RW1063_MODELS_H

#include "variant.h"

/**
 * struct rw1063_model - a module, or any module with a certain controller
 * @controller: its controller
 * @oscillator_hz: the default of rockworks,oscillator-hz, or 0 for the controller's
 * @rom: the default of rockworks,character-rom, or 0 for the controller's
 * @columns: the width of an I2C module that is added by its name, without a node; else 0
 * @rows: its height
 */
struct rw1063_model {
	enum rw1063_controller_id controller;
	u32 oscillator_hz;
	enum rw1063_rom rom;
	u8 columns;
	u8 rows;
};

/*
 * Every bus matches them all, so that rw1063_read_config() can say why a controller does not
 * suit it. The manual gives "samsung,s6a0069" to any plain HD44780.
 */
#define RW1063_MODELS(entry) \
	entry("rockworks", "rw1063", RW1063_RW1063), \
	entry("samsung", "s6a0069", RW1063_HD44780), \
	entry("sitronix", "st7032", RW1063_ST7032), \
	entry("icore", "aip31068", RW1063_AIP31068), \
	entry("winstar", "ws0010", RW1063_WS0010), \
	entry("wisechip", "us2066", RW1063_US2066), \
	entry("midas", "mc20805a12w", RW1063_RW1063), \
	entry("midas", "mc42005b6w", RW1063_S6A0069), \
	entry("midas", "mc21605c6w", RW1063_RW1063, .columns = 16, .rows = 2, \
	      .oscillator_hz = 210000), \
	entry("midas", "mc22005a6w", RW1063_RW1063, .columns = 20, .rows = 2), \
	entry("winstar", "wh1604a2", RW1063_RW1063, .columns = 16, .rows = 4, \
	      .rom = RW1063_ROM_CYRILLIC)

#define RW1063_MODEL(...)	(&(const struct rw1063_model){ .controller = __VA_ARGS__ })

/* An entry for RW1063_MODELS(), in a table of compatibles and in a table of names. */
#define RW1063_OF_ID(vendor, part, ...) \
	{ .compatible = vendor "," part, .data = RW1063_MODEL(__VA_ARGS__) }
#define RW1063_NAME_ID(vendor, part, ...) \
	{ .name = part, .driver_data = (kernel_ulong_t)RW1063_MODEL(__VA_ARGS__) }

/* A backpack's compatible names its expander. A parallel controller's may come before it. */
#define PCF8574_COMPATIBLE	"rockworks,rw1063-pcf8574"
#define MCP23008_COMPATIBLE	"rockworks,rw1063-mcp23008"
#define PLATE_COMPATIBLE	"adafruit,lcd-plate"

#endif
