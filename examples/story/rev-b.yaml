# The revised plans, for the story in docs/review.md.
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Cedar Spring trenches
  address: 260 Cedar Spring Road, Fernbrook, WA
  parcel: 3106-021-004
  permit: OSS-26-0455
  owner: Noor and Peter Vance
  designer: Ines Calloway, Saltmarsh Onsite Design
  designer_license: On-site designer 0000638
  designer_address: 14 Ferry Street, Fernbrook, WA
  plan_date: 2026-04-20
  revision: B
  application_date: 2026-04-06
  repair: no
building: {use: single_family, bedrooms: 4, dwellings: 1}
design_flow: 480 gpd
site: {slope: 2%, vertical_separation: 36 in, freezing: no}
soil: {type: 3, texture: loamy_sand}
field: {kind: trench, length: 68 ft, width: 3 ft, count: 3, media: gravel, geotextile: yes, on_contour: yes}
septic_tank:
  capacity: 1000 gal
  compartments: 2
  liquid_depth: 48 in
  outlet_elevation: 94.6 ft
  flood_storage: 60 gal
  watertight: yes
  riser_diameter: 24 in
screen: {location: septic_tank, opening: 1/16 in, open_area: 1.5 sq ft, intake_height: 24 in}
pretreatment: {kind: none}
effluent: septic
tank:
  kind: pump_tank
  capacity: 1000 gal
  liquid_depth: 50 in
  flood_storage: 140 gal
  pump_off_elevation: 92 ft
  intake_height: 18 in
  floats: {redundant_off: 20 in, pump_off: 21 in, pump_on: 26 in, alarm: 32 in}
  watertight: yes
  riser_diameter: 24 in
  riser_to_grade: yes
  lid_secured: yes
dose: {control: demand, volume: 100 gal, drainback: none}
pump:
  make: Example Pump Works
  model: EP-40
  curve: [[0 gpm, 34 ft], [20 gpm, 29 ft], [40 gpm, 21.5 ft], [60 gpm, 11 ft], [70 gpm, 4 ft]]
  effluent_rated: yes
  solids: 1/2 in
  submergence: 20 in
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
  enclosure: nema_4x
  outdoors: yes
  in_sight: yes
valves: {check: yes, check_removable: yes, vent_hole: yes, shutoff: yes, anti_siphon: no}
force_main:
  - {length: 140 ft, size: 2 in, material: sch40, fittings_length: 32 ft, high_point: 100 ft}
residual_head: 5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 10 ft, 20 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 67 ft
        orifices: {size: 5/32 in, count: 17, spacing: 4 ft, first: 2 ft}
lateral_details:
  orientation: up
  drain_orifices: 0
  shields: all
  cleanouts: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
  check_valves: no
documents:
  site_plan: yes
  network_layout: yes
  calculations: yes
  pump_curve: yes
  tank_details: yes
  cleanout_details: yes
  wiring_diagram: yes
  owners_manual: with_as_built
stated: {orifice_count: 51, flow: 32.8 gpm, tdh: 18 ft}
local:
  wa: {treatment_level_a_or_b: no}
