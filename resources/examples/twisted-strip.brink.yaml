brink: 1
title: Twisted strip
notes: |
  Two opposite forces at the corners of its tip twist a clamped strip by nearly a quarter turn.

  Watch: The two corners must move by equal and opposite amounts.

  Try: Raise F. The forces keep their direction, so their lever arm shrinks as the tip turns, and w can only creep towards half the width.

  Reference: Table 7.9 of Tang (2017) gives w = 0.4892 for the same mesh of quadrilaterals. The marks on the plot are from it.
units: {length: m, force: N}
parameters:
  F: {value: 100, unit: N, min: 10, max: 200, description: Each of the two forces}
  t: {value: 0.1, unit: m, min: 0.05, max: 0.3, description: Thickness}
  steps: {value: 20, min: 5, max: 60, description: Equal load steps}
  n: {value: 12, min: 6, max: 96, description: Elements along the strip; a twelfth as many run across it}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 1.2e6, nu: 0}
sections:
  strip: {type: shell, material: elastic, thickness: t}
geometry:
  strip:
    type: four-sided
    corners: [[0, 0, 0], [12, 0, 0], [12, 1, 0], [0, 1, 0]]
    section: strip
    mesh: {divisions: [n, ceil(n/12)], element: element}
supports:
  root: {type: fixed, at: strip.u0}
loads:
  up: {type: point, at: strip.u1v1, force: [0, 0, F]}
  down: {type: point, at: strip.u1v0, force: [0, 0, -F]}
monitors:
  w: {type: displacement, at: strip.u1v1, direction: z}
  w_other: {type: displacement, at: strip.u1v0, direction: -z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
references:
  w:
    source: Tang (2017)
    monitor: w
    when: {F: 100, t: 0.1}
    factors: [0.2, 0.4, 0.6, 0.8, 1]
    values: [0.3632, 0.4440, 0.4705, 0.4826, 0.4892]
