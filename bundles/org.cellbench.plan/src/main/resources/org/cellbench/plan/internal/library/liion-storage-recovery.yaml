# After IEC 61960-3, 7.5. This is not the standard's text, and a pass does not show conformity.
# Check against your copy: the half charge, the 90 days at 40 +/- 2 degC and the 50 % minimum.
# It needs a chamber. Without one, replace each `chamber` step by a `prompt`.
plan: Li-ion recovery after long storage after IEC 61960-3
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  storage: 90 d
  storage-temperature: 40 degC
  least: 50 %
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
  - method: cc-cv
  - discharge: 0.2 It
    for: 2 h 30 min
  - chamber: storage-temperature
  - rest: storage
    sample: 1 min
    record: {every: 1 h}
  - chamber: 20 degC
    soak: 2 h
  - discharge: 0.2 It
  - repeat: 1
    steps:
      - method: cc-cv
      - rest: 1 h
      - discharge: 0.2 It
  - require: capacity >= least
    name: Capacity after storage
