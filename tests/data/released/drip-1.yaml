# A two-zone, continuous flush drip field for a four-bedroom home, with no deficiencies under the
# Lowridge manual. The names and the pump curve are invented.
format: 1
project:
  name: Alder Creek, lot 5
  address: 1710 Alder Creek Road
  designer: Fernhill Onsite Design
  plan_date: 2026-05-04
building: {use: single_family, bedrooms: 4}
design_flow: 480 gpd
soil: {type: 5}
effluent: septic
field: {kind: drip}
tank: {capacity: 1500 gal, liquid_depth: 50 in, pump_off_elevation: 91 ft}
dose: {control: timed, volume: 40 gal, per_day: 12, drainback: none}
pump:
  make: Example Pump Works
  model: T-20
  curve: [[0 gpm, 135 ft], [10 gpm, 122 ft], [20 gpm, 92 ft], [28 gpm, 45 ft]]
valves: {zone_valve_loss: 6 ft}
force_main:
  - {length: 90 ft, size: 1 in, material: sch40}
drip:
  emitter: {product: Netafim Bioline, rate: 0.42 gph, spacing: 12 in, compensating: yes}
  inlet_pressure: 30 psi
  filter_loss: 5 psi
  other_losses: 4 ft
  flush: continuous
  returns_to: pump_tank
  return_line:
    - {length: 95 ft, size: 1 in, material: sch40}
  line_spacing: 2 ft
  air_relief: yes
  headworks: {filter_size: 1 in, filter_mesh: 120, gauges: 3, flow_meter: yes, ball_valves: 1}
  zones:
    - {name: Upper, laterals: 3, lateral_length: 165 ft, elevation: 108 ft}
    - {name: Lower, laterals: 3, lateral_length: 165 ft, elevation: 105 ft}
documents: {site_plan: yes, calculations: yes, pump_curve: yes}
stated: {flow: 8.3 gpm, tdh: 112 ft, emitter_count: 990}
