// SPDX-License-Identifier: GPL-2.0
/* write(): lets one in at a time, takes out a terminal's codes, and gives the parser the rest. */
#include <linux/sched/signal.h>
#include <linux/uaccess.h>

#include "../text/sequence.h"
#include "device.h"

/* A write() of up to this many bytes is shown all at once. It is PIPE_BUF. */
#define WHOLE_WRITE		4096

#define OUR_ESCAPE		(RW1063_ESC << 16 | '[' << 8 | 'L')

/*
 * If @buf starts with a whole control sequence that is not the parser's, its length; else 0.
 * If that starts with "ESC [", @code gets the rest.
 */
static size_t rw1063_foreign_sequence(const char __user *buf, size_t count,
				      struct rw1063_vt100_code *code)
{
	enum rw1063_sequence state = RW1063_SEQUENCE_ESCAPE;
	char start[4] = { };
	size_t len;
	u8 byte;

	for (len = 1; rw1063_sequence_goes_on(state); len++) {
		if (len == count || get_user(byte, buf + len) || fatal_signal_pending(current))
			return 0;
		if (state == RW1063_SEQUENCE_STRING && byte == RW1063_ESC)
			return len;
		if (len < sizeof(start))
			start[len - 1] = byte;
		if (state == RW1063_SEQUENCE_PARAMETERS)
			rw1063_vt100_add(code, byte);
		state = rw1063_sequence_next(state, byte);
		cond_resched();
	}

	if (!strcmp(start, "[L") || !strcmp(start, "[H") || !strcmp(start, "[2J"))
		return 0;

	return state == RW1063_SEQUENCE_WHOLE ? len : 0;
}

/*
 * Obey or skip a foreign sequence, or give the parser one piece: a "\r" or "\n" by itself, or
 * the bytes up to the next of those or the next escape. Returns how many bytes that took.
 */
static ssize_t rw1063_write_piece(struct file *file, const char __user *buf, size_t count)
{
	struct rw1063_frontend *frontend = file->private_data;
	struct rw1063_vt100_code code = { };
	size_t len = 0;
	u8 byte, first;

	if (get_user(byte, buf))
		return -EFAULT;
	if (byte == RW1063_ESC && rw1063_frontend_encoding(frontend) == RW1063_ENCODING_UTF8)
		len = rw1063_foreign_sequence(buf, count, &code);
	if (len && rw1063_vt100_is_known(&code))
		rw1063_edit_obey(frontend, &code);
	if (len)
		return len;

	first = byte;
	count = byte == '\r' || byte == '\n' ? 1 : min_t(size_t, count, WHOLE_WRITE);
	do {
		frontend->last_bytes = frontend->last_bytes << 8 | byte;
		if (frontend->last_bytes >> 8 == OUR_ESCAPE)
			rw1063_light_note_escape(frontend, byte);
	} while (++len < count && !get_user(byte, buf + len) &&
		 byte != RW1063_ESC && byte != '\r' && byte != '\n');

	return frontend->ops->parse(file, buf, len, first);
}

ssize_t rw1063_frontend_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	struct rw1063_frontend *frontend = file->private_data;
	size_t done = 0, end;
	ssize_t ret = 0;

	if (READ_ONCE(frontend->shutting_down))
		return count;
	if (mutex_lock_killable(&frontend->write_lock))
		return -EINTR;

	/* A longer write is published in parts, so that it shows progress. */
	while (done < count && ret >= 0 && !fatal_signal_pending(current)) {
		rw1063_frontend_begin_write(frontend);
		for (end = min(done + WHOLE_WRITE, count); done < end; done += ret) {
			ret = rw1063_write_piece(file, buf + done, count - done);
			if (ret < 0)
				break;
		}
		rw1063_frontend_end_write(frontend);
		cond_resched();
	}
	mutex_unlock(&frontend->write_lock);

	return done ?: ret;
}

/*
 * Drop all further writes. A forced shutdown leaves programs running, and none of them is to
 * write over its message.
 */
void rw1063_frontend_end_writes(struct rw1063_frontend *frontend)
{
	WRITE_ONCE(frontend->shutting_down, true);
}
