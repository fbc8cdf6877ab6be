# Four time-dosed trenches for a three-bedroom home, with no deficiencies under Utah's guidance.
# The names and the pump curve are invented.
format: 1
project:
  name: Juniper Bench, lot 12
  address: 480 Juniper Bench Road
  designer: Sagebrush Onsite Design
  plan_date: 2026-03-09
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
site: {slope: 1%, freezing: yes, frost_depth: 30 in}
soil: {loading_rate: 0.6 gpd/sq ft}
field: {kind: trench, length: 63 ft, width: 3 ft, media: gravel}
septic_tank: {capacity: 1000 gal, watertight: yes, cover: 18 in, riser_depth: 0 in}
screen: {location: septic_tank, opening: 1/16 in, open_area: 1.5 sq ft}
pretreatment: {kind: none}
tank:
  capacity: 1000 gal
  liquid_depth: 50 in
  pump_off_elevation: 93 ft
  floats: {redundant_off: 13 in, pump_off: 15 in, pump_on: 18 in, alarm: 30 in}
  watertight: yes
  riser_to_grade: yes
  lid_secured: yes
dose: {control: timed, volume: 18.5 gal, per_day: 24, drainback: none}
pump:
  make: Example Pump Works
  model: EP-40
  curve: [[0 gpm, 34 ft], [15 gpm, 29 ft], [30 gpm, 21 ft], [45 gpm, 8 ft]]
  count: 1
  effluent_rated: yes
  solids: 1/2 in
  submergence: 12 in
  removable: yes
controls:
  audible_alarm: yes
  visual_alarm: yes
  separate_alarm_circuit: yes
  cycle_counter: yes
  time_meter: yes
  redundant_off: yes
  float_tree: yes
  listed: yes
  in_sight: yes
valves: {check: yes, check_removable: yes}
force_main:
  - length: 60 ft
    size: 1-1/2 in
    material: sch40
    fittings: {elbow_90: 3, check_valve: 1, gate_valve: 1}
    high_point: 99 ft
    depth: 36 in
    insulated: no
residual_head: 5 ft
zones:
  - manifold: {size: 1-1/2 in, material: sch40}
    laterals:
      - feed: end
        stations: [-15 ft, -5 ft, 5 ft, 15 ft]
        elevation: 99 ft
        size: 1 in
        material: sch40
        length: 62.5 ft
        orifices: {size: 1/8 in, count: 16, spacing: 4 ft, first: 1.5 ft}
lateral_details:
  orientation: down
  shields: all
  cleanouts: yes
  sweeps: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
documents:
  site_plan: yes
  network_layout: yes
  calculations: yes
  pump_curve: yes
  system_curve: yes
  tank_details: yes
  cleanout_details: yes
  owners_manual: with_as_built
stated: {flow: 26.4 gpm, tdh: 21 ft}
