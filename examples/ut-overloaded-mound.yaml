# A four-bedroom mound with five deficiencies under Utah's guidance: the bed is too small, the pump is too
# weak, the force main can freeze, the alarm shares the pump's circuit, and there is no time meter.
# Its low squirt height and large demand dose are advisories. The names and the pump curve are invented.
format: 1
project:
  name: Cold Spring Ranch, lot 3
  address: 22 Cold Spring Lane
  designer: High Desert Drafting
  plan_date: 2026-04-14
building: {use: single_family, bedrooms: 4}
design_flow: 600 gpd
site: {slope: 3%, freezing: yes, frost_depth: 36 in}
field: {kind: mound, length: 80 ft, width: 6 ft, media: gravel}
septic_tank: {capacity: 1250 gal, watertight: yes, cover: 12 in, riser_depth: 0 in}
screen: {location: septic_tank, opening: 1/8 in, open_area: 1.5 sq ft}
pretreatment: {kind: none, timed: no}
tank:
  capacity: 1000 gal
  liquid_depth: 50 in
  pump_off_elevation: 92 ft
  floats: {pump_off: 15 in, pump_on: 21 in, alarm: 24 in}
  watertight: yes
  riser_to_grade: yes
  lid_secured: yes
dose: {control: demand, volume: 120 gal, drainback: none}
pump:
  make: Example Pump Works
  model: EP-30
  curve: [[0 gpm, 24 ft], [20 gpm, 20 ft], [40 gpm, 14 ft], [60 gpm, 5 ft]]
  count: 1
  effluent_rated: yes
  solids: 1/2 in
  submergence: 12 in
  removable: yes
controls:
  audible_alarm: yes
  visual_alarm: yes
  separate_alarm_circuit: no
  cycle_counter: yes
  time_meter: no
  redundant_off: no
  float_tree: yes
  listed: yes
  in_sight: yes
valves: {check: yes, check_removable: yes}
force_main:
  - {length: 110 ft, size: 2 in, material: sch40, fittings_length: 32 ft, high_point: 102 ft, depth: 18 in, insulated: no}
residual_head: 2.5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-2 ft, 0 ft, 2 ft]
        elevation: 102 ft
        size: 1-1/4 in
        material: sch40
        length: 39 ft
        orifices: {size: 3/16 in, count: 10, spacing: 4 ft, first: 2 ft}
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
  system_curve: no
  tank_details: yes
  cleanout_details: yes
  owners_manual: with_as_built
