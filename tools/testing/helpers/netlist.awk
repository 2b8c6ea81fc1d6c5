# SPDX-License-Identifier: GPL-2.0
#
# Reads what "lcdctl wiring" has printed as a netlist, and prints what is wrong with the circuit.
# It knows the parts from their datasheets, and shares nothing with lcdctl.

function fault(text) {
	print text
	faults++
}

function net(point) {
	while (point in JOINED)
		point = JOINED[point]
	return point
}

# Returns the point's name: "PART|END" for one of a part, and else as it is written.
function point_of(text,    part, end) {
	if (text ~ /^(pin [0-9]+ \(|GPIO [0-9]+$|S(DA|CL) of its bus$)/) {
		if (text ~ /GPIO|of its bus/)
			PI_PINS[text]
		return text
	}
	if (!match(text, "^((second|third|fourth) )?(" KINDS ") ")) {
		fault("what is " text "?")
		return text
	}

	part = substr(text, 1, RLENGTH - 1)
	end = substr(text, RLENGTH + 1)
	sub(/^[0-9]+ /, "", end)
	USED[part]
	POINTS[part "|" end]
	return part "|" end
}

function kind_of(part) {
	sub(/^(second|third|fourth) /, "", part)
	sub(/\|.*/, "", part)
	return part
}

function end_of(point) {
	return substr(point, index(point, "|") + 1)
}

function is_wired(point) {
	return point in WIRED
}

function is_on(point, other) {
	return is_wired(point) && net(point) == net(other)
}

function is_hot(point) {
	return is_wired(point) && net(point) in HOT
}

function heat(point) {
	if (is_wired(point) && !is_hot(point) && !is_on(point, GROUND)) {
		HOT[net(point)]
		changed = 1
	}
}

# Whether 5 V can come out of this end of a part. A module with "VCC" has pull-ups of its own.
function can_drive(part, end,    kind) {
	kind = kind_of(part)
	if (kind ~ /resistor|pull-up/)
		return is_hot(part "|end 1") || is_hot(part "|end 2")
	if (kind == "potentiometer")
		return is_hot(part "|left") || is_hot(part "|right")
	if (kind == "shifter")
		return end ~ /^(B|HV)[0-9]/ && (is_hot(part "|VCC") || is_hot(part "|HV"))
	if (kind != "module")
		return 0

	if (end ~ /^(K|LED-)$/)
		return is_hot(part "|A") || is_hot(part "|LED+")
	if (end ~ /^DB/)
		return is_hot(part "|VDD") && !is_on(part "|R/W", GROUND)
	return is_hot(part "|VCC") && end ~ /^(SDA|SCL|DAT|CLK|JUMPER)/
}

function check_voltages(    point, part) {
	HOT[net(FIVE_VOLTS)]
	for (changed = 1; changed;) {
		changed = 0
		for (point in POINTS) {
			part = substr(point, 1, index(point, "|") - 1)
			if (can_drive(part, end_of(point)))
				heat(point)
		}
	}

	PI_PINS[THREE_VOLTS]
	PI_PINS[GROUND]
	for (point in PI_PINS)
		if (net(point) in HOT)
			fault("5 V can reach " point)
}

function has_only_a_resistor(point,    other, resistors) {
	for (other in WIRED) {
		if (other == point || !is_on(other, point))
			continue
		if (kind_of(other) !~ /resistor$/)
			return 0
		resistors++
	}
	return resistors == 1
}

function is_pulled_up(point,    other) {
	for (other in WIRED) {
		if (!is_on(other, point))
			continue
		if (other ~ /\(GPIO [23]\)/)
			return 1
		if (other ~ /pull-up\|end 1/ && sub(/1$/, "2", other) && is_on(other, THREE_VOLTS))
			return 1
		# Such a board pulls up its own high side.
		if (other ~ /^shifter\|HV[0-9]/ && sub(/HV/, "LV", other))
			return is_pulled_up(other)
	}
	return 0
}

# Modules that share a bus or a light give its pins one job.
function check_jobs(pin,    point, job, first) {
	for (point in POINTS) {
		job = kind_of(point) " " end_of(point)
		sub(/ D2$/, " D1", job)
		if (!is_on(point, pin) || job ~ /pull-up/)
			continue
		if (first && job != first)
			fault(pin " is for both " first " and " job)
		first = kind_of(point) == "shifter" ? point : job
	}
}

function check_ends(part,    kind, ends, count, i, point) {
	kind = kind_of(part)
	if (kind == "shifter")
		kind = (part "|HV") in POINTS ? "I2C shifter" : "buffer"

	count = split(ENDS[kind ~ /resistor|pull-up/ ? "resistor" : kind], ends, ",")
	for (i = 1; i <= count; i++) {
		point = part "|" ends[i]
		# A buffer's output may be left open if its input is not used.
		if (ends[i] ~ /^B[0-9]/ && point in POINTS && is_on(part "|A" substr(ends[i], 2), GROUND))
			continue
		if (!is_wired(point))
			fault(point " is loose")
	}
}

function check_circuit(    point, part) {
	check_voltages()
	for (point in POINTS) {
		if (point ~ /\|(A|LED\+|anode|base)$/ && is_wired(point) && !has_only_a_resistor(point))
			fault(point " has no resistor")
		if (point ~ /module\|(SDA|SCL|DAT|CLK|D0|D1)$/ && !is_pulled_up(point))
			fault(point " has no pull-up")
		if (point ~ /module\|/ && point !~ /\|(NC|DB[0-3]|LED[-+])$/ && !is_wired(point))
			fault(point " is loose")
	}
	for (point in PI_PINS)
		if (point != GROUND && point != THREE_VOLTS)
			check_jobs(point)
	for (part in USED) {
		check_ends(part)
		if (!(part in LISTED))
			fault(part " is not among the parts")
	}
	for (part in LISTED)
		if (!(part in USED) && part != "breadboard")
			fault(part " has no wires")
}

BEGIN {
	FS = "  +"
	GROUND = "pin 6 (ground)"; FIVE_VOLTS = "pin 2 (5 V)"; THREE_VOLTS = "pin 1 (3.3 V)"
	KINDS = "module|potentiometer|(base |LED )?resistor|transistor|optocoupler|shifter|S(DA|CL) pull-up"
	ENDS["resistor"] = "end 1,end 2"
	ENDS["potentiometer"] = "left,middle,right"
	ENDS["transistor"] = "base,collector,emitter"
	ENDS["optocoupler"] = "anode,cathode,collector,emitter"
	ENDS["I2C shifter"] = "HV,LV,GND,HV1,LV1,HV2,LV2"
	ENDS["buffer"] = "VCC,GND,DIR,OE,A1,A2,A3,A4,A5,A6,A7,A8,B1,B2,B3,B4,B5,B6,B7,B8"
}

/^Parts:/ { section = "parts"; next }
/^Wires, / { section = "wires"; next }
/^No wires are listed: .|needs no wires/ { excused = 1 }

section == "parts" { LISTED[substr($2, 1, index($2, ":") - 1)] }

section == "wires" && /^  / {
	rows++
	from = point_of($2)
	if ($3 == "nothing")
		next
	to = point_of($3)
	WIRED[from]
	WIRED[to]
	if (net(from) != net(to))
		JOINED[net(from)] = net(to)
}

section == "wires" && /^[^ ]/ && /in place of|instead|must|has to|needs|add |same way/ {
	fault("a sentence changes the rows: " $0)
}

END {
	if (rows)
		check_circuit()
	if (!rows == !excused)
		fault(rows ? "it has wires, and says that it has none" : "it has no wires, and no reason")
	exit faults > 0
}
