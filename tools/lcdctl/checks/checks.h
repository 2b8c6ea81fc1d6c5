/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CHECKS_H
#define CHECKS_H

#include "../lcdctl.h"
#include "../system/config.h"
#include "../system/devices.h"
#include "../system/kernel.h"
#include "../system/log.h"
#include "../system/probe.h"
#include "../system/programs.h"

/* A scan reads, and leaves UNSAFE_TO_READ out, unless it is told otherwise. */
enum { SCAN_WRITE = 1, SCAN_ALL = 2 };

struct scan {
	int bus, fd;
	/* An address that counts though a driver owns it, as it is the old display's; or 0. */
	int own_address;
	enum answer answers[LAST_ADDRESS + 1];
};

/* scan.c */
int scan_bus(struct scan *scan, int first, int last, unsigned int how);
bool scan_has(const struct scan *scan, int address);

/* report.c */
void ok(const char *format, ...);
void note(const char *format, ...);
int problem(const char *format, ...);
const char *quote_line(const struct config_line *line, const char *cause);

/* Each check returns EXIT_OK, or reports a problem and returns EXIT_FAULT_FOUND. */

/* software.c */
int check_software(const struct config *config);

/* mistakes.c */
int check_description(const struct description *display);
int check_line(const struct config *config, const struct overlay_line *line,
	       struct description *display);
int check_near_misses(const struct config *config);
int check_config(const struct config *config, struct description *display);

/* clashes.c */
int check_bus_pins(enum kind kind, int bus);
bool displays_can_coexist(const struct description *a, const struct description *b);
bool describe_config_line(const struct config *config, const struct config_line *line,
			  struct description *display);
int check_other_displays(const struct config *config, const struct description *display,
			 bool pins_only);
int check_pins_are_free(const struct config *config, const struct description *display);

/* advice.c */
void print_overlay_names(void);
void drop_refused(const struct config *config, struct overlay_line *line, bool say);
void print_fixed_line(const struct config *config, const struct overlay_line *line);
void print_lines_for(const struct config *config, const struct found *found, bool is_backpack,
		     int address, int bus);
void print_other_backpacks(const struct config *config, const struct found *found);
void print_other_controllers(const struct config *config, const struct found *found);
int report_other_machine(const struct config *config);
int report_stuck_bus(int bus);
void print_what_to_check(void);

#endif
