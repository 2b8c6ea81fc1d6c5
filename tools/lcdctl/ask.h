/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ASK_H
#define ASK_H

#include "lcdctl.h"

void ask_begin(bool never_ask);
void exit_if_interrupted(void);
bool ask_has_input(void);
const char *ask_text(const char *format, ...);
bool ask_yes(const char *format, ...);
int ask_choice(const char *question, const char * const *choices, int count);

#endif
