driver: keithley-2700
description: Keithley 2700 and 2701 scanners
identity: {matches: '^[^,]*,\s*MODEL 27(00|01|50)\b'}
serial: {terminator: CR}
errors: "SYST:ERR?"
meter:
  inputs: [101-140, 201-240]
  per-input: 200 ms
  volts-resolution: 0.1 mV
  thermocouple:
    set-up:
      - "FUNC 'TEMP',(@{n})"
      - "TEMP:TRAN TC,(@{n})"
      - "TEMP:TC:TYPE {type},(@{n})"
      - "TEMP:TC:RJUN:RSEL INT,(@{n})"
      - "UNIT:TEMP C"
      # Without this a broken wire can give a plausible temperature.
      - "TEMP:TC:ODET ON"
  volts: {set-up: ["FUNC 'VOLT',(@{n})"]}
  ohms: {set-up: ["FUNC 'RES',(@{n})"]}
  scan:
    - "FORM:ELEM READ"
    - "INIT:CONT OFF"
    - "TRIG:SOUR IMM"
    - "TRIG:COUN 1"
    - "SAMP:COUN {count}"
    - "ROUT:SCAN (@{list})"
    - "ROUT:SCAN:TSO IMM"
    - "ROUT:SCAN:LSEL INT"
  read: "READ?"
