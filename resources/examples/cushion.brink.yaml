brink: 1
title: Inflated cushion
notes: |
  Pressure blows a soap film on a ring into a cap of a sphere.

  Watch: The flat film swells until its curvature carries the pressure.

  Try: Raise p. Once the sphere's radius would be less than the ring's, no form exists, and the bubble bursts.

  Reference: Exact: the sphere's radius is twice the tension over the pressure, which gives a rise of 1.3397 m.
units: {length: m, force: kN}
parameters:
  a: {value: 5, unit: m, min: 1, max: 10, description: Radius of the ring}
  prestress: {value: 2, unit: kN/m, min: 0.5, max: 5, description: Tension in the film}
  p: {value: 0.4, unit: kPa, min: 0.05, max: 1, description: Pressure inside}
  n: {value: 16, min: 4, max: 40, description: Elements along a radius}
sections:
  film: {type: fabric, warp_stiffness: 1000, fill_stiffness: 1000, nu: 0.3, shear_stiffness: 1000/2.6,
    warp_prestress: prestress, fill_prestress: prestress}
geometry:
  film: {type: cone, base_radius: a, top_radius: 0, length: 0, section: film, mesh: {divisions: [5*n, n]}}
points:
  centre: [0, 0, 0]
supports:
  ring: {type: fixed, at: film.v0}
loads:
  air: {type: pressure, at: film, pressure: -p}
monitors:
  rise: {type: displacement, at: centre, direction: z}
analyses:
  form: {type: form, loads: [air]}
