/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEMD_H
#define SYSTEMD_H

int systemd_stored_fd(void);
void systemd_store(int fd);
void systemd_ready(void);

#endif
