/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SESSION_H
#define SESSION_H

#include "display.h"

int run_command(const struct display *display, bool latin1, char **command);
int run_service(const struct display *display, bool latin1, const char *link);

#endif
