// SPDX-License-Identifier: GPL-2.0
/* The parallel interface, with the worst pin timing of all the datasheets. */
#include "lcdsim.h"

#define T_CYCLE		1200
#define T_PULSE		450
#define T_RS_SETUP	60
#define T_RS_HOLD	20
#define T_DATA_SETUP	195
#define T_DATA_HOLD(chip)	((chip)->part == PART_ST7032 ? 40 : 10)
#define T_ACCESS(chip)		((chip)->part == PART_ST7032 ? 500 : 360)

static u8 through_wires(const struct lcdsim *sim, u8 data)
{
	return (data | sim->setup.stuck_high) & ~sim->setup.stuck_low;
}

/* E falls in a write cycle. */
void lcdsim_pins_latch(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 data, s64 now)
{
	/* DB0 to DB3 are pulled up when they are open. */
	data = through_wires(sim, sim->setup.bus == BUS_PARALLEL8 ? data : data | 0x0f);

	if (!lcdsim_chip_listens(sim, chip, now) || lcdsim_part_synchronises(sim, chip, rs, data))
		return;

	if (!chip->eight_bit) {
		chip->half = !chip->half;
		if (chip->half) {
			chip->held = data;
			return;
		}
		data = (chip->held & 0xf0) | data >> 4;
	}

	lcdsim_chip_execute(sim, chip, rs, data, now);
}

static void e_rises(struct lcdsim *sim, const struct lcdsim_port *port, struct lcdsim_chip *chip,
		    s64 now)
{
	lcdsim_require(sim, now - port->address_changed >= T_RS_SETUP, RULE_RS_SETUP);
	lcdsim_require(sim, now - port->address_changed >= LCDSIM_SHIFTER_NS, RULE_SHIFTER);
	lcdsim_require(sim, now - chip->e_rose >= T_CYCLE, RULE_E_CYCLE);
	chip->e_rose = now;

	if (!port->lines.rw)
		return;

	if (!chip->half)
		chip->held = lcdsim_chip_peek(sim, chip, port->lines.rs, now);
	chip->out = chip->half ? chip->held << 4 : chip->held;
}

static void e_falls(struct lcdsim *sim, const struct lcdsim_port *port, struct lcdsim_chip *chip,
		    s64 now)
{
	lcdsim_require(sim, now - chip->e_rose >= T_PULSE, RULE_E_HIGH);
	lcdsim_require(sim, now - chip->e_rose >= LCDSIM_SHIFTER_NS, RULE_SHIFTER);
	chip->e_fell = now;

	if (sim->setup.drop_at && !--sim->setup.drop_at)
		return;

	if (!port->lines.rw) {
		lcdsim_require(sim, now - port->data_changed >= T_DATA_SETUP, RULE_DATA_SETUP);
		lcdsim_require(sim, now - port->data_changed >= LCDSIM_SHIFTER_NS, RULE_SHIFTER);
		lcdsim_pins_latch(sim, chip, port->lines.rs, port->lines.data, now);
		return;
	}

	chip->half = !chip->eight_bit && !chip->half;
	if (port->lines.rs && !chip->half)
		lcdsim_chip_end_read(sim, chip, now);
}

/*
 * All of @lines change at the same instant. A fall of E is taken to come first
 * and a rise last, so that what changes with them has no hold or set-up time.
 */
void lcdsim_pins_set(struct lcdsim *sim, unsigned int index, struct lcdsim_lines lines, s64 now)
{
	unsigned int i, count = lcdsim_port_chips(sim);
	struct lcdsim_chip *chips = &sim->chips[index * count];
	struct lcdsim_port *port = &sim->ports[index];
	struct lcdsim_lines old = port->lines;
	bool address = lines.rs != old.rs || lines.rw != old.rw;
	bool data = lines.data != old.data;

	for (i = 0; i < count; i++) {
		struct lcdsim_chip *chip = &chips[i];
		bool held_high = old.e[i] && lines.e[i];

		if (!chip->powered)
			continue;
		if (old.e[i] && !lines.e[i])
			e_falls(sim, port, chip, now);
		if (address)
			lcdsim_require(sim, !held_high && now - chip->e_fell >= T_RS_HOLD,
				       RULE_RS_HOLD);
		if (data && !old.rw)
			lcdsim_require(sim, now - chip->e_fell >= T_DATA_HOLD(chip),
				       RULE_DATA_HOLD);
	}

	port->lines = lines;
	if (address)
		port->address_changed = now;
	if (data)
		port->data_changed = now;

	for (i = 0; i < count; i++) {
		if (!chips[i].powered || !lines.e[i])
			continue;
		if (!old.e[i])
			e_rises(sim, port, &chips[i], now);
		lcdsim_require(sim, !(lines.rw && lines.driven), RULE_CONTENTION);
	}
}

/* The data lines as the host reads them; low if nothing drives them. */
u8 lcdsim_pins_get(struct lcdsim *sim, s64 now)
{
	const struct lcdsim_lines *lines = &sim->ports[0].lines;
	unsigned int i;
	u8 data = 0;

	for (i = 0; i < lcdsim_port_chips(sim); i++) {
		struct lcdsim_chip *chip = &sim->chips[i];

		if (chip->powered && lines->rw && lines->e[i]) {
			lcdsim_require(sim, now - chip->e_rose >= T_ACCESS(chip), RULE_READ_ACCESS);
			data |= chip->out;
		}
	}

	return through_wires(sim, data);
}

void lcdsim_set_light(struct lcdsim *sim, unsigned int port, bool on, s64 now)
{
	u32 dimmer = sim->setup.dimmer_pin;
	u8 lights;

	sim->switches = (sim->switches & ~BIT(port)) | on << port;
	lights = dimmer == LCDSIM_NO_PIN || lcdsim_high_pins() & BIT(dimmer) ? sim->switches : 0;

	if (sim->lights)
		sim->stats.light_ns += now - sim->light_changed;
	sim->stats.light_switches += lights != sim->lights;
	sim->lights = lights;
	sim->light_changed = now;
}
