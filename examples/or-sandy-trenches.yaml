# Three pressure trenches in loamy sand, with no deficiencies under Oregon's rules:
#   septicheck check examples/or-sandy-trenches.yaml --rules or
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Huckleberry Dune, lot 9
  address: 88 Huckleberry Dune Lane
  owner: Marit Oyelaran
  designer: Spindrift Onsite Design
  plan_date: 2026-04-13
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
average_flow: 400 gpd
site: {slope: 2%, lot_area: 32000 sq ft}
soil: {texture: loamy_sand}
field:
  kind: trench
  length: 50 ft
  width: 2 ft
  depth: 24 in
  separation: 8 ft
  cover: 12 in
  media: gravel
  gravel_below: 6 in
  gravel_above: 4.5 in
  geotextile: yes
septic_tank: {capacity: 1000 gal}
screen: {location: pump, opening: 1/8 in}
tank:
  capacity: 500 gal
  liquid_depth: 50 in
  pump_off_elevation: 93 ft
  floats: {pump_off: 18 in, pump_on: 25.5 in, alarm: 29 in}
  cover: 18 in
  riser_diameter: 24 in
  riser_to_grade: yes
  lid_secured: yes
  watertight: yes
dose: {control: demand, volume: 75 gal, drainback: none}
pump:
  make: Example Pump Works
  model: EP-40
  curve: [[0 gpm, 30 ft], [20 gpm, 24 ft], [40 gpm, 15 ft], [55 gpm, 5 ft]]
  count: 1
  submergence: 16 in
  removable: yes
controls: {audible_alarm: yes, visual_alarm: yes, separate_alarm_circuit: yes}
valves: {check: yes, shutoff: yes, anti_siphon: no}
force_main:
  - {length: 80 ft, size: 2 in, material: sch40, fittings_length: 35 ft}
residual_head: 5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [-10 ft, 0 ft, 10 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 49 ft
        orifices: {size: 1/8 in, count: 25, spacing: 2 ft, first: 1 ft}
lateral_details:
  orientation: up
  shields: all
  cleanouts: yes
  sweeps: yes
  end_fitting: threaded_cap
  access_boxes: yes
documents: {calculations: yes}
local:
  or: {rapid_soil_over_water: yes, screen_area: 15 sq ft}
