# Half a minute of real time, to try a bench: `cellbench rack` serves one that fits.
plan: First run
cell: {chemistry: nimh, capacity: 2000 mAh}
steps:
  - repeat: 2
    steps:
      - charge: 0.5C
        for: 5 s
      - rest: 2 s
      - discharge: 0.5C
        for: 5 s
