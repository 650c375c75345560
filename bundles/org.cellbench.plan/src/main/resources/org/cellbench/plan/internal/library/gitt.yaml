# Galvanostatic intermittent titration: small pulses and long rests from full to empty, for the open-circuit curve.
# No standard sets its figures. Check against your own method: the current, the pulse (usually 10 to 30 min) and the rest.
plan: GITT
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  level: C/20
  length: 1 h
  relaxation: 1 h
  least: 90 %
sample: 1 s
record: {every: 30 s, voltage: 1 mV}
steps:
  - method: cc-cv
  - rest: relaxation
  - set: {removed: 0 Ah}
  - repeat: 200
    until: lasted < length
    steps:
      - discharge: level
        for: length
      - set: {removed: removed + charge, lasted: time}
      - rest: relaxation
  - require: removed >= least
    name: Capacity titrated
