# The final inspection of rev-b.yaml, for the story in docs/review.md. The readings are invented.
format: 1
visit: as_built
project: Cedar Spring trenches
date: 2026-07-14
inspector: Robin Achebe
laterals:
  - {lateral: 1, squirt: 92 in, first_squirt: 99 in}
  - {lateral: 2, squirt: 90 in, first_squirt: 97 in}
  - {lateral: 3, squirt: 89 in, first_squirt: 96 in}
zones:
  - {zone: 1, drawdown: 5 in, run_time: 2 min 24 s}
floats: {alarm: 32 in, pump_on: 26 in, pump_off: 21 in, redundant_off: 20 in}
off_level: 1/4 in
checklist:
  - {item: built_soundly, result: ok}
  - {item: workmanship, result: ok}
  - {item: controls_tested, result: ok}
  - {item: construction_record, result: ok, note: Built as in revision B.}
