# A center-fed mound for three bedrooms, with no deficiencies under the Michigan guide:
#   septicheck check mi-center-fed-mound.yaml --rules mi
# The names are invented, and so is the pump curve.
format: 1
project:
  name: Tamarack Hollow, lot 11
  address: 2271 Tamarack Hollow Trail
  owner: Ines Kowalczak
  designer: Cedar Esker Site Works
  plan_date: 2026-05-04
building: {use: single_family, bedrooms: 3}
design_flow: 450 gpd
soil: {loading_rate: 1.0 gpd/sq ft}
field: {kind: mound, length: 77 ft, width: 6 ft, media: gravel, gravel_below: 6 in}
septic_tank: {capacity: 1200 gal}
screen: {location: septic_tank, opening: 1/16 in}
tank:
  capacity: 1000 gal
  liquid_depth: 50 in
  pump_off_elevation: 92 ft
  floats: {pump_off: 16 in, pump_on: 20.75 in, alarm: 24 in}
dose: {control: demand, volume: 76 gal, drainback: force_main}
pump:
  make: Example Pump Co.
  model: EX-33 (invented)
  curve: [[0 gpm, 28 ft], [20 gpm, 23 ft], [40 gpm, 15 ft], [55 gpm, 6 ft]]
  removable: yes
  submergence: 15 in
controls: {audible_alarm: yes, visual_alarm: yes}
force_main:
  - {length: 110 ft, size: 2 in, material: sch40, fittings: {elbow_90: 3, elbow_45: 2}, high_point: 100 ft}
residual_head: 2.5 ft
zones:
  - manifold: {size: 1-1/2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-1.5 ft, 1.5 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 38 ft
        orifices: {size: 3/16 in, count: 13, spacing: 3 ft, first: 1.5 ft}
lateral_details:
  orientation: down
  shields: all
  cleanouts: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
documents: {site_plan: yes, network_layout: yes, calculations: yes, pump_curve: yes, system_curve: yes}
stated: {flow: 34.1 gpm, tdh: 14.5 ft, lift: 8 ft, orifice_count: 52}
