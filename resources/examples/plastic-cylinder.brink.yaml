brink: 1
title: Crushed cylinder
notes: |
  Two opposite forces crush a short cylinder between diaphragms, almost until its walls meet. An eighth is modelled. It takes a few minutes.

  Watch: A dent spreads from the load, and the fold around it rolls outward. The small steps in the curve come as that fold jumps from one row of elements to the next.

  Try: Raise n, and the steps shrink with the mesh.

  Reference: None in closed form. The data are those of Tang (2017), 7.2.2.
units: {length: mm, force: N}
parameters:
  t: {value: 3, unit: mm, min: 2, max: 10, description: Thickness}
  dent: {value: 260, unit: mm, min: 20, max: 290, description: Deflection at which to stop}
  n: {value: 32, min: 12, max: 64, description: Elements along each side of the eighth}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  metal: {type: von-mises, E: 3000, nu: 0.3, yield_stress: 24.3, hardening: 50}
sections:
  wall: {type: shell, material: metal, thickness: t}
geometry:
  tube:
    type: cylinder
    axis: y
    zero: z
    radius: 300
    length: 300
    to: 90
    section: wall
    mesh: {divisions: [n, n], element: element}
supports:
  diaphragm: {type: fixed, at: tube.v1, hold: [ux, uz, ry]}
  top: {type: symmetry, at: tube.u0, normal: x}
  side: {type: symmetry, at: tube.u1, normal: z}
  middle: {type: symmetry, at: tube.v0, normal: y}
loads:
  pinch: {type: point, at: tube.u0v0, force: [0, 0, -1000/4]}
monitors:
  w: {type: displacement, at: tube.u0v0, direction: -z}
analyses:
  path: {type: path, monitor: w, target: dent, tolerance: tolerance}
