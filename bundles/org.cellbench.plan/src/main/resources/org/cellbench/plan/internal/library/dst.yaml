# The dynamic stress test of the USABC manual (revision 2), played until 80 % of the capacity is out.
# Check against your copy: all 20 rows, which were not read from the manual itself, the peak power and the depth.
# Supply and load hand over six times a pass, which on bench instruments can take longer than the manual's 1 s.
plan: Dynamic stress test
cell:
  chemistry: liion
  capacity: 2900 mAh
parameters:
  peak: 20 W
  depth: 80 %
sample: 1 s
steps:
  - method: cc-cv
    record: {every: 1 min}
  - rest: 1 h
    record: {every: 1 min}
  - profile:    # from this time on, this share of the peak power; negative discharges
      - [0 s, 0 %]
      - [16 s, -12.5 %]
      - [44 s, -25 %]
      - [56 s, 12.5 %]
      - [64 s, 0 %]
      - [80 s, -12.5 %]
      - [104 s, -25 %]
      - [116 s, 12.5 %]
      - [124 s, 0 %]
      - [140 s, -12.5 %]
      - [164 s, -25 %]
      - [176 s, 12.5 %]
      - [184 s, 0 %]
      - [200 s, -12.5 %]
      - [236 s, -100 %]
      - [244 s, -62.5 %]
      - [268 s, 25 %]
      - [276 s, -25 %]
      - [308 s, 50 %]
      - [316 s, 0 %]
      - [360 s, 0 %]
    scale: peak
    loop: true
    until: charge >= depth
  - require: charge >= depth
    name: Depth reached before the lowest voltage
