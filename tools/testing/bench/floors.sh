# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the results are for the caller
#
# The least time in which any driver could change every cell, from the simulator's
# own execution time and clock. Each function takes the number of cells. It sets
# FLOOR, in nanoseconds, and PERCENT, the share of it that a frame may take.

# Each of the two lines needs its address, as not every part's counter runs on to the next.
frame_ops() {
	OPS_NEEDED=$(($1 + 2))
	count data_ns
	BUSY=$COUNT
	count clock_ns
	CLOCK=$COUNT BYTE=$((9 * COUNT))
}

# On GPIO and SPI the wire is faster than the controller.
execution_floor() {
	frame_ops "$1"
	FLOOR=$((OPS_NEEDED * BUSY)) PERCENT=120
}

# The shortest framing in which no byte arrives while the controller is busy.
i2c_floor() {
	frame_ops "$1"
	PERCENT=105
	if [ $BYTE -ge "$BUSY" ]; then
		# For each line a START, the address, two control bytes, one instruction, and the cells.
		FLOOR=$((2 * CLOCK + (2 * 4 + $1) * BYTE))
	elif [ $((2 * BYTE)) -ge "$BUSY" ]; then
		# A START, the address, and a control byte before each byte.
		FLOOR=$((CLOCK + (1 + 2 * OPS_NEEDED) * BYTE))
	else
		# A transfer for each byte: a START, the address, a control byte and the byte.
		FLOOR=$((CLOCK + 3 * BYTE))
		FLOOR=$((OPS_NEEDED * (FLOOR > BUSY ? FLOOR : BUSY))) PERCENT=120
	fi
}

# One burst. An operation is two pulses of E, of two bytes each, and more if the
# controller is still busy at the end of the next pulse. A change of RS takes a byte.
backpack_floor() {
	frame_ops "$1"
	spacing=$(((BUSY + BYTE - 1) / BYTE))
	FLOOR=$((OPS_NEEDED * (2 + (spacing > 2 ? spacing : 2)) + 2 * (OPS_NEEDED - $1)))
	FLOOR=$((CLOCK + (1 + FLOOR) * BYTE)) PERCENT=105
}

# The same, and the number of the register.
mcp230xx_floor() {
	backpack_floor "$1"
	FLOOR=$((FLOOR + BYTE))
}
