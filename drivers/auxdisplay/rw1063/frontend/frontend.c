// SPDX-License-Identifier: GPL-2.0
/* Makes and frees a front end, and sets the format of its screen. */
#include <linux/slab.h>

#include "device.h"

struct rw1063_frontend *rw1063_frontend_alloc(const struct rw1063_format *format)
{
	unsigned int cells = rw1063_cell_count(&format->geometry);
	struct rw1063_frontend *frontend;

	frontend = kzalloc(struct_size(frontend, cells, 2 * cells), GFP_KERNEL);
	if (!frontend)
		return NULL;

	mutex_init(&frontend->open_lock);
	mutex_init(&frontend->write_lock);
	spin_lock_init(&frontend->lock);
	INIT_DELAYED_WORK(&frontend->flash_work, rw1063_light_end_flash);
	frontend->latest.cells = frontend->cells + cells;
	frontend->decoder.screen.cells = frontend->cells;
	rw1063_decoder_set_format(&frontend->decoder, format);

	return frontend;
}

/* Keep the screen for another display of the same size. */
void rw1063_frontend_refit(struct rw1063_frontend *frontend, const struct rw1063_format *format)
{
	spin_lock(&frontend->lock);
	rw1063_decoder_set_format(&frontend->decoder, format);
	rw1063_screen_refit(&frontend->latest, &format->geometry, format->rom);
	spin_unlock(&frontend->lock);
}

void rw1063_frontend_free(struct rw1063_frontend *frontend)
{
	cancel_delayed_work_sync(&frontend->flash_work);
	kfree(frontend);
}

enum rw1063_encoding rw1063_frontend_encoding(struct rw1063_frontend *frontend)
{
	return READ_ONCE(frontend->decoder.encoding);
}

void rw1063_frontend_set_encoding(struct rw1063_frontend *frontend, enum rw1063_encoding encoding)
{
	spin_lock(&frontend->lock);
	rw1063_decoder_set_encoding(&frontend->decoder, encoding);
	spin_unlock(&frontend->lock);
}
