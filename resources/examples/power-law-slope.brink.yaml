brink: 1
title: Slope with a curved envelope
notes: |
  Real soil gains less and less strength as it is pressed harder. Here the shear strength is c0 (1 + σ/σt)^(1/m): a straight line at m = 1, and more curved as m grows. The unit weight is c0/H, so the factor on gravity is the stability number γH/c0.

  Watch: Select the soil to see its envelope. After the run, point along the slip: near the crest Mohr's circle is small and touches the envelope where it is steep, and at depth it touches where it is flatter.

  Try: Set m to 1, which is Mohr-Coulomb with c = 90 kPa and φ = 20°, and gives about 5.48 for a vertical face. Then flatten the slope to 45° and raise m again. The deeper the slip, the more a straight line overrates the soil. The chart analysis draws the whole of Li's table.

  Reference: Li (2014), Table 8.7, gives lower bounds and collects upper ones: 4.38 to 4.52 for m = 2 and a vertical face, and 7.31 to 7.93 for m = 2.5 at 45°.
units: {length: m, force: kN}
parameters:
  m: {value: 2, min: 1, max: 3, description: Curvature of the envelope; 1 is straight}
  angle: {value: 90, unit: deg, min: 35, max: 90, description: Of the face}
  c0: {value: 90, unit: kPa, min: 20, max: 200, description: Shear strength under no pressure}
  sigma_t: {value: 247.3, unit: kPa, min: 150, max: 600, description: Tension at which the strength ends}
  H: {value: 6, unit: m, min: 2, max: 30, description: Height of the slope}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  run: {value: H*tand(90 - angle), description: Width of the face}
soils:
  clay: {type: power-law, c0: c0, sigma_t: sigma_t, m: m, unit_weight: c0/H}
regions:
  ground:
    soil: clay
    corners: [[-H - run/2, 0], [-H - run/2, -H], [run + 2*H, -H], [run + 2*H, H], [run, H], [0, 0]]
    size: H
supports:
  far: {type: fixed, at: [ground.edge1, ground.edge2, ground.edge3]}
loads:
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: weight, gap: gap, max_elements: max_elements, label: Stability number}
  chart: {type: sweep, analysis: collapse, parameter: m, values: [1.2, 1.4, 1.6, 1.8, 2, 2.5], second: angle, second_values: [45, 60, 75, 90]}
