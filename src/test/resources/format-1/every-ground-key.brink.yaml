# Every key of ground in format 1. Later releases must read this file as it is, so only add to it.
brink: 1
title: Every key of ground
units: {length: m, force: kN}
parameters:
  side: {value: active, choices: [passive, active]}
soils:
  sand: {type: mohr-coulomb, c: 2 kPa, phi: 32, unit_weight: 19, c_gain: 0.1, datum: 1, tensile_strength: 0}
  clay: {type: tresca, c: 0.04 MPa, unit_weight: 17 kN/m3, c_gain: 2 kPa/m, datum: -2, tensile_strength: 5}
  soft: {type: tresca, c: 10, unit_weight: 15}
regions:
  upper: {soil: sand, corners: [[0, 0], [0, -2], [20, -2], [20, 0]], size: 3}
  lower: {soil: clay, corners: [[0, -2], [20, -2], [20, -10], [0, -10]]}
  lens: {soil: soft, corners: [[3, -4], [6, -4], [5, -5]]}
holes:
  pipe: {type: circle, centre: [10, -5], radius: 500 mm, sides: 12, size: 0.5}
  pit: {type: polygon, corners: [[16, 1], [16, -3], [21, -3], [21, 1]], size: 2}
lines:
  sole: {through: [[4, 0], [6, 0]], size: 1}
  yard: {through: [[8, 0], [12, 0]]}
bodies:
  pad: {at: sole}
  wall: {at: [pit.edge1, pit.edge2], roughness: [0.5, 0], moves: [x, turn], angle: 10, pivot: [16, -3]}
points:
  probe: [2, -7, 0]
supports:
  centre: {type: symmetry, at: [upper.edge1, lower.edge4], normal: x}
  rock: {type: rigid, at: lower.edge3, roughness: 0.8}
  rollers: {type: fixed, at: lower.edge2, hold: ux}
loads:
  weight: {type: gravity}
  stock: {type: surface, at: yard, pressure: 10, gradient: [2, 0], origin: [8, 0], traction: [1, 0]}
  column: {type: resultant, body: pad, force: [5, -100], through: [5.2, 0], moment: 3}
  prop: {type: resultant, body: wall, force: [-1, 0]}
analyses:
  bearing: {type: collapse, multiply: column}
  propping:
    type: collapse
    multiply: [prop]
    sense: side
    gap: 5%
    max_elements: 2000
    max_cycles: 3
    label: Force in the prop
    measures: force
    method: {stresses: linear, velocities: quadratic, indicator: jump, marking: elements, fraction: 0.2, deviations: 1,
      refinement: red-green}
    loads: [weight, prop]
