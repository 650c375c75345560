# Hybrid pulse power characterisation: a discharge and a charge pulse at every 10 % of the capacity.
# Check against your copy of the test manual: the pulse's length (10 s for hybrids, 30 s for electric vehicles) and its
# current (25 or 75 % of the maker's 10 s maximum). The limit on resistance is the maker's. Use sense leads.
plan: HPPC
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  level: 1C
  length: 10 s
  most: 50 mohm    # at half charge
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - method: cc-cv
  - rest: 1 h
  - set: {pulsed: 0 Ah}
  - repeat: 9
    until: emptied < 1.01 * end-voltage
    steps:
      - discharge: C/3
        until: charge >= 10 % - pulsed
      - set: {emptied: voltage}
      - rest: 1 h
      - pulse: level
        for: length
      - set: {pulsed: charge}
      - if: cycle == 5
        steps:
          - set: {at-half: resistance}
      - rest: 40 s
        sample: 1 s
        record: {every: 1 s}
      - pulse: 0.75 * level
        direction: charge
        for: 10 s
      - set: {pulsed: pulsed - charge}
  - rest: 1 h
  - require: at-half <= most
    name: Discharge resistance at half charge
