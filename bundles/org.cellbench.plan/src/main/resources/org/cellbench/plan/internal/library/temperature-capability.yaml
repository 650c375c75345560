# Capacity at four temperatures, always charged at 20 degC. The cold criterion is after IEC 61960-3, 7.3.2; a pass does not
# show conformity. Check against your copy: the 16 to 24 h at -20 +/- 2 degC and the 30 %. It needs a chamber.
# For another chemistry, change the cell and the method.
plan: Temperature capability
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  hot: 45 degC
  cold: -20 degC
  least-warm: 90 %
  least-cold: 30 %
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2 It
  - repeat: 1
    steps:
      - chamber: 20 degC
        soak: 2 h
      - method: cc-cv
      - chamber: 20 degC
        soak: 1 h
      - discharge: 0.2 It
  - require: capacity >= least-warm
    name: Capacity at 20 degC
  - repeat: 1
    steps:
      - chamber: 20 degC
        soak: 2 h
      - method: cc-cv
      - chamber: hot
        soak: 4 h
      - discharge: 0.2 It
  - repeat: 1
    steps:
      - chamber: 20 degC
        soak: 2 h
      - method: cc-cv
      - chamber: 0 degC
        soak: 4 h
      - discharge: 0.2 It
  - repeat: 1
    steps:
      - chamber: 20 degC
        soak: 2 h
      - method: cc-cv
      - chamber: cold
        soak: 16 h
      - discharge: 0.2 It
  - require: capacity >= least-cold
    name: Capacity in the cold
  - chamber: 20 degC
