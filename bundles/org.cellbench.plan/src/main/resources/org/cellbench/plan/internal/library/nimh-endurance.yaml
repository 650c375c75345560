# After IEC 61951-2. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the number of cycles that your cell's class must reach (sources give 200 to 500),
# that a timed discharge may stop at 1.0 V, and that the test ends on two short check-ups in a row.
# Keep the cells at 20 +/- 5 degC.
plan: NiMH endurance in cycles after IEC 61951-2
cell:
  chemistry: nimh
  capacity: 2000 mAh
  size: AA
parameters:
  cycles: 500
  least: 3 h
  rest-time: 1 h
sample: 10 s
record: {every: 2 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
    until: voltage <= 1.0 V/cell
  - set: {life: 0}
  - repeat: forever
    cycle: false
    name: Blocks of 50 cycles
    until: [lasted < least, life >= cycles]
    steps:
      - repeat: 1
        name: Cycle 1
        steps:
          - charge: 0.1 It
            for: 16 h
          - &timed-discharge
            discharge: 0.25 It
            for: 2 h 20 min
            until: voltage <= 1.0 V/cell
      - repeat: 47
        name: Cycles 2 to 48
        steps:
          - &short-charge
            charge: 0.25 It
            for: 3 h 10 min
          - *timed-discharge
      - repeat: 1
        name: Cycle 49
        steps:
          - *short-charge
          - discharge: 0.25 It
            until: voltage <= 1.0 V/cell
      - repeat: 2
        name: Cycle 50, and once more if it falls short
        check-up: true
        until: lasted >= least
        steps:
          - charge: 0.1 It
            for: 16 h
          - rest: rest-time
          - discharge: 0.2 It
            until: voltage <= 1.0 V/cell
          - set: {lasted: time}
      - if: lasted >= least
        steps:
          - set: {life: cycle}
  - require: life >= cycles
    name: Cycles until a check-up falls short
