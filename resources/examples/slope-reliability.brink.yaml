brink: 1
title: Reliability of a slope
notes: |
  A steep slope has an uncertain cohesion and an uncertain angle of friction, which tend to make up for each other. It fails where the factor on gravity at collapse is below 1.

  Watch: FORM runs on both bounds of that factor, and the last frame shows the slip at the design point.

  Try: Set the correlation to 0 and see how much of β it was worth. The chart analysis draws the factor against the slope's angle, for three heights.

  Reference: None. The statistics are illustrative.
units: {length: m, force: kN}
parameters:
  c: {distribution: lognormal, mean: 20, sd: 5, unit: kPa, min: 10, max: 50, description: Cohesion}
  phi: {distribution: lognormal, mean: 22, sd: 2.5, unit: deg, min: 10, max: 30, description: Angle of friction}
  correlation: {value: -0.4, min: -0.8, max: 0.8, description: Between c and phi}
  H: {value: 8, unit: m, min: 3, max: 20, description: Height}
  angle: {value: 50, unit: deg, min: 40, max: 85, description: Angle of the face}
  gamma: {value: 19, unit: kN/m3, min: 15, max: 22, description: Unit weight}
  gap: {value: 0.02, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  run: {value: H/tand(angle), description: From the toe to the crest}
correlations:
  - [c, phi, correlation]
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma}
regions:
  ground:
    soil: soil
    corners: [[-H, 0], [-H, -0.75*H], [run + 1.5*H, -0.75*H], [run + 1.5*H, H], [run, H], [0, 0]]
supports:
  far: {type: fixed, at: [ground.edge1, ground.edge2, ground.edge3]}
loads:
  weight: {type: gravity}
analyses:
  reliability: {type: reliability, analysis: collapse, limit_states: {slip: log(multiplier)}}
  collapse: {type: collapse, multiply: weight, gap: gap, max_elements: max_elements, label: Factor on gravity}
  chart: {type: sweep, analysis: collapse, parameter: angle, from: 45, to: 85, points: 5, second: H, second_values: [6, 8, 12]}
