brink: 1
title: Plastic hinge
notes: |
  A strip is bent past first yield, and its moment creeps towards one and a half times the yield moment.

  Watch: Show the yielded share of the thickness, and probe the strip to see the stress through it.

  Try: Raise the curvature. The second analysis goes on to straighten the strip again, which takes a moment of the other sign.

  Reference: Beam theory: at k times the yield curvature the moment is 1.5 − 0.5/k² of the yield moment, which is 1.444 at k = 3.
units: {length: mm, force: N}
parameters:
  t: {value: 10, unit: mm, min: 2, max: 40, description: Thickness}
  curvature: {value: 3, min: 0.5, max: 10, description: Curvature over that at first yield}
  fy: {value: 250, unit: MPa, min: 100, max: 700, description: Yield stress}
  layers: {value: 13, min: 5, max: 41, description: Levels through the thickness (odd)}
  steps: {value: 24, min: 5, max: 60, description: Equal steps}
  n: {value: 10, min: 2, max: 40, description: Elements along the strip}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: von-mises, E: 200000, nu: 0.3, yield_stress: fy}
sections:
  bar: {type: shell, material: steel, thickness: t, layers: layers}
geometry:
  strip: {type: parametric, x: 10*t*u, y: t*v, z: 0, section: bar, mesh: {divisions: [n, 1], element: element}}
supports:
  root: {type: fixed, at: strip.u0, hold: [ux, uz, ry]}
  pin: {type: fixed, at: strip.u0v0, hold: [uy]}
  turn: {type: prescribed, at: strip.u1, ry: -curvature*20*fy/200000*180/pi}
monitors:
  moment: {type: reaction-moment, at: strip.u0, direction: y, per: fy*t^3/6}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
  straighten: {type: path, after: path, control: load, factor: 0, steps: steps, tolerance: tolerance}
references:
  theory:
    source: Beam theory
    monitor: moment
    when: {curvature: 3}
    factors: [1/6, 1/3, 1/2, 2/3, 5/6, 1]
    values: [0.5, 1, 1.5 - 0.5/1.5^2, 1.5 - 0.5/2^2, 1.5 - 0.5/2.5^2, 1.5 - 0.5/3^2]
