# After IEC 61960-3, 7.3.1. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the rest of 1 to 4 h, the number of tries and the 100 % minimum.
# Keep the cells at 20 +/- 5 degC, and set the charge and the cell's end-voltage as its maker says.
plan: Li-ion rated capacity after IEC 61960-3
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  tries: 5
  rest-time: 1 h
  least: 100 %
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
  - repeat: tries
    until: capacity >= least
    steps:
      - method: cc-cv
      - rest: rest-time
      - discharge: 0.2 It
  - require: capacity >= least
    name: Capacity at 0.2 It
