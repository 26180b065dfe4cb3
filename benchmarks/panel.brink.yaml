brink: 1
title: "A clamped plate under pressure, with large deflections"
units: {length: mm, force: N}
materials:
  metal: {type: elastic, E: 210000, nu: 0.3}
sections:
  sheet: {type: shell, material: metal, thickness: 5}
geometry:
  plate: {type: parametric, x: 1000*u, y: 1000*v, z: 0, section: sheet, mesh: {divisions: [80, 80]}}
points:
  centre: [1000/2, 1000/2, 0]
supports:
  rim: {type: fixed, at: [plate.u0, plate.u1, plate.v0, plate.v1], hold: [ux, uy, uz, rx, ry, rz]}
loads:
  push: {type: pressure, at: plate, pressure: 0.1}
monitors:
  w: {type: displacement, at: centre, direction: -z}
analyses:
  path: {type: path, control: load, steps: 10}
