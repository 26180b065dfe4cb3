brink: 1
title: Hencky's membrane
notes: |
  A flat disc with no prestress has no stiffness at all, until pressure stretches it.

  Watch: The deflection grows as the cube root of the load, so most of it comes in the first step.

  Try: Multiply p by 8, and the deflection only doubles.

  Reference: For Poisson's ratio 0.3, Hencky's series gives 0.6534 a (pa/Et)^(1/3), which is 0.03033 m here.
units: {length: m, force: kN}
parameters:
  a: {value: 1, unit: m, min: 0.5, max: 5, description: Radius}
  Et: {value: 1000, unit: kN/m, min: 100, max: 5000, description: Stiffness}
  nu: {value: 0.3, min: 0, max: 0.49, description: Poisson's ratio}
  p: {value: 0.1, unit: kPa, min: 0.01, max: 2, description: Pressure}
  n: {value: 16, min: 4, max: 40, description: Elements along a radius}
sections:
  sheet: {type: fabric, warp_stiffness: Et, fill_stiffness: Et, nu: nu, shear_stiffness: Et/(2 + 2*nu)}
geometry:
  disc: {type: cone, base_radius: a, top_radius: 0, length: 0, section: sheet, mesh: {divisions: [4*n, n]}}
points:
  centre: [0, 0, 0]
supports:
  ring: {type: fixed, at: disc.v0}
loads:
  air: {type: pressure, at: disc, pressure: -p}
monitors:
  w: {type: displacement, at: centre, direction: z}
analyses:
  path: {type: path, control: load}
