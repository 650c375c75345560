driver: generic-voltmeter
description: Any multimeter that speaks plain SCPI
errors: "SYST:ERR?"
meter:
  per-input: 500 ms
  volts: {read: "MEAS:VOLT:DC?"}
  ohms: {read: "MEAS:RES?"}
