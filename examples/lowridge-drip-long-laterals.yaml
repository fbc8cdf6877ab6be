# A drip field with four deficiencies under the Lowridge manual: too few emitters for the soil, laterals too
# long to flush, a supply line too large to scour, and a flush line that ends in the septic tank.
# The names and the pump curve are invented.
format: 1
project:
  name: Heron Point, lot 2
  address: 64 Heron Point Drive
  designer: Tideflat Drafting
  plan_date: 2026-06-15
building: {use: single_family, bedrooms: 4}
design_flow: 480 gpd
soil: {type: 5}
effluent: septic
field: {kind: drip}
tank: {capacity: 1000 gal, pump_off_elevation: 91 ft}
dose: {control: timed, volume: 40 gal, per_day: 12, drainback: none}
pump:
  make: Example Pump Works
  model: T-20
  curve: [[0 gpm, 135 ft], [10 gpm, 122 ft], [20 gpm, 92 ft], [28 gpm, 45 ft]]
force_main:
  - {length: 60 ft, size: 1-1/2 in, material: sch40}
drip:
  emitter: {product: Netafim Bioline, rate: 0.42 gph, spacing: 12 in, compensating: yes}
  inlet_pressure: 35 psi
  other_losses: 10 ft
  returns_to: septic_tank
  air_relief: yes
  headworks: {filter_size: 1 in, filter_mesh: 120, gauges: 3, flow_meter: yes, ball_valves: 1}
  zones:
    - {laterals: 3, lateral_length: 280 ft, elevation: 116 ft}
