/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_REPORT_H
#define DOCTOR_REPORT_H

void ok(const char *format, ...);
void note(const char *format, ...);
int problem(const char *format, ...);

#endif
