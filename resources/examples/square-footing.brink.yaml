brink: 1
title: Square footing
notes: |
  A rigid square footing is pressed into the ground. An eighth is modelled, between two planes of symmetry, so the footing's load is B²/8 for each unit of pressure.

  Watch: The mechanism is shallower than a strip's, and the soil heaves most beside the middle of each side. Drag the cut through the ground, show only the yielding elements, and set the mechanism moving.

  Try: Set criterion to drucker-prager and compare the four matches. Without friction their strengths differ by 15% at most, and with friction by more. Friction also needs many more elements for the same gap, so raise the gap first.

  Reference: No exact value is known. For Tresca's clay, Michalowski (2001) gives an upper bound of 6.83c, and the usual shape factor of 1.2 gives 6.17c.
units: {length: m, force: kN}
parameters:
  B: {value: 1, unit: m, min: 0.5, max: 10, description: Side of the footing}
  c: {value: 1, unit: kPa, min: 0, max: 100, description: Cohesion at the surface}
  phi: {value: 0, unit: deg, min: 0, max: 35, description: Angle of friction}
  gamma: {value: 0, unit: kN/m3, min: 0, max: 22, description: Unit weight}
  q: {value: 0, unit: kPa, min: 0, max: 100, description: Surcharge beside the footing}
  rho: {value: 0, unit: kPa/m, min: 0, max: 10, description: Gain of cohesion with depth}
  roughness: {value: 1, min: 0, max: 1, description: 'Of the base: 0 is smooth, 1 rough'}
  criterion: {value: mohr-coulomb, choices: [mohr-coulomb, drucker-prager], description: Shape of the yield surface}
  match: {value: equal-area, choices: [compression, extension, equal-area, inscribed], description: Of Drucker-Prager's cone}
  gap: {value: 0.1, min: 0.02, max: 0.3, description: Gap between the bounds at which to stop}
  max_elements: {value: 20000, description: Most elements}
  reach:
    value: B*tand(45 + min(abs(phi), 60)/2)*exp(pi/2*tand(min(abs(phi), 60)))
    description: How far Prandtl's mechanism runs beyond a strip
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma, c_gain: rho, criterion: criterion, match: match}
solids:
  ground: {type: block, to: [B + reach, B + reach], soils: soil, thicknesses: (B + reach)/2 + B/4, part: half}
pads:
  sole: {type: rectangle, to: [B/2, B/2]}
bodies:
  footing: {at: sole, roughness: roughness, moves: z}
supports:
  centre: {type: symmetry, at: ground.ymin, normal: y}
  diagonal: {type: symmetry, at: ground.diagonal, normal: [1, -1, 0]}
  far: {type: fixed, at: [ground.xmax, ground.base]}
loads:
  bearing: {type: on-body, body: footing, force: [0, 0, -B^2/8]}
  surcharge: {type: surface, at: ground.top, pressure: q}
  weight: {type: gravity}
analyses:
  collapse:
    type: collapse
    multiply: bearing
    gap: gap
    max_elements: max_elements
    label: Mean pressure
    measures: pressure
