brink: 1
title: Strip footing
notes: |
  A long rigid footing is pressed into the ground until a mechanism forms beneath it. Half is modelled, so the footing's load is B/2 for each unit of pressure.

  Watch: The first mesh knows nothing of the answer. It gathers along Prandtl's wedge, fan and block while the bounds close in.

  Try: Set phi to 30: the mechanism grows, and the ground with it. With c = 0 and gamma = 2 the pressure is Nγ. To study refinement, lower the gap and compare the gap's plot for different indicators, or against uniform refinement.

  Reference: Exact, by Prandtl: (2 + π)c = 5.1416c, and 30.14c at phi = 30. Nγ has no closed form: at 30° the method of characteristics gives 14.75 under a rough footing and 7.65 under a smooth one.
units: {length: m, force: kN}
parameters:
  B: {value: 1, unit: m, min: 0.5, max: 10, description: Width of the footing}
  c: {value: 1, unit: kPa, min: 0, max: 100, description: Cohesion at the surface}
  phi: {value: 0, unit: deg, min: 0, max: 45, description: Angle of friction}
  gamma: {value: 0, unit: kN/m3, min: 0, max: 22, description: Unit weight}
  q: {value: 0, unit: kPa, min: 0, max: 100, description: Surcharge beside the footing}
  rho: {value: 0, unit: kPa/m, min: 0, max: 10, description: Gain of cohesion with depth}
  roughness: {value: 1, min: 0, max: 1, description: 'Of the base: 0 is smooth, 1 rough'}
  pressure: {value: 3, unit: kPa, min: 0, max: 1000, description: 'On the footing, for the safety analysis'}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  extent: {value: drawn, choices: [drawn, half-space], description: The ground for which the lower bound holds}
  room: {value: 1, min: 1, max: 4, description: 'Scale of the ground drawn; a half-space needs about 2.5'}
  indicator: {value: gap, choices: [gap, dissipation, dual, slackness, jump, recovery], description: What to refine by}
  refinement: {value: longest-edge, choices: [longest-edge, newest-vertex, red-green, uniform], description: How to split}
  reach:
    value: B*tand(45 + min(abs(phi), 60)/2)*exp(pi/2*tand(min(abs(phi), 60)))
    description: How far Prandtl's mechanism runs beyond the footing
  depth: {value: room*((B + reach)/2 + B/4), description: Of the ground drawn}
  width: {value: room*(B + 1.4*reach), description: Of the ground drawn}
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma, c_gain: rho}
regions:
  ground:
    soil: soil
    corners: [[0, 0], [0, -depth], [width, -depth], [width, 0], [B/2, 0]]
    size: room*(B + reach)/3
bodies:
  footing: {at: ground.edge5, roughness: roughness, moves: y}
supports:
  centre: {type: symmetry, at: ground.edge1, normal: x}
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: footing, force: [0, -B/2]}
  working: {type: resultant, body: footing, force: [0, -pressure*B/2]}
  surcharge: {type: surface, at: ground.edge4, pressure: q}
  weight: {type: gravity}
analyses:
  collapse:
    type: collapse
    multiply: bearing
    loads: [bearing, surcharge, weight]
    gap: gap
    max_elements: max_elements
    label: Mean pressure
    measures: pressure
    extent: extent
    method: {indicator: indicator, refinement: refinement}
  safety:
    type: safety
    loads: [working, surcharge, weight]
    gap: gap
    max_elements: max_elements
    extent: extent
    method: {indicator: indicator, refinement: refinement}
