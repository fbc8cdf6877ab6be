# An end-fed low pressure pipe bed for three bedrooms, with no deficiencies under Reno County's manual:
#   septicheck check ks-reno-end-fed-bed.yaml --rules ks-reno
# The names are invented, and so is the pump curve.
format: 1
project:
  name: Sandhill Plum Acres, lot 4
  address: 4120 Sandhill Plum Road
  owner: Dana Voskuhl
  designer: Prairie Swale Design
  plan_date: 2026-03-09
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
soil: {texture: sandy_loam, loading_rate: 0.6 gpd/sq ft}
field:
  kind: bed
  length: 63 ft
  width: 12 ft
  media: gravel
  gravel_below: 6 in
  gravel_above: 3 in
  geotextile: yes
septic_tank: {capacity: 1000 gal}
screen: {location: septic_tank, opening: 1/16 in}
pretreatment: {kind: none}
tank:
  capacity: 768 gal
  liquid_depth: 48 in
  pump_off_elevation: 93 ft
  intake_height: 6 in
  floats: {pump_off: 16 in, pump_on: 22.25 in, alarm: 25 in}
dose: {control: demand, volume: 84 gal, drainback: force_main}
pump:
  make: Example Pump Co.
  model: EX-40 (invented)
  curve: [[0 gpm, 31 ft], [20 gpm, 25 ft], [40 gpm, 17 ft], [60 gpm, 6 ft]]
  effluent_rated: yes
  removable: yes
  submergence: 15 in
controls: {audible_alarm: yes, visual_alarm: yes, in_sight: yes}
force_main:
  - {length: 90 ft, size: 2 in, material: sch40, fittings: {elbow_90: 3}}
residual_head: 5 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 3 ft, 6 ft, 9 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 61.5 ft
        orifices: {size: 1/8 in, count: 21, spacing: 3 ft, first: 1.5 ft}
lateral_details:
  orientation: up
  drain_orifices: 2
  shields: all
  cleanouts: yes
  sweeps: yes
  end_fitting: ball_valve
  access_boxes: yes
documents: {site_plan: yes, network_layout: yes, calculations: yes, pump_curve: yes}
stated: {flow: 34.6 gpm, tdh: 15.8 ft, lift: 7 ft, orifice_count: 84}
