/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTEST_H
#define LCDTEST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#define US	1000LL
#define MS	(1000 * US)
#define SECOND	(1000 * MS)

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

/* main.c */
noreturn void die(const char *format, ...);
int must_open(const char *path, int flags);
void must_write(int fd, const void *bytes, size_t size);
bool try_store(const char *path, const char *format, ...);
void load(const char *path, char *text, size_t size);
int64_t now_ns(void);
void sleep_ns(int64_t ns);
unsigned int pick(uint64_t *seed, unsigned int choices);

/* display.c */
void select_display(int number);
int open_display(void);
const char *sysfs_file(const char *name);
const char *sim_file(const char *name);
int64_t sim_stat(const char *name);
void expect_glass(const char *expected);
void await_glass(void);

/* fuzz.c. It may write up to %BAD_INPUT_SLACK bytes more than @size, and returns the length. */
#define BAD_INPUT_SLACK	64
int make_bad_input(uint64_t *seed, char *chunk, int size);

/* The commands. Each gets its arguments as numbers, and as they were written. */
int run_bench(const long *numbers, char **words);
int run_crowd(const long *numbers, char **words);
int run_differential(const long *numbers, char **words);
int run_early(const long *numbers, char **words);
int run_endless(const long *numbers, char **words);
int run_flood(const long *numbers, char **words);
int run_fuzz(const long *numbers, char **words);
int run_line(const long *numbers, char **words);
int run_neighbour(const long *numbers, char **words);
int run_opens(const long *numbers, char **words);
int run_poll(const long *numbers, char **words);
int run_spoil(const long *numbers, char **words);
int run_pour(const long *numbers, char **words);
int run_compete(const long *numbers, char **words);
int run_refuse(const long *numbers, char **words);
int run_signals(const long *numbers, char **words);
int run_slack(const long *numbers, char **words);
int run_split(const long *numbers, char **words);
int run_stall(const long *numbers, char **words);
int run_together(const long *numbers, char **words);
int run_trickle(const long *numbers, char **words);
int run_turns(const long *numbers, char **words);
int run_twins(const long *numbers, char **words);
int run_vt100(const long *numbers, char **words);
int run_as(const long *numbers, char **words);

#endif
