/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "../lcdctl.h"
#include "config.h"
#include "devices.h"
#include "report.h"
#include "system.h"

/* Each check returns EXIT_OK, or reports a problem and returns EXIT_FAULT_FOUND. */

/* doctor.c */
int check_software(const struct config *config);

/* mistakes.c */
int check_line(const struct config *config, const struct overlay_line *line);
int check_config(const struct config *config);

/* advice.c */
void print_overlay_names(void);
void print_cure(const struct config *config, const struct overlay_line *line);
void print_lines_for(const struct config *config, const struct found *found, bool is_backpack,
		     int address, int bus);
void print_other_backpacks(const struct config *config, const struct found *found);
void print_other_controllers(const struct config *config, const struct found *found);

/* i2c.c */
int report_stuck_bus(int bus);
int bus_to_probe(const struct options *options, const struct found *found);
int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found);

#endif
