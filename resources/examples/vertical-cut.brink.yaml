brink: 1
title: Vertical cut
notes: |
  An unsupported vertical face of clay gives way under its own weight. Gravity is multiplied, so with H, c and gamma all 1 the answer is the stability number γH/c.

  Watch: The mesh finds the curved slip line from the toe.

  Try: Raise phi and the slip steepens. Then give the soil a tensile_strength of 0: cracks open behind the crest, and the number falls towards 2.

  Reference: The best published bounds are 3.7752 and 3.7776. A plane slip gives 4, and a circle 3.83.
units: {length: m, force: kN}
parameters:
  H: {value: 1, unit: m, min: 0.5, max: 20, description: Height of the cut}
  c: {value: 1, unit: kPa, min: 0.5, max: 100, description: Cohesion}
  phi: {value: 0, unit: deg, min: 0, max: 45, description: Angle of friction}
  gamma: {value: 1, unit: kN/m3, min: 1, max: 22, description: Unit weight}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  yield: {value: exact, choices: [exact, smoothed], description: Solve with cones or with smooth functions}
soils:
  clay: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma}
regions:
  ground:
    soil: clay
    corners: [[-H, 0], [-H, -H], [2*H, -H], [2*H, H], [0, H], [0, 0]]
    size: H
supports:
  far: {type: fixed, at: [ground.edge1, ground.edge2, ground.edge3]}
loads:
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: weight, gap: gap, max_elements: max_elements, label: Factor on gravity, method: {yield: yield}}
