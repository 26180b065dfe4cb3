brink: 1
title: Pile in clay
notes: |
  A rigid round pile is pushed into weightless clay whose strength grows with depth, as c = c0 (1 + m z/B). The full adhesion of the shaft is applied as a fixed load, so the multiplier is what the base adds: Nc, its mean pressure over the strength at its level.

  Watch: Show the closeness to yield. The plastic zone spreads from the base and curls back towards the shaft.

  Try: Give the shaft some adhesion, and compare the two resistances. Show the section revolved. The chart analysis gives Nc for embedments from 0 to 4 and m from 0 to 5.

  Reference: At the surface, Nc is 6.048 for a rough base and 5.689 for a smooth one. One diameter down, Martin (2001) gives a lower bound of 8.84 for a rough base and a smooth shaft.
units: {length: m, force: kN}
parameters:
  embedment: {value: 1, min: 0, max: 4, description: 'Depth of the base over the diameter, H/B'}
  m: {value: 0, min: 0, max: 5, description: 'Gain of strength over one diameter of depth, as a share of c0'}
  base_adhesion: {value: 1, min: 0, max: 1, description: Share of the clay's strength that the base has}
  shaft_adhesion: {value: 0, min: 0, max: 1, description: The same for the shaft}
  B: {value: 1, unit: m, min: 0.3, max: 3, description: Diameter}
  c0: {value: 1, unit: kPa, min: 1, max: 100, description: Strength at the surface}
  yield: {value: exact, choices: [exact, smoothed], description: The yield surface of the lower bound}
  gap: {value: 0.01, min: 0.002, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  H: {value: embedment*B, description: Depth of the base}
  radius: {value: 2*B + 2*H, description: Of the ground}
  bottom: {value: 1.5*B + 1.5*H, description: Depth of the ground}
idealisation: axisymmetric
soils:
  clay: {type: mohr-coulomb, c: c0, phi: 0, c_gain: m*c0/B}
regions:
  ground:
    soil: clay
    corners: [[0, 0], [0, -bottom], [radius, -bottom], [radius, 0]]
    size: radius/3
bodies:
  pile:
    corners: [[0, -H], [B/2, -H], [B/2, B/4], [0, B/4]]
    roughness: [base_adhesion, shaft_adhesion, 0, 0]
supports:
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: pile, force: [0, -c0*(1 + m*embedment)*pi*B^2/4]}
  adhesion: {type: resultant, body: pile, force: [0, -shaft_adhesion*c0*(1 + m*embedment/2)*pi*B*H]}
analyses:
  collapse: {type: collapse, multiply: bearing, gap: gap, max_elements: max_elements, label: Nc, method: {yield: yield}}
  chart: {type: sweep, analysis: collapse, parameter: embedment, from: 0, to: 4, points: 5, second: m, second_values: [0, 1, 2, 5]}
