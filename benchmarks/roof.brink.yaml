brink: 1
title: "The whole Scordelis-Lo roof, linear"
units: {length: m, force: N}
parameters:
  n: {value: 200}
materials:
  concrete: {type: elastic, E: 4.32e8, nu: 0, unit_weight: 360}
sections:
  vault: {type: shell, material: concrete, thickness: 0.25}
geometry:
  roof: {type: cylinder, axis: y, zero: z, radius: 25, length: 50, from: -40, to: 40, section: vault, mesh: {divisions: [n, n]}}
points:
  edge: [25*sind(40), 25, 25*cosd(40)]
supports:
  diaphragms: {type: fixed, at: [roof.v0, roof.v1], hold: [ux, uz]}
  pin: {type: fixed, at: edge, hold: [uy]}
loads:
  weight: {type: gravity}
monitors:
  w: {type: displacement, at: edge, direction: -z}
analyses:
  linear: {type: static}
