# The Lowridge manual's first example, with an invented pump and return line.
format: 1
design_flow: 480 gpd
effluent: septic
field: {kind: drip}
tank: {pump_off_elevation: 91 ft, gallons_per_inch: 20 gal/in, floats: {pump_off: 18 in, pump_on: 20 in}}
dose: {volume: 40 gal, drainback: none, on_time: 6 min, off_time: 114 min}
pump:
  curve: [[0 gpm, 160 ft], [10 gpm, 140 ft], [20 gpm, 100 ft]]
force_main:
  - {length: 60 ft, size: 1-1/4 in, material: sch40}
drip:
  emitter: {rate: 0.42 gph, spacing: 12 in}
  inlet_pressure: 35 psi
  other_losses: 10 ft
  returns_to: pump_tank
  return_line: [{length: 60 ft, size: 1 in, material: sch40}]
  zones: [{laterals: 4, lateral_length: 240 ft, elevation: 116 ft}]
