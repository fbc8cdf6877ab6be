# A service visit to the same mound. The squirts are higher and the timed dose is smaller, which points
# to plugged orifices, and the septic tank is due for pumping. The readings are invented.
#   septicheck inspect examples/wa-mound.yaml examples/readings/wa-mound-plugged.yaml --rules wa \
#     --as-built examples/readings/wa-mound-as-built.yaml
format: 1
visit: service
project: Lot 7 mound, Alder Hollow
date: 2026-12-10
inspector: Fernbrook Septic Service
in_use_since: 2026-06-25
laterals:
  - {lateral: 1, squirt: 62 in}
  - {lateral: 2, squirt: 64 in}
  - {lateral: 3, squirt: 61 in}
  - {lateral: 4, squirt: 63 in}
zones:
  - {zone: 1, drawdown: 2 in, run_time: 1 min 16 s}
off_time: 3 hr 59 min
floats: {alarm: 39 in, pump_on: 27 in, pump_off: 24 in, redundant_off: 22 in}
septic_tank: {sludge: 12 in, scum: 5 in}
tank: {sludge: 2 in, scum: 0 in}
checklist:
  - {item: drainfield_condition, result: ok}
  - {item: equipment_condition, result: problem, note: The outlet screen was lying loose in the tank.}
notes: Screen washed and seated. Lateral flushing and a pump-out are booked.
