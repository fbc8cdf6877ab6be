# The final inspection of examples/wa-mound.yaml, with no deficiencies. The readings are invented.
#   septicheck inspect examples/wa-mound.yaml examples/readings/wa-mound-as-built.yaml --rules wa
format: 1
visit: as_built
project: Lot 7 mound, Alder Hollow
date: 2026-06-18
inspector: R. Vance
laterals:
  - {lateral: 1, squirt: 41 in, first_squirt: 44 in}
  - {lateral: 2, squirt: 42 in, first_squirt: 44 in}
  - {lateral: 3, squirt: 40 in, first_squirt: 43 in}
  - {lateral: 4, squirt: 41 in, first_squirt: 43 in}
zones:
  - {zone: 1, drawdown: 2-3/8 in, run_time: 1 min 16 s}
off_time: 3 hr 59 min
floats: {alarm: 39 in, pump_on: 27 in, pump_off: 24 in, redundant_off: 22 in}
off_level: 1/4 in
checklist:
  - {item: built_soundly, result: ok}
  - {item: workmanship, result: ok}
  - {item: controls_tested, result: ok}
  - {item: construction_record, result: ok, note: No changes from the plan.}
