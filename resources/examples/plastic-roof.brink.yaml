brink: 1
title: Plastic roof
notes: |
  The Scordelis-Lo roof collapses under its weight as hinge lines form. A quarter is modelled.

  Watch: The load peaks early, and falls as the free edges sink and the roof folds. Show the plastic strain to see the hinge lines.

  Try: Raise n and compare the peaks: a hinge line needs a fine mesh.

  Reference: None in closed form. The data are those of Tang (2017), 7.2.3, with its stresses read as N/mm².
units: {length: m, force: kN}
parameters:
  t: {value: 0.076, unit: m, min: 0.05, max: 0.15, description: Thickness}
  sag: {value: 1, unit: m, min: 0.1, max: 2, description: Deflection at which to stop}
  n: {value: 16, min: 6, max: 48, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  concrete: {type: von-mises, E: 21000 MPa, nu: 0, yield_stress: 4.2 MPa}
sections:
  skin: {type: shell, material: concrete, thickness: t}
geometry:
  roof:
    type: cylinder
    axis: y
    zero: z
    radius: 7.6
    length: 7.6
    to: 40
    section: skin
    mesh: {divisions: [n, n], element: element}
supports:
  diaphragm: {type: fixed, at: roof.v1, hold: [ux, uz, ry]}
  crown: {type: symmetry, at: roof.u0, normal: x}
  midspan: {type: symmetry, at: roof.v0, normal: y}
loads:
  weight: {type: area, at: roof, force: [0, 0, -4]}
monitors:
  w: {type: displacement, at: roof.u1v0, direction: -z}
analyses:
  path: {type: path, monitor: w, target: sag, tolerance: tolerance}
