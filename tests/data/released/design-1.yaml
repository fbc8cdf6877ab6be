# A complete three-bedroom mound with no deficiencies under Washington's standards:
#   septicheck check examples/wa-mound.yaml --rules wa
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Lot 7 mound, Alder Hollow
  address: 418 Alder Hollow Lane, Fernbrook, WA
  parcel: 4417-002-007
  permit: OSS-26-0412
  owner: Dana and Luis Okafor
  designer: Marit Halvorsen, Tideline Septic Design
  designer_license: On-site designer 0000417
  designer_address: 22 Cannery Road, Fernbrook, WA
  plan_date: 2026-03-09
  revision: A
  application_date: 2026-03-16
  repair: no
building: {use: single_family, bedrooms: 3, dwellings: 1}
design_flow: 360 gpd
site: {slope: 4%, vertical_separation: 36 in, freezing: no}
soil: {type: 4, texture: sandy_loam}
field:
  kind: mound
  length: 60 ft
  width: 6 ft
  media: gravel
  media_depth: 24 in
  geotextile: yes
  on_contour: yes
septic_tank:
  capacity: 1000 gal
  compartments: 2
  liquid_depth: 48 in
  outlet_elevation: 93.8 ft
  watertight: yes
  riser_diameter: 24 in
screen: {location: septic_tank, opening: 1/16 in, open_area: 1.5 sq ft, intake_height: 24 in}
pretreatment: {kind: none}
effluent: septic
tank:
  kind: pump_tank
  capacity: 1250 gal
  liquid_depth: 50 in
  pump_off_elevation: 91.5 ft
  intake_height: 18 in
  floats: {redundant_off: 22 in, pump_off: 24 in, pump_on: 27 in, alarm: 39 in}
  watertight: yes
  riser_diameter: 24 in
  riser_to_grade: yes
  lid_secured: yes
dose: {control: timed, volume: 60 gal, per_day: 6, on_time: 75 s, off_time: 239 min, drainback: none}
pump:
  make: Example Pump Works
  model: EP-40
  curve: [[0 gpm, 34 ft], [20 gpm, 29 ft], [40 gpm, 21.5 ft], [60 gpm, 11 ft], [70 gpm, 4 ft]]
  effluent_rated: yes
  solids: 1/2 in
  submergence: 22 in
  removable: yes
controls:
  audible_alarm: yes
  visual_alarm: yes
  separate_alarm_circuit: yes
  cycle_counter: yes
  time_meter: yes
  redundant_off: yes
  timer_override: no
  float_tree: yes
  listed: yes
  enclosure: nema_4x
  outdoors: yes
  in_sight: yes
valves: {check: yes, check_removable: yes, vent_hole: yes, shutoff: yes, anti_siphon: no}
force_main:
  - length: 110 ft
    size: 2 in
    material: sch40
    fittings: {elbow_90: 3, elbow_45: 2, gate_valve: 1, check_valve: 1}
    high_point: 100 ft
residual_head: 2.5 ft
zones:
  - manifold: {size: 2 in, material: sch40, elevation: 100 ft}
    laterals:
      - feed: center
        stations: [-1.5 ft, 1.5 ft]
        elevation: 100 ft
        size: 1-1/4 in
        material: sch40
        length: 29.5 ft
        orifices: {size: 3/16 in, count: 15, spacing: 2 ft, first: 1 ft}
lateral_details:
  orientation: up
  drain_orifices: 0
  shields: all
  cleanouts: yes
  sweeps: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
  check_valves: no
documents:
  site_plan: yes
  network_layout: yes
  calculations: yes
  pump_curve: yes
  system_curve: yes
  tank_details: yes
  cleanout_details: yes
  wiring_diagram: yes
  owners_manual: with_as_built
stated:                        # worked with the manual's design aids
  orifice_count: 60
  orifice_flow: 0.655 gpm      # 11.79 x (3/16)^2 x sqrt(2.5)
  flow: 39.3 gpm
  lift: 8.5 ft
  friction: 3.8 ft             # (110 + 38 of fittings) x (39.3 / 284.5)^1.85
  tdh: 15.6 ft                 # 8.5 + 3.8 + 2.5 x 1.15^2
  lateral_volume: 9.2 gal      # 118 ft x 0.078
  required_tank: 1230 gal      # 24 in x 25 gal/in + 360 + 270
