brink: 1
title: Plastic hemisphere
notes: |
  A thick dome is pinched by four forces on its rim, two inward and two outward, and yields as it folds. A quarter is modelled, so each of its two corners takes half a force.

  Watch: The material hardens steeply, so the curves bend at yield but keep rising.

  Try: Thin the wall, and compare the curves and the plastic strain of the two runs.

  Reference: None in closed form. The data are those of Tang (2017), 7.2.6.
units: {length: m, force: N}
parameters:
  t: {value: 0.5, unit: m, min: 0.3, max: 0.8, description: Thickness}
  steps: {value: 20, min: 5, max: 60, description: Equal steps}
  n: {value: 12, min: 6, max: 32, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  metal: {type: von-mises, E: 10, nu: 0.2, yield_stress: 0.2, hardening: 9}
sections:
  skin: {type: shell, material: metal, thickness: t}
geometry:
  dome:
    type: sphere
    radius: 10
    to: 90
    section: skin
    mesh: {divisions: [n, n], element: element}
points:
  pole: [0, 0, 10]
supports:
  xz_plane: {type: symmetry, at: dome.u0, normal: y}
  yz_plane: {type: symmetry, at: dome.u1, normal: x}
  height: {type: fixed, at: pole, hold: [uz]}
loads:
  pull: {type: point, at: dome.u0v0, force: [0.001/2, 0, 0]}
  push: {type: point, at: dome.u1v0, force: [0, -0.001/2, 0]}
monitors:
  w: {type: displacement, at: dome.u1v0, direction: -y}
  u_out: {type: displacement, at: dome.u0v0, direction: x}
analyses:
  path: {type: path, control: displacement, monitor: w, target: 7, steps: steps, tolerance: tolerance}
