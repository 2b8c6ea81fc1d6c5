/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include "controller/limits.h"
#include "controller/variant.h"
#include "parameters.h"

struct config;

/* The wires of a bus. SPI's are its data, its clock and its chip select. */
enum bus_wire { BUS_DATA, BUS_CLOCK, BUS_SELECT, BUS_WIRES };

/* All that a dtoverlay line says of a display, with its defaults filled in. */
struct description {
	/* If this is NULL, only the verdict below is filled in. */
	const struct overlay *overlay;
	/* What each parameter comes to. One that is refused has its default. */
	long long values[PARAMETERS];
	enum rw1063_controller_id controller;
	/* The ROM that it has without the parameter rom. */
	enum rw1063_rom usual_rom;
	/* The number of its addresses, or 1 if it has none. */
	int modules;

	/* The number of its I2C bus, or -1 if that has none until it is on. */
	int bus;
	/* The path or the alias that the line gives for that bus, or nothing. */
	char bus_path[PARAMETER_SIZE];
	/* Its bus's GPIOs, each NONE where that is not known; and a bit for each that it takes. */
	int bus_gpios[BUS_WIRES];
	u64 taken_by_bus;

	/* Why the line is refused, or nothing. */
	char fault[512];
	/* The parameter that is wrong by itself, if there is one. */
	char culprit[PARAMETER_SIZE];
	/* The fault is in its choice of GPIOs. */
	bool pins_are_wrong;
	/* The line that was meant. It has no name unless that is plain. */
	struct overlay_line meant;
	/* What is odd about a line that the driver takes all the same. Each ends with a NUL. */
	char warnings[1024];
};

/* description.c */
bool describe(const struct config *config, const struct overlay_line *line,
	      struct description *display);
bool is_on(const struct description *display, enum parameter_id id);
bool uses_gpios(const struct description *display);
bool is_write_only(const struct description *display);

/* The steps of describe(), in verdict.c, bus.c and rules.c. */
void refuse_line(struct description *display, const char *culprit, const char *format, ...);
void warn_of(struct description *display, const char *format, ...);
void correct(struct description *display, const char *wrong, const char *format, ...);
void describe_bus(const struct config *config, const struct overlay_line *line,
		  struct description *display);
void refuse_bus_name(const struct config *config, struct description *display, const char *name);
void apply_rules(const struct overlay_line *line, struct description *display);

#endif
