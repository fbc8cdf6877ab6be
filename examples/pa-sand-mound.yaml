# A center-fed sand mound bed, with no deficiencies under the encoded part of Pennsylvania's chapter 73:
#   septicheck check examples/pa-sand-mound.yaml --rules pa
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Laurel Hollow, lot 3
  address: 215 Laurel Hollow Road
  owner: Teodor Brandvold
  designer: Ridgeline Soil and Septic
  plan_date: 2026-06-01
building: {use: single_family, bedrooms: 3}
design_flow: 400 gpd
site: {slope: 5%, vertical_separation: 48 in}
field: {kind: mound, length: 60 ft, width: 10 ft, media: gravel, media_depth: 20 in}
tank:
  capacity: 500 gal
  liquid_depth: 50 in
  pump_off_elevation: 92 ft
  intake_height: 6 in
  floats: {pump_off: 16 in, pump_on: 31 in, alarm: 34 in}
  riser_diameter: 24 in
  riser_to_grade: yes
  watertight: yes
dose: {control: demand, volume: 135 gal, drainback: force_main}
pump:
  make: Example Pump Works
  model: EP-30
  curve: [[0 gpm, 25 ft], [15 gpm, 20 ft], [30 gpm, 13 ft], [42 gpm, 5 ft]]
  effluent_rated: yes
  removable: yes
controls: {audible_alarm: yes, visual_alarm: yes, separate_alarm_circuit: yes}
valves: {check: no}
force_main:
  - {length: 70 ft, size: 2 in, material: sch40, fittings: {elbow_90: 3}}
residual_head: 3 ft
zones:
  - manifold: {size: 1-1/2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-2.5 ft, 2.5 ft]
        elevation: 100 ft
        size: 1-1/2 in
        material: sch40
        length: 27 ft
        orifices: {size: 1/4 in, count: 5, spacing: 6 ft, first: 3 ft}
documents: {pump_curve: yes}
