# The cell is only for running this plan by itself: a plan that calls it supplies its own.
plan: Capacity check
cell: {chemistry: nimh, capacity: 2000 mAh}
parameters:
  rate: 0.2C
steps:
  - method: standard
  - rest: 1 h
  - discharge: rate
