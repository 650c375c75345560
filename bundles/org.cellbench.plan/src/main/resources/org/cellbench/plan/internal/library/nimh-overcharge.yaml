# After IEC 61951-2. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the 48 h of overcharge, the rest of 1 to 4 h and the 5 h minimum.
# Keep the cells at 20 +/- 5 degC.
# Look for leaks and deformation afterwards: no instrument can.
plan: NiMH overcharge after IEC 61951-2
cell:
  chemistry: nimh
  capacity: 2000 mAh
  size: AA
parameters:
  overcharge: 48 h
  rest-time: 1 h
  least: 5 h
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
    until: voltage <= 1.0 V/cell
  - repeat: 1
    steps:
      - charge: 0.1 It
        for: overcharge
      - rest: rest-time
      - discharge: 0.2 It
        until: voltage <= 1.0 V/cell
  - require: time >= least
    name: Discharge time after overcharge
