brink: 1
title: Reliability of a footing
notes: |
  A strip footing stands on clay of uncertain strength, under an uncertain pressure. The statistics are illustrative.

  Watch: FORM runs on both bounds of the collapse pressure, on a mesh that is adapted at the design point, so β comes as an interval. The importance factors show that the strength matters more than the load.

  Try: Halve c_sd, as a better site investigation might, and β rises. The design analysis sweeps the mean pressure.

  Reference: With Prandtl's exact pressure, (2 + π)c, FORM gives β = 2.581.
units: {length: m, force: kN}
parameters:
  c_mean: {value: 50, unit: kPa, min: 20, max: 120, description: Mean of the undrained strength}
  c_sd: {value: 15, unit: kPa, min: 1, max: 30, description: Its standard deviation}
  q_mean: {value: 100, unit: kPa, min: 40, max: 300, description: Mean of the greatest pressure on the footing}
  q_sd: {value: 20, unit: kPa, min: 1, max: 60, description: Its standard deviation}
  c: {distribution: lognormal, mean: c_mean, sd: c_sd, unit: kPa, description: Undrained strength}
  q: {distribution: gumbel, mean: q_mean, sd: q_sd, unit: kPa, description: Pressure}
  B: {value: 1, unit: m, min: 0.5, max: 10, description: Width of the footing}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
soils:
  clay: {type: mohr-coulomb, c: c, phi: 0}
regions:
  ground:
    soil: clay
    corners: [[0, 0], [0, -1.25*B], [2.4*B, -1.25*B], [2.4*B, 0], [B/2, 0]]
bodies:
  footing: {at: ground.edge5, roughness: 1, moves: y}
supports:
  centre: {type: symmetry, at: ground.edge1, normal: x}
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: footing, force: [0, -B/2]}
analyses:
  reliability: {type: reliability, analysis: collapse, limit_states: {bearing: multiplier - q}, target: 3.8}
  collapse: {type: collapse, multiply: bearing, gap: gap, max_elements: max_elements, label: Mean pressure, measures: pressure}
  design: {type: sweep, analysis: reliability, parameter: q_mean, from: 50, to: 150, points: 5}
