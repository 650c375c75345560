driver: srs-sr630
description: Stanford Research SR630 thermocouple reader
identity: {matches: '^[^,]*,\s*SR630'}
link: {gap: 80 ms}
meter:
  inputs: [1-16]
  # It has no error queue, so its settings are read back.
  thermocouple:
    set-up:
      - {send: "TTYP {n},{type}", check: "TTYP? {n}", expect: "{type}", doubtful: true}
      - {send: "UNIT {n},CENT", check: "UNIT? {n}", expect: CENT, doubtful: true}
  volts:
    set-up:
      - {send: "UNIT {n},DC", check: "UNIT? {n}", expect: DC, doubtful: true}
  read: "MEAS? {n}"
  is-open: "OPEN? {n}"
