brink: 1
title: Plastic plate
notes: |
  A thin square plate under a heavy load stops bending and hangs like a net. A quarter is modelled, and the load keeps its direction.

  Watch: The curve stiffens at first, as the held edges put the plate in tension. It softens again once that tension yields the whole thickness.

  Try: Run the unload analysis to see how much of the sag stays.

  Reference: None in closed form. The data are those of Tang (2017), 7.2.5.
units: {length: mm, force: N}
parameters:
  t: {value: 2.54, unit: mm, min: 1.5, max: 8, description: Thickness}
  p: {value: 1, unit: MPa, min: 0.1, max: 2, description: Load per area}
  steps: {value: 20, min: 5, max: 60, description: Equal load steps}
  n: {value: 16, min: 4, max: 48, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  aluminium: {type: von-mises, E: 69000, nu: 0.3, yield_stress: 248}
sections:
  sheet: {type: shell, material: aluminium, thickness: t}
geometry:
  plate: {type: parametric, x: 254*u, y: 254*v, z: 0, section: sheet, mesh: {divisions: [n, n], element: element}}
supports:
  edges: {type: fixed, at: [plate.u1, plate.v1], hold: [ux, uy, uz]}
  yz_plane: {type: symmetry, at: plate.u0, normal: x}
  xz_plane: {type: symmetry, at: plate.v0, normal: y}
loads:
  spread: {type: area, at: plate, force: [0, 0, -p]}
monitors:
  w: {type: displacement, at: plate.u0v0, direction: -z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
  unload: {type: path, after: path, control: load, factor: 0, steps: 10, tolerance: tolerance}
