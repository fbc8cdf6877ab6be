# A ten-home community drainfield in four zones, with no deficiencies under the encoded part of
# Washington's rule for large systems:
#   septicheck check examples/wa-loss-community.yaml --rules wa-loss
# The people, the site, the products and the pump curve are invented.
format: 1
project:
  name: Salal Commons drainfield
  address: 300 Salal Loop, Fernbrook, WA
  owner: Salal Commons Homeowners
  designer: Ines Baptiste, Northfork Engineering
  plan_date: 2026-05-11
building: {use: community, bedrooms: 30, dwellings: 10}
design_flow: 3600 gpd
site: {slope: 1%, vertical_separation: 42 in}
soil: {type: 3, texture: loamy_sand}
field: {kind: trench, length: 100 ft, width: 3 ft, count: 16, media: gravel}
septic_tank: {capacity: 12000 gal, compartments: 2, first_compartment: 7000 gal}
screen: {location: septic_tank, opening: 1/16 in}
effluent: septic
tank:
  capacity: 8000 gal
  liquid_depth: 80 in
  pump_off_elevation: 90 ft
  floats: {pump_off: 24 in, pump_on: 27 in, alarm: 42 in}
dose: {control: timed, volume: 150 gal, per_day: 24, drainback: none}
pump:
  make: Example Pump Works
  model: EP-100
  curve: [[0 gpm, 48 ft], [20 gpm, 42 ft], [40 gpm, 33 ft], [60 gpm, 20 ft], [75 gpm, 7 ft]]
  count: 2
  alternating: yes
  effluent_rated: yes
  submergence: 22 in
  removable: yes
controls:
  audible_alarm: yes
  visual_alarm: yes
  separate_alarm_circuit: yes
  cycle_counter: yes
  time_meter: yes
  float_tree: yes
valves: {check: yes, anti_siphon: no, zone_valve_loss: 8 ft}
force_main:
  - {length: 180 ft, size: 2 in, material: sch40, fittings_length: 40 ft, high_point: 100 ft}
residual_head: 5 ft
zones:
  - name: North
    manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-12 ft, -4 ft, 4 ft, 12 ft]
        elevation: 100 ft
        size: 1 in
        material: sch40
        length: 49 ft
        orifices: {size: 1/8 in, count: 10, spacing: 5 ft, first: 2.5 ft}
  - name: East
    manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-12 ft, -4 ft, 4 ft, 12 ft]
        elevation: 100 ft
        size: 1 in
        material: sch40
        length: 49 ft
        orifices: {size: 1/8 in, count: 10, spacing: 5 ft, first: 2.5 ft}
  - name: South
    manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-12 ft, -4 ft, 4 ft, 12 ft]
        elevation: 100 ft
        size: 1 in
        material: sch40
        length: 49 ft
        orifices: {size: 1/8 in, count: 10, spacing: 5 ft, first: 2.5 ft}
  - name: West
    manifold: {size: 2 in, material: sch40}
    laterals:
      - feed: center
        stations: [-12 ft, -4 ft, 4 ft, 12 ft]
        elevation: 100 ft
        size: 1 in
        material: sch40
        length: 49 ft
        orifices: {size: 1/8 in, count: 10, spacing: 5 ft, first: 2.5 ft}
lateral_details: {cleanouts: yes, access_boxes: yes, monitoring_ports: yes}
local:
  wa-loss: {port_diameter: 4 in, tank_on_each_lot: no}
