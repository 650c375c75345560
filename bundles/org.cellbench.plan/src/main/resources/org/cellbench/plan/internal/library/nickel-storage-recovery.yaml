# Whether a nickel cell regains its capacity within a few cycles of long storage. It follows no standard.
# Check against the cell's data sheet: the storage time, the number of cycles and the capacity that must come back.
plan: Nickel cell recovery after storage
cell:
  chemistry: nicd
  capacity: 1000 mAh
parameters:
  storage: 180 d    # 0 d for a cell that has been stored elsewhere
  tries: 5
  least: 90 %
sample: 5 s
record: {every: 1 min, voltage: 5 mV/cell}
steps:
  - discharge: 0.2C
  - rest: storage
    sample: 1 min
    record: {every: 6 h}
  - repeat: tries
    until: capacity >= least
    steps:
      - charge: 0.1C
        for: 16 h
      - rest: 1 h
      - discharge: 0.2C
  - require: capacity >= least
    name: Capacity after recovery
