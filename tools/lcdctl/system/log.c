// SPDX-License-Identifier: GPL-2.0
/* The kernel's log. */
#include <stdlib.h>
#include <sys/klog.h>

#include "log.h"
#include "program.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_SIZE		(256 * 1024)

/* The kernel's log, or as much of it as the user may read. */
static char *read_log(void)
{
	static char *log;
	int length;

	log = log ?: allocated(malloc(LOG_SIZE));
	length = klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_SIZE - 1);
	log[length < 0 ? 0 : length] = '\0';

	return log;
}

bool log_has(const char *text)
{
	return strstr(read_log(), text);
}

/* The last line of the kernel's log in which @module says what is wrong. */
bool last_complaint(const char *module, char *text, size_t size)
{
	char *rest = read_log();

	*text = '\0';
	while (rest) {
		const char *line = strstr(strsep(&rest, "\n"), module);

		if (line && (strstr(line, ": error ") || strstr(line, " is offline ")))
			snprintf(text, size, "%s", line);
	}

	return *text;
}
