brink: 1
title: Rolled-up cantilever
notes: |
  A moment at its tip rolls a strip into a full circle.

  Watch: The shape is a circular arc at every step. The tip rises, passes over the root, and comes down to meet it.

  Try: Raise the steps to see it curl smoothly, or the turns to wind it twice.

  Reference: Exact: the moment 2πEI/L closes the circle. The tip is back at the root, so u = L and w = 0.
units: {length: m, force: N}
parameters:
  turns: {value: 1, min: 0.1, max: 2, description: Full turns of the tip}
  steps: {value: 5, min: 2, max: 60, description: Equal load steps}
  n: {value: 10, min: 8, max: 60, description: Elements along the strip}
  t: {value: 0.1, unit: m, min: 0.05, max: 1, description: Thickness}
  L: {value: 10, unit: m, min: 5, max: 20, description: Length}
  b: {value: 1, unit: m, min: 0.5, max: 2, description: Width}
  E: {value: 1.2e6, unit: Pa, description: Young's modulus}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: E, nu: 0}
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
  tip: {type: edge, at: strip.u1, moment: [0, -turns*2*pi*E*t^3/(12*L), 0]}
monitors:
  u: {type: displacement, at: strip.u1, direction: -x}
  w: {type: displacement, at: strip.u1, direction: z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
