# Four low pressure trenches, with no deficiencies under the encoded part of Virginia's regulations:
#   septicheck check examples/va-low-pressure-trenches.yaml --rules va
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Persimmon Run, lot 12
  address: 640 Persimmon Run
  owner: Odile Nakamura
  designer: Blue Heron Soil Works
  plan_date: 2026-02-16
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
field: {kind: trench, length: 70 ft, width: 3 ft, media: gravel}
tank: {capacity: 1000 gal, liquid_depth: 50 in, pump_off_elevation: 94 ft}
dose: {control: demand, volume: 200 gal, drainback: none}
pump:
  make: Example Pump Works
  model: EP-35
  curve: [[0 gpm, 22 ft], [20 gpm, 17.5 ft], [40 gpm, 12.5 ft], [60 gpm, 4 ft]]
force_main:
  - {length: 85 ft, size: 2 in, material: sch40, fittings_length: 30 ft}
residual_head: 2.5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 9 ft, 18 ft, 27 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 68 ft
        orifices: {size: 3/16 in, count: 14, spacing: 5 ft, first: 2.5 ft}
