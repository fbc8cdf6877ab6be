# End-fed trenches with several deficiencies under the Michigan guide: laterals too long for their size and of the
# wrong pipe, too much area for each orifice, a small dose tank, and nothing to stop siphoning over a rise.
#   septicheck check mi-long-trenches.yaml --rules mi
# The names are invented, and so is the pump curve.
format: 1
project:
  name: Pickerel Run, parcel C
  address: 615 Pickerel Run Road
  owner: Walter Ostrander-Pike
  designer: North Fork Drainage
  plan_date: 2026-06-15
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
soil: {texture: loamy_sand, loading_rate: 0.6 gpd/sq ft}
field: {kind: trench, length: 88 ft, width: 3 ft, media: gravel, gravel_below: 6 in}
septic_tank: {capacity: 1000 gal}
screen: {location: septic_tank, opening: 1/8 in}
tank:
  capacity: 750 gal
  liquid_depth: 50 in
  pump_off_elevation: 94 ft
  floats: {pump_off: 16 in, pump_on: 22 in, alarm: 25 in}
dose: {control: demand, volume: 90 gal, drainback: none}
pump:
  make: Example Pump Co.
  model: EX-75 (invented)
  curve: [[0 gpm, 42 ft], [30 gpm, 34 ft], [60 gpm, 22 ft], [85 gpm, 6 ft]]
  removable: yes
  submergence: 15 in
controls: {audible_alarm: yes, visual_alarm: yes}
valves: {check: yes, anti_siphon: no}
force_main:
  - {length: 140 ft, size: 2 in, material: sch40, fittings_length: 30 ft, high_point: 103 ft}
residual_head: 2.5 ft
zones:
  - manifold: {size: 3 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 8 ft, 16 ft]
        elevation: 100 ft
        size: 1 in
        material: class200
        length: 86 ft
        orifices: {size: 3/16 in, count: 22, spacing: 4 ft, first: 2 ft}
lateral_details:
  orientation: up
  drain_orifices: 1
  shields: all
  cleanouts: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
documents: {site_plan: yes, network_layout: yes, calculations: yes, pump_curve: yes, system_curve: yes}
stated: {flow: 43.3 gpm, tdh: 15.7 ft}
