brink: 1
title: Plastic panel
notes: |
  The thin hinged roof again, now of a material that yields almost at once. A quarter is modelled.

  Watch: The panel folds along hinge lines instead of springing through.

  Try: Compare it with the elastic hinged roof at 6.35 mm: the limit load here is far lower.

  Reference: None in closed form. The data are those of Tang (2017), 7.2.4, with the elastic roof's radius.
units: {length: mm, force: N}
parameters:
  t: {value: 6.35, unit: mm, min: 4, max: 15, description: Thickness}
  sag: {value: 25, unit: mm, min: 5, max: 35, description: Deflection at which to stop}
  n: {value: 20, min: 6, max: 48, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  plastic: {type: von-mises, E: 3103, nu: 0.3, yield_stress: 1}
sections:
  skin: {type: shell, material: plastic, thickness: t}
geometry:
  panel:
    type: cylinder
    axis: y
    zero: z
    radius: 2540
    length: 254
    to: 0.1 rad
    section: skin
    mesh: {divisions: [n, n], element: element}
supports:
  hinge: {type: fixed, at: panel.u1, hold: [ux, uy, uz]}
  crown: {type: symmetry, at: panel.u0, normal: x}
  midspan: {type: symmetry, at: panel.v0, normal: y}
loads:
  centre: {type: point, at: panel.u0v0, force: [0, 0, -1000/4]}
monitors:
  w: {type: displacement, at: panel.u0v0, direction: -z}
analyses:
  path: {type: path, monitor: w, target: sag, tolerance: tolerance}
