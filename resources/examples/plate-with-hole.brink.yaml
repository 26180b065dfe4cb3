brink: 1
title: Plate with a hole
notes: |
  A round hole triples the stress in a wide plate that is pulled one way. A quarter is modelled.

  Watch: The stress peaks beside the hole, and dies away within a few radii. Ahead of the hole, the rim is squeezed by as much as the pull.

  Try: Raise the radius and the peak climbs, as the plate's edges come near. Triangles overshoot the peak, and need a much finer mesh than quadrilaterals.

  Reference: Exact for an endless plate, by Kirsch (1898): the peak is three times the pull, and the rim moves out by 3·pull·r/E.
units: {length: mm, force: N}
parameters:
  r: {value: 10, unit: mm, min: 2, max: 300, description: Radius of the hole}
  b: {value: 500, unit: mm, min: 400, max: 2000, description: Half the side of the square plate}
  t: {value: 5, unit: mm, min: 1, max: 20, description: Thickness}
  pull: {value: 50, unit: MPa, min: 10, max: 200, description: Stress far from the hole}
  n: {value: 24, min: 4, max: 96, description: Elements round the quarter of the hole}
  tolerance: {value: 1e-6, description: Relative size of residual and correction on the path}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: elastic, E: 210 GPa, nu: 0.3}
sections:
  sheet: {type: shell, material: steel, thickness: t}
geometry:
  plate:
    type: polygon
    corners: [[0, 0, 0], [b, 0, 0], [b, b, 0], [0, b, 0]]
    section: sheet
    mesh: {size: 2*b/n, element: element}
cutouts:
  hole: {type: circle, patch: plate, centre: [0, 0, 0], radius: r, divisions: 4*n}
points:
  ahead: [r, 0, 0]
  beside: [0, r, 0]
supports:
  along: {type: symmetry, at: plate.edge1, normal: y}
  across: {type: symmetry, at: plate.edge4, normal: x}
  level: {type: fixed, at: plate.edge2, hold: [uz]}
loads:
  pull: {type: edge, at: plate.edge2, force: [pull*t, 0, 0]}
monitors:
  u: {type: displacement, at: ahead, direction: x}
  v: {type: displacement, at: beside, direction: -y}
analyses:
  linear: {type: static}
  path: {type: path, tolerance: tolerance}
