driver: keysight-34970a
description: Keysight 34970A and 34972A scanners
identity: {matches: '^[^,]*,\s*3497[02]A'}
# Its input buffer has been overrun at higher rates.
serial: {baud: 9600, flow: xon-xoff}
errors: "SYST:ERR?"
meter:
  inputs: [101-140, 201-240, 301-340]
  per-input: 100 ms
  volts-resolution: 0.1 mV
  thermocouple:
    set-up:
      - "CONF:TEMP TC,{type},(@{n})"
      - "UNIT:TEMP C,(@{n})"
      - "SENS:TEMP:TRAN:TC:RJUN:TYPE INT,(@{n})"
      # Without this a broken wire can give a plausible temperature.
      - "SENS:TEMP:TRAN:TC:CHEC ON,(@{n})"
  volts: {set-up: ["CONF:VOLT:DC (@{n})"]}
  ohms: {set-up: ["CONF:RES (@{n})"]}
  scan: ["ROUT:SCAN (@{list})", "TRIG:SOUR IMM", "TRIG:COUN 1"]
  read: "READ?"
relay:
  relays: [101-120, 201-220, 301-320]
  close: "ROUT:CLOS (@{n})"
  open: "ROUT:OPEN (@{n})"
  closed: "ROUT:CLOS? (@{n})"
