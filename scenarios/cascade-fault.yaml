# The press breaks for the afternoon peak, and the absorption chiller loses its heat with it.
format: 1
extend: cascade-day.yaml
faults:
  - {target: press, at: 14h, for: 3h}
