brink: 1
title: Buckling of a ring
notes: |
  A ring under outside pressure flattens into an oval. A quarter is modelled, so only the modes with an even number of waves appear.

  Watch: The pressure follows the ring as it moves, and that lowers the load: one of fixed direction would give a third more.

  Try: Double the thickness, and the factor grows eightfold.

  Reference: Exact: the critical pressure is 3EI/R³, a factor of 50.
units: {length: m, force: N}
parameters:
  t: {value: 0.01, unit: m, min: 0.002, max: 0.05, description: Thickness}
  R: {value: 1, unit: m, min: 0.5, max: 3, description: Radius}
  n: {value: 24, min: 6, max: 64, description: Elements around the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: elastic, E: 200e9, nu: 0}
sections:
  wall: {type: shell, material: steel, thickness: t}
geometry:
  ring:
    type: cylinder
    radius: R
    length: R/8
    to: 90
    section: wall
    mesh: {divisions: [n, 2], element: element}
supports:
  xz_plane: {type: symmetry, at: ring.u0, normal: y}
  yz_plane: {type: symmetry, at: ring.u1, normal: x}
  in_plane: {type: fixed, at: ring, hold: [uz, rx, ry]}
loads:
  outside: {type: pressure, at: ring, pressure: 1000}
analyses:
  buckling: {type: buckling, modes: 3}
