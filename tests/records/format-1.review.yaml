# A plan review's record, kept by `septicheck review`.
# It is written afresh at each change, so put remarks in notes and not in comments.
format: 1
record: plan review
project: Cedar Spring trenches
rules: town
rules_path: town.rules
as_of: 2026-04-06
reviewer: Robin Achebe

rounds:
  - file: rev-a.yaml
    design: c76f2dc0e98f
    received: 2026-04-06
    closed: 2026-04-10
    verdict: deficient
    items:
      - {number: 1, about: dose_size, title: Dose size, state: deficiency}
      - {number: 2, about: tank_size, title: Tank size and lid, state: deficiency}
      - {number: 3, about: lateral_length, title: Lateral length, state: deficiency}
      - {number: 4, about: slope, title: Slope, state: deficiency}
      - {number: 5, about: chamber, title: Chamber construction, state: deficiency}
      - {number: 6, about: added-1, title: Reserve area, state: deficiency}
  - file: rev-b.yaml
    design: f130219b6d4f
    received: 2026-04-22
    closed: 2026-04-27
    verdict: deficient
    items:
      - {number: 1, about: dose_size, title: Dose size, state: resolved}
      - {number: 2, about: tank_size, title: Tank size and lid, state: waived}
      - {number: 3, about: lateral_length, title: Lateral length, state: waived}
      - {number: 4, about: slope, title: Slope, state: deficiency}
      - {number: 5, about: chamber, title: Chamber construction, state: resolved}
      - {number: 6, about: added-1, title: Reserve area, state: resolved}
      - {number: 8, about: alarm, title: Alarm circuit, state: waived}

decisions:
  - about: chamber
    outcome: not_met
    note: The lid has no gasket.
    sheet: C-3
    remedy: Show one.
    asked: 5b6042c4
    by: Robin Achebe
    date: 2026-04-09
    round: 1
    design: c76f2dc0e98f
  - about: chamber
    outcome: met
    asked: 5b6042c4
    by: Lee Marsh
    date: 2026-04-24
    round: 2
    design: f130219b6d4f
  - {about: added-1, outcome: met, by: Lee Marsh, date: 2026-04-24, round: 2, design: f130219b6d4f}

added:
  - about: added-1
    title: Reserve area
    text: None is shown.
    cite: "Bylaw, 9"
    sheet: C-1
    remedy: Show one.
    topic: Site and soil
    by: Robin Achebe
    date: 2026-04-09
    round: 1
    design: c76f2dc0e98f
  - about: added-2
    title: Well
    text: Too near.
    cite: "Bylaw, 10"
    by: Robin Achebe
    date: 2026-04-09
    round: 1
    design: c76f2dc0e98f
    withdrawn: 2026-04-09
    withdrawn_by: Robin Achebe
    withdrawn_because: It is capped.

waivers:
  - about: tank_size
    title: Tank size and lid
    cite: "Bylaw, 2"
    requirement: 1
    subject: tank.capacity
    bound: at_least
    required: 1200 gal
    allowed: 1000 gal
    reason: A repair on a small lot.
    by: Lee Marsh
    date: 2026-04-24
    round: 2
    design: f130219b6d4f
  - about: lateral_length
    title: Lateral length
    cite: "Bylaw, 3"
    requirement: 1
    subject: lateral.length
    bound: at_most
    required: 50 ft
    allowed: 70 ft
    reason: A repair on a small lot.
    by: Lee Marsh
    date: 2026-04-24
    round: 2
    design: f130219b6d4f
  - about: alarm
    title: Alarm circuit
    cite: "Bylaw, 4"
    requirement: 1
    subject: controls.separate_alarm_circuit
    bound: as_designed
    required: "yes"
    allowed: "Alarm is on its own circuit: no"
    reason: A repair on a small lot.
    by: Lee Marsh
    date: 2026-04-24
    round: 2
    design: f130219b6d4f
  - about: slope
    title: Slope
    cite: "Bylaw, 5"
    requirement: 1
    subject: site.slope
    bound: at_most
    required: 1%
    allowed: 2%
    reason: A repair on a small lot.
    by: Lee Marsh
    date: 2026-04-24
    round: 2
    design: f130219b6d4f
    withdrawn: 2026-04-24
    withdrawn_by: Lee Marsh

retired:
  - {number: 7, about: added-2, title: Well, state: withdrawn}

