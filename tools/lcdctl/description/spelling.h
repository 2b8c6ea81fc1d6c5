/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_SPELLING_H
#define DESCRIPTION_SPELLING_H

#include "parameters.h"

/* The most typing slips in a word that is still plainly meant for another. */
#define MAX_SLIPS	2

int slips(const char *word, const char *typed);
const struct parameter *parameter_like(const struct overlay *overlay, const char *typed);
bool value_like(const struct parameter *parameter, const char *typed, char *meant);

#endif
