# After IEC 61960-3, 7.6. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the number of cycles (400 for a cell, 300 for a battery; one source says 500), the
# rests, and that the 60 % is of the rated and not of the first capacity.
# Keep the cells at 20 +/- 5 degC, and set the charge and the cell's end-voltage as its maker says.
plan: Li-ion endurance in cycles after IEC 61960-3
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  cycles: 400
  end-of-life: 60 %
  rest-time: 10 min
sample: 10 s
record: {every: 2 min, voltage: 10 mV/cell}
steps:
  - discharge: 0.2 It
  - repeat: cycles
    until: capacity < end-of-life
    steps:
      - method: cc-cv
      - rest: rest-time
      - discharge: 0.2 It
      - rest: rest-time
  - require: capacity >= end-of-life
    name: Capacity in the last cycle
