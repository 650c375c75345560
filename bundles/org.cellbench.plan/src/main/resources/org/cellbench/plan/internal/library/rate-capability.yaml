# Capacity at four discharge rates. The 1 It criterion is after IEC 61960-3, 7.3.3; a pass does not show conformity.
# Check against your copy: the 70 % (60 % for a battery). Check the highest rate against the cell's data sheet.
# For another chemistry, change the cell and the method.
plan: Rate capability
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  highest: 2 It
  least: 70 %
sample: 2 s
record: {every: 30 s, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
  - repeat: 1
    steps:
      - method: cc-cv
      - rest: 1 h
      - discharge: 0.2 It
      - rest: 30 min
  - repeat: 1
    steps:
      - method: cc-cv
      - rest: 1 h
      - discharge: 0.5 It
      - rest: 30 min
  - repeat: 1
    steps:
      - method: cc-cv
      - rest: 1 h
      - discharge: 1 It
      - rest: 30 min
  - require: capacity >= least
    name: Capacity at 1 It
  - repeat: 1
    steps:
      - method: cc-cv
      - rest: 1 h
      - discharge: highest
      - rest: 30 min
