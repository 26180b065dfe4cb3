brink: 1
title: Pinched hemisphere
notes: |
  Four forces on its rim, two inward and two outward, fold a thin dome with an open top. A quarter is modelled, so each of its two corners takes half a force.

  Watch: It bends almost without stretching, which an element that locks cannot follow. The outward points stiffen first.

  Try: Choose triangles, and raise n until they agree with the quadrilaterals.

  Reference: Sze, Liu and Lo (2004) give 4.067 outward and 8.178 inward at the full load. The marks on the plot are theirs.
units: {length: m, force: N}
parameters:
  t: {value: 0.04, unit: m, min: 0.03, max: 0.1, description: Thickness}
  P: {value: 400, unit: N, min: 50, max: 500, description: Each of the four forces}
  steps: {value: 20, min: 5, max: 60, description: Equal load steps}
  n: {value: 16, min: 8, max: 48, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 6.825e7, nu: 0.3}
sections:
  skin: {type: shell, material: elastic, thickness: t}
geometry:
  dome:
    type: sphere
    radius: 10
    to: 90
    to_latitude: 72
    section: skin
    mesh: {divisions: [n, n], element: element}
supports:
  xz_plane: {type: symmetry, at: dome.u0, normal: y}
  yz_plane: {type: symmetry, at: dome.u1, normal: x}
  height: {type: fixed, at: dome.u0v0, hold: [uz]}
loads:
  pull: {type: point, at: dome.u0v0, force: [P/2, 0, 0]}
  push: {type: point, at: dome.u1v0, force: [0, -P/2, 0]}
monitors:
  u_out: {type: displacement, at: dome.u0v0, direction: x}
  u_in: {type: displacement, at: dome.u1v0, direction: -y}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
  linear: {type: static}
references:
  u_out:
    source: Sze, Liu and Lo (2004)
    monitor: u_out
    when: {t: 0.04, P: 400}
    factors: [0.10, 0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 1.00]
    values: [1.499, 2.321, 2.819, 3.158, 3.406, 3.598, 3.750, 3.875, 3.979, 4.067]
  u_in:
    source: Sze, Liu and Lo (2004)
    monitor: u_in
    when: {t: 0.04, P: 400}
    factors: [0.10, 0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 1.00]
    values: [1.840, 3.261, 4.339, 5.196, 5.902, 6.497, 7.006, 7.448, 7.835, 8.178]
