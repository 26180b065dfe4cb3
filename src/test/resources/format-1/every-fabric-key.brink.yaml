brink: 1
title: Every key of fabric
units: {length: m, force: kN}
sections:
  full: {type: fabric, warp_stiffness: 1 MN/m, fill_stiffness: 800, nu: 0.3, shear_stiffness: 40, warp_prestress: 2,
    fill_prestress: 2000 N/m, warp_strength: 110, fill_strength: 100, warp: [1, 1, 0], weight: 11 Pa}
  radial: {type: fabric, warp_stiffness: 900, fill_stiffness: 900, nu: 0.2, shear_stiffness: 30, radial_from: [0, 0, 5]}
geometry:
  sail: {type: parametric, x: 4*u, y: 4*v, z: 0, section: full, mesh: {divisions: [4, 4]}}
anchors:
  foot: [4, 4, -3]
  east: [7, 4, -3]
  north: [4, 7, -3]
members:
  edges: {type: cable, at: sail.boundary, stiffness: 20 MN, force: 15, capacity: 100}
  mast: {type: strut, at: [foot, sail.u1v1], stiffness: 500 MN, capacity: 200}
  east_guy: {type: stay, at: [east, sail.u1v1], stiffness: 20 MN, capacity: 100}
  north_guy: {type: stay, at: [north, sail.u1v1], stiffness: 20 MN}
  chord: {type: stay, at: [sail.u1v0, sail.u0v1], stiffness: 1 MN, force: 1}
supports:
  ground: {type: fixed, at: [foot, east, north, sail.u1v0, sail.u0v1]}
  lift: {type: prescribed, at: sail.u0v0, ux: 0, uy: 0, uz: 1 + x/4}
loads:
  air: {type: pressure, at: sail, pressure: -0.01}
  gust: {type: pressure, at: sail, pressure: -0.2, zone: [[0, 0, -5], [2, 4, 5]]}
  drift: {type: plan, at: sail, pressure: 300 Pa, zone: [[2, 0, -5], [4, 4, 5]]}
monitors:
  reach: {type: distance, at: sail.u1v1, direction: z, origin: [0, 4, 0]}
  cloth: {type: area, at: sail}
analyses:
  form: {type: form, loads: [air], tolerance: 1e-5}
  storm: {type: path, after: form, control: load, steps: 2, loads: [gust, drift], combination: [1.5, 0.75],
    stress_factor: 4, deflection_limit: 500 mm}
  all: {type: cases, cases: [storm]}
