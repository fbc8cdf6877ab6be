# Five pressure trenches dosed once a day, with no deficiencies under the encoded part of Indiana's
# residential rule:
#   septicheck check examples/in-level-trenches.yaml --rules in
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Tulip Poplar Farms, lot 6
  address: 5150 Tulip Poplar Pike
  owner: Anselm Whitacre
  designer: Limestone Onsite Design
  plan_date: 2026-07-06
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
soil: {texture: loam, loading_rate: 0.5 gpd/sq ft}
field: {kind: trench, length: 60 ft, width: 3 ft, media: gravel}
tank:
  capacity: 1000 gal
  liquid_depth: 50 in
  pump_off_elevation: 93 ft
  floats: {pump_off: 16 in, pump_on: 39.25 in, alarm: 43 in}
  watertight: yes
dose: {control: demand, volume: 450 gal, drainback: force_main}
pump:
  make: Example Pump Works
  model: EP-45
  curve: [[0 gpm, 25 ft], [25 gpm, 20 ft], [50 gpm, 14 ft], [75 gpm, 5 ft]]
  submergence: 15 in
  removable: yes
force_main:
  - {length: 85 ft, size: 2 in, material: sch40, fittings_length: 20 ft}
residual_head: 2.5 ft
zones:
  - manifold: {size: 3 in, material: sch40}
    laterals:
      - feed: end
        stations: [-15 ft, -7.5 ft, 0 ft, 7.5 ft, 15 ft]
        elevation: 100 ft
        size: 1-1/2 in
        material: sch40
        length: 58 ft
        orifices: {size: 3/16 in, count: 14, spacing: 4 ft, first: 4 ft}
