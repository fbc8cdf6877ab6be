# A four-bedroom bed with several deficiencies under Reno County's manual: too little head for its orifices,
# a manifold too small for Table 5, too large a dose, a small pump chamber, and no alarm light.
#   septicheck check ks-reno-undersized-bed.yaml --rules ks-reno
# The names are invented, and so is the pump curve.
format: 1
project:
  name: Cottonwood Draw, tract 2
  address: 880 Cottonwood Draw Lane
  owner: Emmett Rasmark
  designer: Two Mile Trenching
  plan_date: 2026-04-20
building: {use: single_family, bedrooms: 4}
design_flow: 600 gpd
soil: {texture: sandy_loam, loading_rate: 0.6 gpd/sq ft}
field:
  kind: bed
  length: 64 ft
  width: 16 ft
  media: gravel
  gravel_below: 6 in
  gravel_above: 3 in
  geotextile: yes
septic_tank: {capacity: 1200 gal}
screen: {location: septic_tank, opening: 1/8 in}
pretreatment: {kind: none}
tank:
  capacity: 600 gal
  liquid_depth: 40 in
  pump_off_elevation: 92 ft
  intake_height: 4 in
  floats: {pump_off: 14 in, pump_on: 24 in, alarm: 26 in}
dose: {control: demand, volume: 150 gal, drainback: none}
pump:
  make: Example Pump Co.
  model: EX-40 (invented)
  curve: [[0 gpm, 31 ft], [20 gpm, 25 ft], [40 gpm, 17 ft], [60 gpm, 6 ft]]
  effluent_rated: yes
  removable: yes
  submergence: 14 in
controls: {audible_alarm: yes, visual_alarm: no, in_sight: yes}
valves: {check: yes}
force_main:
  - {length: 110 ft, size: 2 in, material: sch40}
residual_head: 2.5 ft
zones:
  - manifold: {size: 1-1/4 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 4 ft, 8 ft, 12 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 62 ft
        orifices: {size: 5/32 in, count: 16, spacing: 4 ft, first: 2 ft}
lateral_details:
  orientation: up
  drain_orifices: 2
  shields: all
  cleanouts: yes
  sweeps: yes
  end_fitting: ball_valve
  access_boxes: yes
documents: {site_plan: yes, network_layout: yes, calculations: yes, pump_curve: yes}
stated: {flow: 29.2 gpm, tdh: 13.3 ft}
