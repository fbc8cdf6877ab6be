# Two zones on a slope, with nearly every input that a computed fact reads.
format: 1
design_flow: 600 gpd
soil: {loading_rate: 0.8 gpd/sq ft}
field: {kind: trench, length: 51 ft, width: 3 ft}
septic_tank: {liquid_depth: 50 in, flood_storage: 60 gal}
screen: {location: septic_tank, intake_height: 25 in}
tank:
  capacity: 1200 gal
  liquid_depth: 48 in
  flood_storage: 100 gal
  pump_off_elevation: 90 ft
  intake_height: 6 in
  floats: {redundant_off: 15 in, pump_off: 18 in, pump_on: 22 in, alarm: 25 in}
dose: {control: timed, volume: 75 gal, on_time: 2 min, off_time: 178 min, drainback: force_main}
pump:
  curve: [[0 gpm, 42 ft], [40 gpm, 33 ft], [80 gpm, 17 ft], [100 gpm, 4 ft]]
valves: {zone_valve_loss: 3 ft}
force_main:
  - {length: 10 ft, size: 1-1/2 in, material: sch80, fittings: {elbow_90: 2}, fittings_length: 5 ft}
  - {length: 100 ft, size: 2 in, material: class200, high_point: 100 ft}
residual_head: 2 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [2 ft, 12 ft, 22 ft]
        elevation: [100 ft, 99.5 ft, 99 ft]
        size: 1-1/2 in
        material: sch40
        length: 50 ft
        orifices: {size: 3/16 in, count: 13, spacing: 4 ft, first: 1.5 ft}
  - manifold: {size: 1-1/2 in, material: sch40}
    laterals:
      - feed: center
        stations: [0 ft]
        elevation: 98 ft
        size: 1 in
        material: sch40
        length: 25 ft
        orifices: {size: 3/16 in, count: 7, spacing: 3.5 ft, first: 2 ft}
      - feed: end
        stations: [10 ft]
        elevation: 97.5 ft
        size: 1-1/4 in
        material: class160
        length: 50 ft
        fall: -1 in
        disc: 1/2 in
        orifices: {size: 5/32 in, count: 13, spacing: 4 ft, first: 1 ft}
