brink: 1
title: Plastic cantilever
notes: |
  A tip force bends a cantilever until its root becomes a hinge. The data are those of Tang (2017), 7.2.1, whose yield strain of 10% is far beyond any metal's.

  Watch: The cantilever carries more than a load factor of 1, because the force's lever arm shrinks as it bends.

  Try: Run the second analysis, which then takes the load away and leaves the permanent set.

  Reference: Small-displacement theory gives first yield at a factor of 2/3 and collapse at 1. The large deflection has no closed form.
units: {length: m, force: N}
parameters:
  t: {value: 1, unit: m, min: 0.5, max: 3, description: Thickness}
  steps: {value: 30, min: 5, max: 60, description: Equal steps}
  n: {value: 10, min: 5, max: 40, description: Elements along the cantilever}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  metal: {type: von-mises, E: 1.2e7, nu: 0, yield_stress: 1.2e6, hardening: 1.2e5}
sections:
  bar: {type: shell, material: metal, thickness: t}
geometry:
  beam: {type: parametric, x: 10*u, y: v, z: 0, section: bar, mesh: {divisions: [n, 1], element: element}}
supports:
  root: {type: fixed, at: beam.u0}
loads:
  tip: {type: edge, at: beam.u1, force: [0, 0, 1.2e6*t^2/4/10]}
monitors:
  w: {type: displacement, at: beam.u1, direction: z}
analyses:
  path: {type: path, control: displacement, monitor: w, target: 8, steps: steps, tolerance: tolerance}
  unload: {type: path, after: path, control: load, factor: 0, steps: 10, tolerance: tolerance}
