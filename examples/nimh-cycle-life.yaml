plan: AA NiMH cycle life
cell:
  chemistry: nimh
  capacity: 2000 mAh
  size: AA
record: {every: 30 s, voltage: 5 mV}
limits: {max-temperature: 55 degC}
steps:
  - discharge: 0.2C        # with no `until`, down to the chemistry's end voltage
  - repeat: 500            # each pass is a cycle
    until: capacity < 80 %
    steps:
      - method: rapid
        current: 1C
        minus-delta-v: 5 mV/cell
      - rest: 30 min
      - discharge: 1C
        until: [voltage <= 1.0 V/cell, time >= 90 min]
      - Rest for 30 minutes
      - every: 50
        steps:
          - call: capacity-check.yaml
