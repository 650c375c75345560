driver: generic-relay
description: Any relay box that speaks plain SCPI
errors: "SYST:ERR?"
relay:
  relays: [1-999]
  close: "ROUT:CLOS (@{n})"
  open: "ROUT:OPEN (@{n})"
  closed: "ROUT:CLOS? (@{n})"
