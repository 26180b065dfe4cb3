brink: 1
title: Circular footing
notes: |
  A rigid disc is pressed into the ground. The section is swept about its left edge, and the hoop stress is free to take any value that the soil bears.

  Watch: The mechanism is smaller than a strip's, yet the pressure is higher, because the soil must also stretch around the axis as it is pushed outwards.

  Try: Make the base smooth, and then set phi to 30. Show the section revolved. With smoothed yield, the lower bound keeps within rounded corners and stops just short.

  Reference: On clay the pressure is 6.048c under a rough base and 5.689c under a smooth one. At φ = 30° a smooth base carries 49.29c. These are from the method of characteristics.
units: {length: m, force: kN}
parameters:
  D: {value: 1, unit: m, min: 0.5, max: 10, description: Diameter of the footing}
  c: {value: 1, unit: kPa, min: 0, max: 100, description: Cohesion}
  phi: {value: 0, unit: deg, min: 0, max: 40, description: Angle of friction}
  gamma: {value: 0, unit: kN/m3, min: 0, max: 22, description: Unit weight}
  roughness: {value: 1, min: 0, max: 1, description: 'Of the base: 0 is smooth, 1 rough'}
  yield: {value: exact, choices: [exact, smoothed], description: The yield surface of the lower bound}
  kappa: {value: 0.05, min: 0.01, max: 0.3, description: How far a smoothed apex is drawn in}
  transition: {value: 29.5, unit: deg, min: 25, max: 29.9, description: Lode angle at which a smoothed corner begins}
  gap: {value: 0.01, min: 0.002, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  reach:
    value: 0.7*D*tand(45 + min(abs(phi), 60)/2)*exp(pi/2*tand(min(abs(phi), 60)))
    description: A little more than the mechanism runs beyond the footing
idealisation: axisymmetric
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma}
regions:
  ground:
    soil: soil
    corners: [[0, 0], [0, -(D + reach)*0.7], [D + 1.2*reach, -(D + reach)*0.7], [D + 1.2*reach, 0], [D/2, 0]]
    size: (D + reach)/3
bodies:
  footing: {at: ground.edge5, roughness: roughness, moves: y}
supports:
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: footing, force: [0, -pi*D^2/4]}
  weight: {type: gravity}
analyses:
  collapse:
    type: collapse
    multiply: bearing
    gap: gap
    max_elements: max_elements
    label: Mean pressure
    measures: pressure
    method: {yield: yield, kappa: kappa, transition: transition}
