brink: 1
title: Every key of yield, buckling, stages, springs and ties
units: {length: mm, force: N}
materials:
  plain: {type: von-mises, E: 210 GPa, nu: 0.3, yield_stress: 355}
  tabled: {type: von-mises, E: 70000, nu: 0.33, yield_stress: 0.16 GPa, hardening: 500, plastic_strains: [0.002, 5%],
    stresses: [200, 240 MPa], unit_weight: 27 kN/m3}
sections:
  usual: {type: shell, material: plain, thickness: 4}
  fine: {type: shell, material: tabled, thickness: 4, layers: 13}
geometry:
  plate: {type: parametric, x: 400*u, y: 100*v, z: 0, section: fine, mesh: {divisions: [8, 2]}}
ties:
  foot: {at: plate.u0}
  head: {at: [plate.u1], point: [0.42 m, 50, 0]}
supports:
  clamp: {type: fixed, at: foot}
  jack: {type: prescribed, at: head, uy: 0.01}
  prop: {type: spring, at: head, stiffness: [0, 0, 100 kN/m], rotational: [1 kNm, 0, 0]}
  seal: {type: edge-spring, at: plate.v0, stiffness: [0, 0, 0.001], rotational: [2, 0, 0]}
  bed: {type: area-spring, at: plate, stiffness: [0, 0, 10 kN/m3], rotational: [0.1, 0.1, 0]}
loads:
  weight: {type: gravity}
  push: {type: point, at: head, force: [-1000, 0, 0]}
monitors:
  share: {type: reaction, at: foot, direction: x, per: 1 kN}
  fixing: {type: reaction-moment, at: foot, direction: y, per: 1 Nm}
imperfections:
  named: {type: mode, analysis: modes, mode: 2, amplitude: -0.1}
  own: {type: mode, amplitude: 0.2 mm}
  bow: {type: formula, ux: 0, uy: x/4000, uz: sin(pi*x/400)}
  none: {type: formula}
analyses:
  modes: {type: buckling, modes: 2, loads: [push], moves: []}
  dead: {type: path, control: load, steps: 1, loads: [weight], moves: [jack], imperfections: [named, bow, none]}
  live: {type: path, after: dead, control: load, steps: 2, loads: [push], moves: [], factor: 0.5}
  off: {type: path, after: live, loads: [push], moves: [], factor: 0}
  margin: {type: buckling, after: dead, loads: [push], moves: []}
