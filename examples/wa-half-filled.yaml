# A half-filled submittal. Nothing in it breaks Washington's standards, but it says too little to
# tell: the verdict is "incomplete", with a list of what to ask the designer for.
#   septicheck check examples/wa-half-filled.yaml --rules wa
# The people and the site are invented.
format: 1
project:
  name: Heron Point cottage
  address: 61 Heron Point Road, Fernbrook, WA
  owner: Sam Whitlock
  designer: Marit Halvorsen, Tideline Septic Design
  plan_date: 2026-04-06
building: {use: single_family, bedrooms: 2}
design_flow: 240 gpd
soil: {type: 4, texture: loam}
field: {kind: trench, length: 68 ft, width: 3 ft, media: gravel}
septic_tank: {capacity: 1000 gal, compartments: 2}
tank: {capacity: 1000 gal}
dose: {control: timed, volume: 60 gal}
force_main:
  - {length: 85 ft, size: 1-1/2 in, material: sch40}
residual_head: 5 ft
zones:
  - manifold: {size: 1-1/2 in, material: sch40}
    laterals:
      - feed: end
        stations: [-4 ft, 4 ft]
        elevation: 100 ft
        size: 1 in
        material: sch40
        length: 67 ft
        orifices: {size: 1/8 in, count: 17, spacing: 4 ft, first: 2 ft}
