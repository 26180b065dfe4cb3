# A model as format 1 was first published. It must open for ever, so it is never edited.
# Each kind of item is here with all its keys, and again with as few as it needs.
brink: 1
title: Every key
notes: |
  First paragraph.

  Second paragraph: "quoted", with a # and a φ.
units: {length: m, force: kN}
parameters:
  span: 4
  rise: span/8
  t: {value: 12, unit: mm, min: 5, max: 0.1 m, description: Wall thickness}
  method: {value: load, choices: [load, arc-length]}
materials:
  steel: {type: elastic, E: 210 GPa, nu: 0.3, unit_weight: 78.5 kN/m3}
  light: {type: elastic, E: 7e7, nu: 0.33}
sections:
  wall: {type: shell, material: steel, thickness: t}
geometry:
  deck:
    type: polygon
    corners: [[0, 0, 0], [span, 0, 0], [span, 1, 0], [0, 2, 0]]
    section: wall
    mesh: {size: 250 mm, element: quad}
  hypar:
    type: four-sided
    corners: [[0, 0, 2], [1, 0, 2], [1, 1, 2 + rise], [0, 1, 2]]
    section: wall
    mesh: {divisions: [4, 6], grading: [2, 0.5]}
  vault: {type: cylinder, origin: [10, 0, 0], axis: y, zero: z, radius: 2, length: span, from: -30, to: 0.5 rad,
    section: wall, mesh: {size: 1}}
  tube: {type: cylinder, radius: 20, length: 1, section: wall}
  hopper: {type: cone, origin: [0, 10, 0], axis: -z, zero: [1, 1, 0], base_radius: 2, top_radius: 0.5, length: 3,
    from: 10, to: 100°, section: wall, mesh: {size: 1}}
  ring: {type: cone, base_radius: 30, top_radius: 29, length: 0, section: wall}
  lune: {type: sphere, origin: [0, -10, 0], axis: x, zero: y, radius: 3, from: 5, to: 50, from_latitude: -20,
    to_latitude: 60, section: wall, mesh: {size: 1}}
  dome: {type: sphere, radius: 40, section: wall}
  wave: {type: parametric, x: span*u, y: v, z: 5 + rise*sin(pi*u), section: wall, mesh: {divisions: [8, 2]}}
points:
  hook: [1, 50 cm, 0]
supports:
  clamp: {type: fixed, at: deck.edge4}
  pins: {type: fixed, at: [deck.corner2, hypar.boundary], hold: [ux, uy, uz]}
  mirror: {type: symmetry, at: vault.v0, normal: y}
  jack: {type: prescribed, at: wave.u1, ux: 1 mm, uy: 0, uz: -t, rx: 0, ry: 2, rz: 0.01 rad}
  settlement: {type: prescribed, at: wave.u0v0, uz: -5 mm}
loads:
  hoist: {type: point, at: hook, force: [0, 0, -500 N], moment: [0, 2 kNm, 0]}
  no_hoist: {type: point, at: hook}
  rail: {type: edge, at: deck.edge1, force: [0, 1, -2], moment: [0.5 kNm/m, 0, 0]}
  no_rail: {type: edge, at: deck.edge1}
  snow: {type: area, at: [deck, vault], force: [0, 0, -750 Pa]}
  gas: {type: pressure, at: lune, pressure: -0.1 bar}
  weight: {type: gravity}
  quake: {type: gravity, direction: x, factor: 15%}
monitors:
  w: {type: displacement, at: hook, direction: -z}
  twist: {type: rotation, at: deck.edge2, direction: x}
  shear: {type: reaction, at: deck.edge4, direction: z}
  fixing: {type: reaction-moment, at: deck.edge4, direction: y}
analyses:
  linear: {type: static, loads: [snow, weight]}
  all: {type: static}
  stepped: {type: path, control: method, factor: 1.5, steps: 8, tolerance: 1e-8, loads: hoist}
  snap: {type: path, monitor: w, target: 40 mm, first_step: 0.1, max_steps: 200}
  pushed: {type: path, control: displacement, monitor: w, target: 0.02}
references:
  test: {source: Load test, monitor: w, when: {span: 4}, factors: [0, 0.5, 1], values: [0, 0.01, 0.03]}
  always: {source: Hand calculation, monitor: w, factors: [1], values: [0.025]}
