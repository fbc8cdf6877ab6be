# Three trenches down a slope, with several deficiencies under Washington's standards: the lowest
# trench takes too much of the flow, the head is too low for 5/32 in orifices, the doses are too few
# for the soil, the pump chamber is too small, and the alarm shares the pump's circuit.
#   septicheck check examples/wa-sloped-trenches.yaml --rules wa
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Quarry Road trenches
  address: 9050 Old Quarry Road, Fernbrook, WA
  parcel: 2210-014-031
  permit: OSS-26-0388
  owner: Priya Lindqvist
  designer: Tom Abernathy, Ridgeback Onsite
  designer_license: On-site designer 0000952
  designer_address: 7 Millpond Street, Fernbrook, WA
  plan_date: 2026-02-23
  revision: A
  application_date: 2026-03-02
  repair: no
building: {use: single_family, bedrooms: 4, dwellings: 1}
design_flow: 480 gpd
site: {slope: 12%, vertical_separation: 30 in, freezing: no}
soil: {type: 3, texture: loamy_sand}
field: {kind: trench, length: 68 ft, width: 3 ft, count: 3, media: gravel, geotextile: yes, on_contour: yes}
septic_tank:
  capacity: 1000 gal
  compartments: 2
  liquid_depth: 48 in
  outlet_elevation: 92.6 ft
  flood_storage: 60 gal
  watertight: yes
  riser_diameter: 24 in
screen: {location: septic_tank, opening: 1/8 in, open_area: 1.5 sq ft, intake_height: 24 in}
pretreatment: {kind: none}
effluent: septic
tank:
  kind: pump_tank
  capacity: 1000 gal
  liquid_depth: 50 in
  flood_storage: 80 gal
  pump_off_elevation: 90 ft
  intake_height: 18 in
  floats: {pump_off: 21 in, pump_on: 29 in, alarm: 32 in}
  watertight: yes
  riser_diameter: 24 in
  riser_to_grade: yes
  lid_secured: yes
dose: {control: demand, volume: 160 gal, drainback: none}
pump:
  make: Example Pump Works
  model: EP-30
  curve: [[0 gpm, 27 ft], [15 gpm, 23.5 ft], [30 gpm, 18.5 ft], [45 gpm, 11.5 ft], [55 gpm, 5 ft]]
  effluent_rated: yes
  solids: 1/2 in
  submergence: 20 in
  removable: yes
controls:
  audible_alarm: yes
  visual_alarm: yes
  separate_alarm_circuit: no
  cycle_counter: yes
  time_meter: yes
  redundant_off: no
  float_tree: yes
  listed: yes
  enclosure: nema_4
  outdoors: yes
  in_sight: yes
valves: {check: yes, check_removable: yes, vent_hole: yes, shutoff: yes, anti_siphon: no}
force_main:
  - {length: 140 ft, size: 2 in, material: sch40, fittings_length: 32 ft, high_point: 100 ft}
residual_head: 3 ft
zones:
  - manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: end
        stations: [0 ft, 10 ft, 20 ft]
        elevation: [100 ft, 98.8 ft, 97.6 ft]
        size: 1-1/4 in
        material: sch40
        length: 67 ft
        orifices: {size: 5/32 in, count: 17, spacing: 4 ft, first: 2 ft}
lateral_details:
  orientation: up
  drain_orifices: 0
  shields: all
  cleanouts: yes
  end_fitting: threaded_cap
  access_boxes: yes
  monitoring_ports: yes
  check_valves: no
documents:
  site_plan: yes
  network_layout: yes
  calculations: yes
  pump_curve: yes
  tank_details: yes
  cleanout_details: yes
  wiring_diagram: yes
  owners_manual: attached
stated:
  orifice_count: 51
  flow: 25.4 gpm
  tdh: 6 ft                    # the designer left out the lift
local:
  wa: {treatment_level_a_or_b: no}
