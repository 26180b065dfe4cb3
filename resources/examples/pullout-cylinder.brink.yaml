brink: 1
title: Pulled-out cylinder
notes: |
  Two opposite forces pull an open tube flat. An eighth is modelled, so it takes a quarter of one force.

  Watch: At first it only bends, and is soft; then it stretches between the forces, and is stiff. Near half the load its sides pop inward at mid-length: u_b jumps ahead there while u_c, at the free end, turns back.

  Try: Plot u_c against u_b to see the pop as a corner.

  Reference: Sze, Liu and Lo (2004) give w = 2.768, u_b = 4.551 and u_c = 3.269 at the full load. The marks on the plot are theirs.
units: {length: m, force: N}
parameters:
  t: {value: 0.094, unit: m, min: 0.07, max: 0.2, description: Thickness}
  P: {value: 40000, unit: N, min: 5000, max: 50000, description: Each of the two forces}
  n: {value: 24, min: 12, max: 48, description: Elements along the eighth; half as many again run round it}
  first_step: {value: 0.01, min: 0.002, max: 0.05, description: First rise in the load factor}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 10.5e6, nu: 0.3125}
sections:
  skin: {type: shell, material: elastic, thickness: t}
geometry:
  tube:
    type: cylinder
    axis: y
    zero: z
    radius: 4.953
    length: 10.35/2
    to: 90
    section: skin
    mesh: {divisions: [ceil(1.5*n), n], element: element}
supports:
  top: {type: symmetry, at: tube.u0, normal: x}
  side: {type: symmetry, at: tube.u1, normal: z}
  middle: {type: symmetry, at: tube.v0, normal: y}
loads:
  pull: {type: point, at: tube.u0v0, force: [0, 0, P/4]}
monitors:
  w: {type: displacement, at: tube.u0v0, direction: z}
  u_b: {type: displacement, at: tube.u1v0, direction: -x}
  u_c: {type: displacement, at: tube.u1v1, direction: -x}
analyses:
  path: {type: path, first_step: first_step, tolerance: tolerance}
references:
  w:
    source: Sze, Liu and Lo (2004)
    monitor: w
    when: {t: 0.094, P: 40000}
    factors: [0.025, 0.05, 0.075, 0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.525, 0.55, 0.60, 0.65, 0.70,
      0.75, 0.80, 0.85, 0.90, 0.95, 1.00]
    values: [0.819, 1.260, 1.527, 1.707, 1.936, 2.079, 2.180, 2.257, 2.321, 2.376, 2.425, 2.473, 2.543, 2.577, 2.618,
      2.648, 2.672, 2.692, 2.710, 2.726, 2.741, 2.755, 2.768]
  u_b:
    source: Sze, Liu and Lo (2004)
    monitor: u_b
    when: {t: 0.094, P: 40000}
    factors: [0.025, 0.05, 0.075, 0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.525, 0.55, 0.60, 0.65, 0.70,
      0.75, 0.80, 0.85, 0.90, 0.95, 1.00]
    values: [0.864, 1.471, 1.901, 2.217, 2.641, 2.904, 3.087, 3.227, 3.342, 3.443, 3.539, 3.653, 4.061, 4.171, 4.274,
      4.338, 4.385, 4.423, 4.455, 4.483, 4.508, 4.530, 4.551]
  u_c:
    source: Sze, Liu and Lo (2004)
    monitor: u_c
    when: {t: 0.094, P: 40000}
    factors: [0.025, 0.05, 0.075, 0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.525, 0.55, 0.60, 0.65, 0.70,
      0.75, 0.80, 0.85, 0.90, 0.95, 1.00]
    values: [0.872, 1.493, 1.946, 2.293, 2.792, 3.106, 3.310, 3.452, 3.556, 3.632, 3.688, 3.718, 3.580, 3.518, 3.452,
      3.410, 3.378, 3.353, 3.332, 3.313, 3.297, 3.283, 3.269]
