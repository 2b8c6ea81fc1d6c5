/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_PROBE_H
#define SYSTEM_PROBE_H

#include "overlays.h"

#define FIRST_ADDRESS	0x20
#define LAST_ADDRESS	0x3f

enum answer { NOTHING, OWNED, READABLE, STUCK };

int probe_open(int bus);
enum answer probe_read(int fd, int address);
bool probe_write(int fd, int address);
enum kind probe_identify(int fd, int address);
bool is_display_address(int address);

#endif
