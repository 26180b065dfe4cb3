brink: 1
title: Channel column
notes: |
  A thin steel channel between pinned end plates is taken from its buckling modes to its collapse load. A load factor of 1 is the squash load.

  Watch: Run the buckling analysis first: the lowest modes are ripples in the web and flanges. The path starts from the first of them and from an overall bow. The ripples grow and soften the section, the column bends, a flange yields, and the load falls away well below what either buckling or yield alone would allow.

  Try: Thicken the wall or lengthen the column until the lowest mode is an overall one.

  Reference: None for the collapse load, which depends on the imperfections. It cannot exceed the squash load.
units: {length: mm, force: N}
parameters:
  t: {value: 2, unit: mm, min: 1, max: 5, description: Thickness}
  L: {value: 1200, unit: mm, min: 400, max: 3000, description: Length}
  h: {value: 100, unit: mm, min: 60, max: 200, description: Depth of the web}
  b: {value: 50, unit: mm, min: 25, max: 100, description: Width of a flange}
  fy: {value: 355, unit: MPa, min: 235, max: 700, description: Yield stress}
  n: {value: 6, min: 4, max: 16, description: Elements across the web}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  steel: {type: von-mises, E: 210000, nu: 0.3, yield_stress: fy, hardening: 2100}
sections:
  sheet: {type: shell, material: steel, thickness: t}
geometry:
  channel:
    type: extrusion
    profile: [[b, h/2, 0], [0, h/2, 0], [0, -h/2, 0], [b, -h/2, 0]]
    walls: [flange1, web, flange2]
    length: L
    section: sheet
    mesh: {size: h/n, element: element}
ties:
  foot: {at: channel.start}
  head: {at: channel.end}
supports:
  pin: {type: fixed, at: foot, hold: [ux, uy, uz, rz]}
  guide: {type: fixed, at: head, hold: [ux, uy, rz]}
loads:
  squash: {type: point, at: head, force: [0, 0, -fy*t*(h + 2*b)]}
monitors:
  turn: {type: rotation, at: foot, direction: -y}
  shortening: {type: displacement, at: head, direction: -z}
imperfections:
  ripple: {type: mode, analysis: buckling, mode: 1, amplitude: h/200}
  bow: {type: formula, ux: -L/1000*sin(pi*z/L)}
analyses:
  buckling: {type: buckling, modes: 8}
  path:
    type: path
    monitor: shortening
    target: 1.2*fy/210000*L
    tolerance: tolerance
    imperfections: [ripple, bow]
