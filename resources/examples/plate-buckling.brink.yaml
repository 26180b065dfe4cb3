brink: 1
title: Buckling of a plate
notes: |
  A simply supported steel plate is squeezed along its length until it bulges.

  Watch: Run the buckling analysis and step through the modes. Then run the path, which starts from the first mode as an imperfection. A plate, unlike a column, goes on gaining load after it buckles.

  Try: Raise the aspect ratio: the bulges multiply, and stay nearly square.

  Reference: Exact: the critical load is kπ²D/b², with k = 4 for a square. That is a factor of 7.592.
units: {length: mm, force: N}
parameters:
  t: {value: 10, unit: mm, min: 4, max: 30, description: Thickness}
  aspect: {value: 1, min: 0.5, max: 5, description: Length over width}
  imperfection: {value: 0.1, min: 0.001, max: 1, description: Initial bulge over the thickness}
  steps: {value: 30, min: 5, max: 60, description: Equal load steps}
  n: {value: 16, min: 6, max: 48, description: Elements across the shorter side}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: elastic, E: 210000, nu: 0.3}
sections:
  sheet: {type: shell, material: steel, thickness: t}
geometry:
  plate:
    type: parametric
    x: 1000*aspect*u
    y: 1000*v
    z: 0
    section: sheet
    mesh: {size: "1000*min(aspect, 1)/n", element: element}
supports:
  ends: {type: fixed, at: [plate.u0, plate.u1], hold: [uz, rx]}
  sides: {type: fixed, at: [plate.v0, plate.v1], hold: [uz, ry]}
  pin: {type: fixed, at: plate.u0v0, hold: [ux, uy]}
  roller: {type: fixed, at: plate.u1v0, hold: [uy]}
loads:
  left: {type: edge, at: plate.u0, force: [100, 0, 0]}
  right: {type: edge, at: plate.u1, force: [-100, 0, 0]}
imperfections:
  bulge: {type: mode, analysis: buckling, mode: 1, amplitude: imperfection*t}
analyses:
  buckling: {type: buckling, modes: 6}
  path: {type: path, control: load, factor: 12*(t/10)^3, steps: steps, tolerance: tolerance, imperfections: [bulge]}
