brink: 1
title: Cantilever under a tip force
notes: |
  A strip bends through a large angle under a force that keeps its direction.

  Watch: The curve stiffens as the tip swings in and the lever arm shortens.

  Try: Run the linear analysis: it gives a deflection of 13.3, more than the length.

  Reference: Sze, Liu and Lo (2004) give u = 3.286 and w = 6.698 at the full load. The marks on the plot are theirs.
units: {length: m, force: N}
parameters:
  P: {value: 4, unit: N, min: 0.5, max: 20, description: Force at the tip}
  nu: {value: 0, min: 0, max: 0.5, description: Poisson's ratio}
  steps: {value: 20, min: 2, max: 60, description: Equal load steps}
  n: {value: 16, min: 4, max: 60, description: Elements along the strip}
  t: {value: 0.1, unit: m, min: 0.05, max: 1, description: Thickness}
  L: {value: 10, unit: m, min: 5, max: 20, description: Length}
  b: {value: 1, unit: m, min: 0.5, max: 2, description: Width}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 1.2e6, nu: nu}
sections:
  strip: {type: shell, material: elastic, thickness: t}
geometry:
  strip:
    type: four-sided
    corners: [[0, 0, 0], [L, 0, 0], [L, b, 0], [0, b, 0]]
    section: strip
    mesh: {divisions: [n, 1], element: element}
supports:
  root: {type: fixed, at: strip.u0}
loads:
  tip: {type: edge, at: strip.u1, force: [0, 0, P/b]}
monitors:
  u: {type: displacement, at: strip.u1, direction: -x}
  w: {type: displacement, at: strip.u1, direction: z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
  linear: {type: static}
references:
  u:
    source: Sze, Liu and Lo (2004)
    monitor: u
    when: {P: 4, nu: 0, t: 0.1, L: 10, b: 1}
    factors: [0.10, 0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 1.00]
    values: [0.103, 0.381, 0.763, 1.184, 1.604, 2.002, 2.370, 2.705, 3.010, 3.286]
  w:
    source: Sze, Liu and Lo (2004)
    monitor: w
    when: {P: 4, nu: 0, t: 0.1, L: 10, b: 1}
    factors: [0.10, 0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 1.00]
    values: [1.309, 2.493, 3.488, 4.292, 4.933, 5.444, 5.855, 6.190, 6.467, 6.698]
