// SPDX-License-Identifier: GPL-2.0
/* Brings a controller from an unknown state to a known one, as its variant requires. */
#include "display.h"

/* The waits of the RW1063 datasheet's start-up. */
#define START_STEP_NS		(100 * NSEC_PER_USEC)
#define START_CLEAR_NS		(10 * NSEC_PER_MSEC)

/*
 * A refresh may take 0.5% of the bus, which is over 20 ms at the default interval.
 * Half of that is for the cells, and the rest for the glyphs and the modes.
 */
#define REFRESH_CELLS_NS	(10 * NSEC_PER_MSEC)

/* The controller may have got its power at this very moment. */
void rw1063_controller_powered_on(struct rw1063_display *display, unsigned int ctlr)
{
	struct rw1063_bus *bus = display->bus;

	display->controllers[ctlr].started = false;
	rw1063_hold_off(bus, ctlr, bus->config.variant->power_on_ms * NSEC_PER_MSEC);
}

/* The bits of Function Set that never change. */
static u8 rw1063_fixed_function(const struct rw1063_bus *bus)
{
	return RW1063_FUNCTION | (bus->four_bit ? 0 : RW1063_FUNCTION_8BIT) | bus->config.rom_bits;
}

/* This waits for the start-up, because an expander's speed is unknown until it has answered. */
static void rw1063_init_plan(struct rw1063_plan *plan, const struct rw1063_bus *bus)
{
	plan->map = bus->config.map;
	plan->function = rw1063_fixed_function(bus);
	plan->costs.data_ns = bus->data_ns;
	plan->costs.jump_ns = bus->jump_ns;
	plan->costs.clear_ns = bus->config.timing.clear_ns + bus->jump_ns;
	plan->costs.visible_only =
		bus->data_ns > REFRESH_CELLS_NS / (bus->controllers * RW1063_DDRAM_SIZE);
}

static u8 rw1063_function(const struct rw1063_display *display, unsigned int ctlr)
{
	return display->plan->function | display->controllers[ctlr].wanted.function;
}

/* Send instructions that only this variant has. @compose is its function for them, or NULL. */
static int rw1063_send_setup(struct rw1063_display *display, unsigned int ctlr, u8 control,
			     unsigned int (*compose)(const struct rw1063_settings *, u16 *))
{
	struct rw1063_bus *bus = display->bus;
	const struct rw1063_settings settings = {
		.function = rw1063_function(display, ctlr),
		.control = control,
		.contrast = display->contrast,
		.supply_5v = bus->config.supply_5v,
		.four_lines = bus->config.map->four_lines,
		.sequential_segments = bus->config.sequential_segments,
	};
	u16 ops[RW1063_MAX_SETUP_OPS];

	display->controllers[ctlr].contrast = display->contrast;
	if (!compose)
		return 0;

	display->controllers[ctlr].shadow.counter = RW1063_UNKNOWN;

	return bus->ops->send(bus, ctlr, ops, compose(&settings, ops));
}

int rw1063_controller_set_contrast(struct rw1063_display *display, unsigned int ctlr)
{
	const struct rw1063_variant *variant = display->bus->config.variant;

	return rw1063_send_setup(display, ctlr, 0, variant->set_contrast ?: variant->setup);
}

/* Bring the bus's wires to rest and, on a parallel bus, the controller into step with them. */
static int rw1063_synchronise(struct rw1063_display *display, unsigned int ctlr,
			      const struct rw1063_pulse *pulses)
{
	struct rw1063_bus *bus = display->bus;
	int ret = bus->ops->prepare ? bus->ops->prepare(bus, ctlr) : 0;

	if (ret || !bus->ops->cycle)
		return ret;

	return rw1063_parallel_pulses(bus, ctlr, pulses, rw1063_function(display, ctlr));
}

/* The datasheets' start-up by instruction, which does not rely on the reset circuit. */
int rw1063_controller_start(struct rw1063_display *display, unsigned int ctlr)
{
	struct rw1063_controller *controller = &display->controllers[ctlr];
	struct rw1063_bus *bus = display->bus;
	const struct rw1063_variant *variant = bus->config.variant;
	const struct {
		u16 op;
		u32 wait_ns;
	} steps[] = {
		{ rw1063_fixed_function(bus) | controller->wanted.function, START_STEP_NS },
		{ RW1063_CONTROL, START_STEP_NS },
		{ RW1063_CLEAR, START_CLEAR_NS },
		{ RW1063_ENTRY_INCREMENT, START_STEP_NS },
	};
	unsigned int i;
	int ret;

	rw1063_init_plan(display->plan, bus);
	rw1063_wait_until(bus->ready_at[ctlr]);

	ret = rw1063_synchronise(display, ctlr, variant->wake);
	if (!ret && variant->setup_first)
		ret = rw1063_send_setup(display, ctlr, 0, variant->setup);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		rw1063_wait_until(bus->ready_at[ctlr]);
		ret = bus->ops->send(bus, ctlr, &steps[i].op, 1);
		rw1063_hold_off(bus, ctlr, steps[i].wait_ns);
		if (ret)
			return ret;
	}

	ret = variant->setup_first ? 0 : rw1063_send_setup(display, ctlr, 0, variant->setup);
	if (ret)
		return ret;

	rw1063_hold_off(bus, ctlr, variant->setup_ms * NSEC_PER_MSEC);
	rw1063_wait_until(bus->ready_at[ctlr]);

	rw1063_shadow_forget(&controller->shadow);
	rw1063_shadow_cleared(&controller->shadow);
	controller->shadow.function = controller->wanted.function;
	controller->shadow.entry = RW1063_ENTRY_INCREMENT;
	controller->shadow.control = 0;
	/* The first plan then sends Home. */
	if (variant->home_after_clear)
		controller->shadow.shift = RW1063_UNKNOWN;
	controller->started = true;

	return 0;
}

/*
 * The start of a refresh. It repairs what a start-up would, but does not clear.
 * The shadow is marked unknown, so the next plan writes everything again.
 *
 * Where the resync switches the display off, it is set to @control straight away,
 * and does not stay dark while the cells are written.
 */
int rw1063_controller_resync(struct rw1063_display *display, unsigned int ctlr, u8 control)
{
	struct rw1063_controller *controller = &display->controllers[ctlr];
	struct rw1063_bus *bus = display->bus;
	const u16 op = RW1063_CONTROL | control;
	int ret;

	rw1063_shadow_forget(&controller->shadow);
	ret = rw1063_synchronise(display, ctlr, bus->config.variant->resync);
	if (ret)
		return ret;

	ret = rw1063_send_setup(display, ctlr, control, bus->config.variant->setup);
	if (ret || !bus->config.variant->function_needs_display_off)
		return ret;

	controller->shadow.function = controller->wanted.function;
	controller->shadow.control = control;

	return bus->ops->send(bus, ctlr, &op, 1);
}
