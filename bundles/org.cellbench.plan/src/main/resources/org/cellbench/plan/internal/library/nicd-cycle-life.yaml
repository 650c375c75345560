# Cycle life with a slow check-up at the start and every 50 cycles. It follows no standard.
# Check against the cell's data sheet: the currents, the number of cycles and the capacity that must be left.
plan: Ni-Cd cycle life with check-ups
cell:
  chemistry: nicd
  capacity: 1000 mAh
  size: AA
parameters:
  cycles: 500
  interval: 50
  end-of-life: 70 %
sample: 2 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2C
  - repeat: 1
    cycle: false
    check-up: true
    name: First check-up
    steps: &check-up
      - charge: 0.1C
        for: 16 h
      - rest: 1 h
      - discharge: 0.2C
      - set: {checked: capacity}
  - repeat: cycles
    until: checked < end-of-life
    steps:
      - method: minus-delta-v
        current: 1C
      - rest: 30 min
      - discharge: 1C
      - rest: 30 min
      - every: interval
        steps: *check-up
  - require: checked >= end-of-life
    name: Capacity at the last check-up