designs:
  - id: c76f2dc0e98f
    inputs:
      project.name: Cedar Spring trenches
      project.address: "260 Cedar Spring Road, Fernbrook, WA"
      project.parcel: "3106-021-004"
      project.permit: OSS-26-0455
      project.owner: Noor and Peter Vance
      project.designer: "Ines Calloway, Saltmarsh Onsite Design"
      project.designer_license: On-site designer 0000638
      project.designer_address: "14 Ferry Street, Fernbrook, WA"
      project.plan_date: 2026-03-30
      project.revision: A
      project.application_date: 2026-04-06
      project.repair: "no"
      building.use: single_family
      building.bedrooms: "4"
      building.dwellings: "1"
      design_flow: 480 gpd
      site.slope: 2%
      site.vertical_separation: 36 in
      site.freezing: "no"
      soil.type: "3"
      soil.texture: loamy_sand
      field.kind: trench
      field.length: 68 ft
      field.width: 3 ft
      field.count: "3"
      field.media: gravel
      field.on_contour: "yes"
      septic_tank.capacity: 1000 gal
      septic_tank.compartments: "2"
      septic_tank.liquid_depth: 48 in
      septic_tank.outlet_elevation: 94.6 ft
      septic_tank.flood_storage: 60 gal
      septic_tank.watertight: "yes"
      septic_tank.riser_diameter: 24 in
      screen.location: septic_tank
      screen.opening: 1/16 in
      screen.open_area: 1.5 sq ft
      screen.intake_height: 24 in
      pretreatment.kind: none
      effluent: septic
      tank.kind: pump_tank
      tank.capacity: 1000 gal
      tank.liquid_depth: 50 in
      tank.flood_storage: 140 gal
      tank.pump_off_elevation: 92 ft
      tank.intake_height: 18 in
      tank.floats.redundant_off: 20 in
      tank.floats.pump_off: 21 in
      tank.floats.pump_on: 29 in
      tank.floats.alarm: 32 in
      tank.watertight: "yes"
      tank.riser_diameter: 24 in
      tank.riser_to_grade: "yes"
      tank.lid_secured: "yes"
      dose.control: demand
      dose.volume: 160 gal
      dose.drainback: none
      pump.make: Example Pump Works
      pump.model: EP-40
      pump.curve: "0 gpm, 34 ft; 20 gpm, 29 ft; 40 gpm, 21.5 ft; 60 gpm, 11 ft; 70 gpm, 4 ft"
      pump.effluent_rated: "yes"
      pump.solids: 1/2 in
      pump.submergence: 20 in
      pump.removable: "yes"
      controls.audible_alarm: "yes"
      controls.visual_alarm: "yes"
      controls.separate_alarm_circuit: "yes"
      controls.cycle_counter: "yes"
      controls.time_meter: "yes"
      controls.redundant_off: "yes"
      controls.float_tree: "yes"
      controls.listed: "yes"
      controls.enclosure: nema_4x
      controls.outdoors: "yes"
      controls.in_sight: "yes"
      valves.check: "yes"
      valves.check_removable: "yes"
      valves.vent_hole: "yes"
      valves.shutoff: "yes"
      valves.anti_siphon: "no"
      "force_main[0].length": 140 ft
      "force_main[0].size": 2 in
      "force_main[0].material": sch40
      "force_main[0].fittings_length": 32 ft
      "force_main[0].high_point": 100 ft
      residual_head: 3 ft
      "zones[0].manifold.size": 2 in
      "zones[0].manifold.material": sch40
      "zones[0].laterals[0].feed": end
      "zones[0].laterals[0].stations": "0 ft, 10 ft, 20 ft"
      "zones[0].laterals[0].elevation": 100 ft
      "zones[0].laterals[0].size": 1-1/4 in
      "zones[0].laterals[0].material": sch40
      "zones[0].laterals[0].length": 67 ft
      "zones[0].laterals[0].orifices.size": 5/32 in
      "zones[0].laterals[0].orifices.count": "17"
      "zones[0].laterals[0].orifices.spacing": 4 ft
      "zones[0].laterals[0].orifices.first": 2 ft
      lateral_details.orientation: up
      lateral_details.drain_orifices: "0"
      lateral_details.shields: all
      lateral_details.cleanouts: "yes"
      lateral_details.end_fitting: threaded_cap
      lateral_details.access_boxes: "yes"
      lateral_details.monitoring_ports: "yes"
      lateral_details.check_valves: "no"
      documents.site_plan: "yes"
      documents.network_layout: "yes"
      documents.calculations: "yes"
      documents.pump_curve: "yes"
      documents.tank_details: "yes"
      documents.cleanout_details: "yes"
      documents.wiring_diagram: "yes"
      documents.owners_manual: with_as_built
      stated.flow: 25.4 gpm
      stated.tdh: 14 ft
      stated.orifice_count: "51"
      local.wa.treatment_level_a_or_b: "no"
  - id: f130219b6d4f
    inputs:
      project.name: Cedar Spring trenches
      project.address: "260 Cedar Spring Road, Fernbrook, WA"
      project.parcel: "3106-021-004"
      project.permit: OSS-26-0455
      project.owner: Noor and Peter Vance
      project.designer: "Ines Calloway, Saltmarsh Onsite Design"
      project.designer_license: On-site designer 0000638
      project.designer_address: "14 Ferry Street, Fernbrook, WA"
      project.plan_date: 2026-03-30
      project.revision: A
      project.application_date: 2026-04-06
      project.repair: "no"
      building.use: single_family
      building.bedrooms: "4"
      building.dwellings: "1"
      design_flow: 480 gpd
      site.slope: 2%
      site.vertical_separation: 36 in
      site.freezing: "no"
      soil.type: "3"
      soil.texture: loamy_sand
      field.kind: trench
      field.length: 68 ft
      field.width: 3 ft
      field.count: "3"
      field.media: gravel
      field.on_contour: "yes"
      septic_tank.capacity: 1000 gal
      septic_tank.compartments: "2"
      septic_tank.liquid_depth: 48 in
      septic_tank.outlet_elevation: 94.6 ft
      septic_tank.flood_storage: 60 gal
      septic_tank.watertight: "yes"
      septic_tank.riser_diameter: 24 in
      screen.location: septic_tank
      screen.opening: 1/16 in
      screen.open_area: 1.5 sq ft
      screen.intake_height: 24 in
      pretreatment.kind: none
      effluent: septic
      tank.kind: pump_tank
      tank.capacity: 1000 gal
      tank.liquid_depth: 50 in
      tank.flood_storage: 140 gal
      tank.pump_off_elevation: 92 ft
      tank.intake_height: 18 in
      tank.floats.redundant_off: 20 in
      tank.floats.pump_off: 21 in
      tank.floats.pump_on: 29 in
      tank.floats.alarm: 32 in
      tank.watertight: "yes"
      tank.riser_diameter: 24 in
      tank.riser_to_grade: "yes"
      tank.lid_secured: "yes"
      dose.control: demand
      dose.volume: 240 gal
      dose.drainback: none
      pump.make: Example Pump Works
      pump.model: EP-40
      pump.curve: "0 gpm, 34 ft; 20 gpm, 29 ft; 40 gpm, 21.5 ft; 60 gpm, 11 ft; 70 gpm, 4 ft"
      pump.effluent_rated: "yes"
      pump.solids: 1/2 in
      pump.submergence: 20 in
      pump.removable: "yes"
      controls.audible_alarm: "yes"
      controls.visual_alarm: "yes"
      controls.separate_alarm_circuit: "no"
      controls.cycle_counter: "yes"
      controls.time_meter: "yes"
      controls.redundant_off: "yes"
      controls.float_tree: "yes"
      controls.listed: "yes"
      controls.enclosure: nema_4x
      controls.outdoors: "yes"
      controls.in_sight: "yes"
      valves.check: "yes"
      valves.check_removable: "yes"
      valves.vent_hole: "yes"
      valves.shutoff: "yes"
      valves.anti_siphon: "no"
      "force_main[0].length": 140 ft
      "force_main[0].size": 2 in
      "force_main[0].material": sch40
      "force_main[0].fittings_length": 32 ft
      "force_main[0].high_point": 100 ft
      residual_head: 3 ft
      "zones[0].manifold.size": 2 in
      "zones[0].manifold.material": sch40
      "zones[0].laterals[0].feed": end
      "zones[0].laterals[0].stations": "0 ft, 10 ft, 20 ft"
      "zones[0].laterals[0].elevation": 100 ft
      "zones[0].laterals[0].size": 1-1/4 in
      "zones[0].laterals[0].material": sch40
      "zones[0].laterals[0].length": 67 ft
      "zones[0].laterals[0].orifices.size": 5/32 in
      "zones[0].laterals[0].orifices.count": "17"
      "zones[0].laterals[0].orifices.spacing": 4 ft
      "zones[0].laterals[0].orifices.first": 2 ft
      lateral_details.orientation: up
      lateral_details.drain_orifices: "0"
      lateral_details.shields: all
      lateral_details.cleanouts: "yes"
      lateral_details.end_fitting: threaded_cap
      lateral_details.access_boxes: "yes"
      lateral_details.monitoring_ports: "yes"
      lateral_details.check_valves: "no"
      documents.site_plan: "yes"
      documents.network_layout: "yes"
      documents.calculations: "yes"
      documents.pump_curve: "yes"
      documents.tank_details: "yes"
      documents.cleanout_details: "yes"
      documents.wiring_diagram: "yes"
      documents.owners_manual: with_as_built
      stated.flow: 25.4 gpm
      stated.tdh: 14 ft
      stated.orifice_count: "51"
      local.wa.treatment_level_a_or_b: "no"
