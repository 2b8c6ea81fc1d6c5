/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_SPELLING_H
#define DESCRIPTION_SPELLING_H

#include "parameters.h"

/* With more than this many, a word is no longer plainly meant for another. */
#define MAX_SLIPS	2

int slips(const char *word, const char *typed);
const struct parameter *parameter_like(const struct overlay *overlay, const char *typed);
bool value_like(const struct parameter *parameter, const char *typed, char *meant);

#endif
