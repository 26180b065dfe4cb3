brink: 1
title: Catenoid
notes: |
  A soap film between two rings draws in to a neck.

  Watch: The cylinder narrows until its two curvatures cancel.

  Try: Raise H. Once the rings are more than 1.3255 radii apart no form exists, and the neck closes.

  Reference: Exact: with rings of radius 1, a distance 1 apart, the catenoid has a neck of 0.8483 and an area of 5.9918.
units: {length: m, force: kN}
parameters:
  R: {value: 1, unit: m, min: 0.5, max: 3, description: Radius of the rings}
  H: {value: 1, unit: m, min: 0.2, max: 2, description: Distance between them}
  prestress: {value: 1, unit: kN/m, min: 0.5, max: 5, description: Tension in the film}
  n: {value: 16, min: 6, max: 40, description: Elements from ring to ring (even)}
sections:
  film: {type: fabric, warp_stiffness: 1000, fill_stiffness: 1000, nu: 0.3, shear_stiffness: 1000/2.6,
    warp_prestress: prestress, fill_prestress: prestress, warp: z}
geometry:
  film: {type: cylinder, radius: R, length: H, section: film, mesh: {divisions: [4*n, n]}}
points:
  waist: [R, 0, H/2]
supports:
  rings: {type: fixed, at: [film.v0, film.v1]}
monitors:
  neck: {type: distance, at: waist, direction: z}
  area: {type: area, at: film}
analyses:
  form: {type: form}
