brink: 1
title: Cable-edged film
notes: |
  A square film pulls the cables along its sides into arcs of circles.

  Watch: The straight edges draw inward until each cable's curvature balances the film.

  Try: Lower the force T. Below 0.707 times the side times the tension, the arcs cross at the corners and no form exists.

  Reference: Exact: each arc's radius is the cable's force over the film's tension, which gives a sag of 1.3397 m.
units: {length: m, force: kN}
parameters:
  L: {value: 10, unit: m, min: 2, max: 20, description: Side}
  prestress: {value: 1, unit: kN/m, min: 0.5, max: 5, description: Tension in the film}
  T: {value: 10, unit: kN, min: 5, max: 50, description: Force in the cables}
  n: {value: 20, min: 6, max: 48, description: Elements along a side}
sections:
  film: {type: fabric, warp_stiffness: 1000, fill_stiffness: 1000, nu: 0.3, shear_stiffness: 1000/2.6,
    warp_prestress: prestress, fill_prestress: prestress}
geometry:
  film: {type: parametric, x: L*u, y: L*v, z: 0, section: film, mesh: {divisions: [n, n]}}
points:
  middle: [L/2, 0, 0]
members:
  edges: {type: cable, at: [film.u0, film.u1, film.v0, film.v1], stiffness: 20 MN, force: T}
supports:
  corners: {type: fixed, at: [film.u0v0, film.u1v0, film.u1v1, film.u0v1]}
monitors:
  sag: {type: displacement, at: middle, direction: y}
analyses:
  form: {type: form}
