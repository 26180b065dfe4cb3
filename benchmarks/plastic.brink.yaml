brink: 1
title: "A pinned plate under pressure, with large deflections and yielding"
units: {length: mm, force: N}
materials:
  metal: {type: von-mises, E: 69000, nu: 0.3, yield_stress: 248, hardening: 500}
sections:
  sheet: {type: shell, material: metal, thickness: 2.54}
geometry:
  plate: {type: parametric, x: 508*u, y: 508*v, z: 0, section: sheet, mesh: {divisions: [48, 48]}}
points:
  centre: [508/2, 508/2, 0]
supports:
  rim: {type: fixed, at: [plate.u0, plate.u1, plate.v0, plate.v1], hold: [ux, uy, uz]}
loads:
  push: {type: pressure, at: plate, pressure: 1.5}
monitors:
  w: {type: displacement, at: centre, direction: -z}
analyses:
  path: {type: path, control: load, steps: 20}
