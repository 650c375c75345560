# After IEC 61951-2. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the two currents, which depend on the rate class (L: 0.2 and 2 It; M and H: 0.5 and
# 5 It; X: 1 and 10 It), and their 10 s and 3 s. The limit is the maker's. Use sense leads.
plan: NiMH DC resistance after IEC 61951-2
cell:
  chemistry: nimh
  capacity: 2000 mAh
  size: AA
parameters:
  low: 0.2 It
  high: 2 It
  most: 25 mohm
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
    until: voltage <= 1.0 V/cell
  - charge: 0.1 It
    for: 16 h
  - rest: 1 h
  - pulse: low
    for: 10 s
  - pulse: high    # measured from the end of the pulse before: (U1 - U2) / (I2 - I1)
    for: 3 s
  - require: resistance <= most
    name: DC resistance
