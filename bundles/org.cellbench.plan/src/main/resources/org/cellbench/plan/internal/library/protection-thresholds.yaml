# Finds where a Li-ion pack's own protection trips and releases. It takes the pack past its normal limits:
# use it only on a pack that has a protection circuit, in a safe enclosure, and stay with it.
# Check against the pack's data sheet: all four voltages and their tolerances. For a string they hold for each cell, so
# an unbalanced one trips early. Use a relay or a diode, and sense leads.
plan: Li-ion pack protection thresholds
cell:
  chemistry: liion
  capacity: 2900 mAh
  protected: true
parameters:
  overcharge: 4.30 V/cell
  overcharge-release: 4.00 V/cell
  overdischarge: 2.3 V/cell
  overdischarge-release: 3.0 V/cell
limits: {min-voltage: 2.1 V/cell, max-voltage: 4.45 V/cell, override: true}
record: {every: 30 s, voltage: 5 mV/cell}
steps:
  - method: cc-cv
  - charge: 0.1C    # a pack that trips leaps to the supply's limit, and one that does not is stopped here too
    until: voltage >= 4.37 V/cell
  - require: abs(loaded-voltage - overcharge) <= 0.05 V/cell
    name: Overcharge trip
  - repeat: 400
    cycle: false
    name: Discharge a little at a time, until the pack takes charge again
    until: [current > 0.02C, reached < 3.8 V/cell]
    steps:
      - discharge: 0.2C
        for: 1 min
      - set: {reached: voltage}
      - charge: 0.05C
        for: 2 s
  - require: abs(reached - overcharge-release) <= 0.15 V/cell
    name: Overcharge release
  - discharge: 0.5C
  - discharge: 0.05C    # a pack that trips falls to 0 V
    until: voltage <= 2.18 V/cell
  - require: abs(loaded-voltage - overdischarge) <= 0.1 V/cell
    name: Overdischarge trip
  - repeat: 900
    cycle: false
    name: Charge a little at a time, until the pack gives current again
    until: [current > 0.01C, reached > 3.2 V/cell]
    steps:
      - charge: 0.05C
        for: 20 s
      - set: {reached: voltage}
      - discharge: 0.02C
        for: 2 s
        until: voltage <= 2.18 V/cell
  - require: abs(reached - overdischarge-release) <= 0.15 V/cell
    name: Overdischarge release
  - charge: 0.1C
    name: Back to a charge that is safe to store
    for: 3 h
