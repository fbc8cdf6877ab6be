# Start-up of examples/lowridge-drip-two-zones.yaml, with no deficiencies. The readings are invented.
#   septicheck inspect examples/lowridge-drip-two-zones.yaml examples/readings/lowridge-drip-start-up.yaml \
#     --rules lowridge-drip
format: 1
visit: as_built
project: Alder Creek, lot 5
date: 2026-07-14
inspector: Fernhill Onsite Design
zones:
  - zone: 1
    dose_flow: 3.5 gpm
    flush_flow: 9.4 gpm
    before_filter: 44 psi
    after_filter: 42 psi
    return_gauge: 10 psi
    run_time: 11 min 30 s
  - zone: 2
    dose_flow: 3.4 gpm
    flush_flow: 9.5 gpm
    before_filter: 44 psi
    after_filter: 42 psi
    return_gauge: 11 psi
    run_time: 11 min 30 s
off_time: 108 min
checklist:
  - {item: start_up_steps, result: ok}
