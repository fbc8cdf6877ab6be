format: 1
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
field: {kind: mound, length: 114 ft, width: 6 ft}
dose: {control: demand, volume: 85 gal}
tank: {capacity: 1000 gal, pump_off_elevation: 91 ft}
pump:
  curve: [[0 gpm, 42 ft], [40 gpm, 33 ft], [80 gpm, 17 ft], [100 gpm, 4 ft]]
force_main:
  - {length: 125 ft, size: 2 in, material: sch40, fittings_length: 27 ft}
residual_head: 3.5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-1.5 ft, 1.5 ft]
        elevation: 100 ft
        size: 1-1/2 in
        material: sch40
        length: 56 ft
        orifices: {size: 3/16 in, count: 19, spacing: 3 ft, first: 1.5 ft}
