brink: 1
title: Scordelis-Lo roof
notes: |
  A barrel vault on two end diaphragms sags under its own weight. The analysis is linear, and a quarter is modelled.

  Watch: Show the membrane force along the vault: the roof works as a deep beam, with its free edges in tension.

  Try: Lower n, or choose triangles, to see how fast each element converges.

  Reference: The middle of a free edge drops by 0.3024 ft, the value that MacNeal and Harder (1985) use.
units: {length: ft, force: lbf}
parameters:
  t: {value: 0.25, unit: ft, min: 0.1, max: 1, description: Thickness}
  weight: {value: 90, unit: psf, min: 10, max: 200, description: Weight per area}
  n: {value: 16, min: 2, max: 64, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction on the path}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  concrete: {type: elastic, E: 4.32e8, nu: 0, unit_weight: weight/t}
sections:
  vault: {type: shell, material: concrete, thickness: t}
geometry:
  roof:
    type: cylinder
    axis: y
    zero: z
    radius: 25
    length: 25
    to: 40
    section: vault
    mesh: {divisions: [n, n], element: element}
supports:
  diaphragm: {type: fixed, at: roof.v1, hold: [ux, uz, ry]}
  crown: {type: symmetry, at: roof.u0, normal: x}
  midspan: {type: symmetry, at: roof.v0, normal: y}
loads:
  self_weight: {type: gravity}
monitors:
  w: {type: displacement, at: roof.u1v0, direction: -z}
analyses:
  linear: {type: static}
  path: {type: path, tolerance: tolerance}
