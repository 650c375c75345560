# After IEC 61951-2. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the rest of 1 to 4 h, the number of tries and the 5 h minimum.
# Keep the cells at 20 +/- 5 degC.
plan: NiMH rated capacity after IEC 61951-2
cell:
  chemistry: nimh
  capacity: 2000 mAh
  size: AA
parameters:
  tries: 5
  rest-time: 1 h
  least: 5 h
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
    until: voltage <= 1.0 V/cell
  - repeat: tries
    until: lasted >= least
    steps:
      - charge: 0.1 It
        for: 16 h
      - rest: rest-time
      - discharge: 0.2 It
        until: voltage <= 1.0 V/cell
      - set: {lasted: time}
  - require: lasted >= least
    name: Discharge time at 0.2 It
