/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_PROBE_H
#define SYSTEM_PROBE_H

#include "../description/overlays.h"
#include "program.h"

#define FIRST_ADDRESS	0x20
#define LAST_ADDRESS	0x3f

/* An AiP31068 has this address. It answers a read, and may then hang until its power is cycled. */
#define UNSAFE_TO_READ	0x3e

#define MCP23017_SIZE	22

/* An expander, and what it held before anything was written to it. */
struct expander {
	enum kind kind;
	int address;
	/* A PCF8574 has only the first. */
	u8 registers[MCP23017_SIZE];
	/* An MCP23017 had its BANK bit set. The registers are numbered as if it had not. */
	bool was_banked;
};

enum answer { NOTHING, OWNED, ANSWERS_READ, ANSWERS_WRITE, STUCK };

int probe_open(int bus);
enum answer probe_read(int fd, int address);
enum answer probe_write(int fd, int address);
void probe_identify(int fd, int address, struct expander *expander);
bool probe_restore(int fd, const struct expander *expander);
bool is_display_address(int address);

#endif
