brink: 1
title: Twisted beam
notes: |
  A cantilever that is built with a quarter turn along its length carries a force at its tip.

  Watch: Every quadrilateral is warped, and an element that ignores this gets the answer badly wrong.

  Try: Lower n to see how few elements will do.

  Reference: MacNeal and Harder (1985) give u = 0.005424 for a unit force along the tip's width, and v = 0.001754 for one across it, which is the second analysis. Both are linear.
units: {length: in, force: lbf}
parameters:
  t: {value: 0.32, unit: in, min: 0.003, max: 0.5, description: Thickness}
  n: {value: 24, min: 6, max: 96, description: Elements along the beam; a sixth as many run across it}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: elastic, E: 29e6, nu: 0.22}
sections:
  blade: {type: shell, material: steel, thickness: t}
geometry:
  beam:
    type: parametric
    x: 12*u
    y: 1.1*(v - 0.5)*cos(pi/2*u)
    z: 1.1*(v - 0.5)*sin(pi/2*u)
    section: blade
    mesh: {divisions: [n, ceil(n/6)], element: element}
supports:
  root: {type: fixed, at: beam.u0}
loads:
  along: {type: edge, at: beam.u1, force: [0, 0, 1/1.1]}
  across: {type: edge, at: beam.u1, force: [0, 1/1.1, 0]}
monitors:
  u: {type: displacement, at: beam.u1, direction: z}
  v: {type: displacement, at: beam.u1, direction: y}
analyses:
  linear: {type: static, loads: along}
  across: {type: static, loads: across}
  path: {type: path, tolerance: tolerance, loads: along}
