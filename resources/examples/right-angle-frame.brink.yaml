brink: 1
title: Right-angle frame
notes: |
  A flat L is pulled in its own plane, and tips over sideways.

  Watch: Buckling gives the load at which bending and twisting out of the plane set in. The path adds a side force of a thousandth of the pull, as Tang (2017) does: the tip hardly leaves the plane until the load nears the buckling factor, and then swings out while the load still rises.

  Try: Narrow the legs. The load of beam theory is in proportion to b, and the factor comes closer to it.

  Reference: Beam theory gives 1.088 at this width. The solid knee and the clamp add 9%: CalculiX 2.20 gives 1.1834 with S8R elements.
units: {length: mm, force: N}
parameters:
  t: {value: 0.6, unit: mm, min: 0.3, max: 2, description: Thickness}
  b: {value: 30, unit: mm, min: 5, max: 60, description: Width of a leg}
  n: {value: 4, min: 2, max: 12, description: Elements across a leg}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  aluminium: {type: elastic, E: 71240, nu: 0.3}
sections:
  sheet: {type: shell, material: aluminium, thickness: t}
geometry:
  arm: {type: parametric, x: (240 - b/2)*u, y: b*v - b/2, z: 0, section: sheet, mesh: {size: b/n, element: element}}
  knee: {type: parametric, x: 240 - b/2 + b*u, y: b*v - b/2, z: 0, section: sheet, mesh: {size: b/n, element: element}}
  leg: {type: parametric, x: 240 - b/2 + b*u, y: b/2 + (240 - b/2)*v, z: 0, section: sheet, mesh: {size: b/n, element: element}}
supports:
  clamp: {type: fixed, at: arm.u0}
loads:
  pull: {type: edge, at: leg.v1, force: [1/b, 0, 0]}
  nudge: {type: edge, at: leg.v1, force: [0, 0, 0.001/b]}
monitors:
  w: {type: displacement, at: leg.v1, direction: z}
analyses:
  buckling: {type: buckling, loads: [pull]}
  path: {type: path, factor: 2*(t/0.6)^3*b/30, tolerance: tolerance}
