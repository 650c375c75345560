# Cycle life with a check-up (capacity at 0.2C, and resistance at half charge) at the start and every 100 cycles.
# It follows no standard. Check against the cell's data sheet: the currents, the cycles and the end of life.
plan: Li-ion cycle life with check-ups
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  cycles: 500
  interval: 100
  end-of-life: 75 %    # of rated capacity
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - repeat: 1
    cycle: false
    check-up: true
    name: First check-up
    steps: &check-up
      - method: cc-cv
      - rest: 1 h
      - discharge: 0.2C
      - set: {checked: capacity}
      - charge: 0.5C
        until: charge >= checked / 2
      - rest: 1 h
      - pulse: 1C
        for: 10 s
  - repeat: cycles
    until: checked < end-of-life
    steps:
      - method: cc-cv
      - rest: 10 min
      - discharge: 1C
      - rest: 20 min
      - every: interval
        steps: *check-up
  - require: checked >= end-of-life
    name: Capacity at the last check-up
