# After IEC 61960-3, 7.7. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: 0.2 It for 10 s and then 1 It for 1 s. The limit is the maker's. Use sense leads.
plan: Li-ion DC resistance after IEC 61960-3
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  most: 50 mohm
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
  - method: cc-cv
  - rest: 1 h
  - pulse: 0.2 It
    for: 10 s
  - pulse: 1 It    # measured from the end of the pulse before: (U1 - U2) / (I2 - I1)
    for: 1 s
  - require: resistance <= most
    name: DC resistance
