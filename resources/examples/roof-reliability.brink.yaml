brink: 1
title: Reliability of an imperfect roof
notes: |
  A shallow roof was built with a dent of unknown depth, and may snap through under an uncertain load.

  Watch: Each evaluation follows the nonlinear path past its limit point, and the limit state compares that load with the one that acts. The last frame is the roof of the design point, just after it snaps.

  Try: Run the sensitivity analysis, which draws the classic curve of limit load against imperfection.

  Reference: None for β, since the statistics are illustrative. The perfect roof of Sze, Liu and Lo (2004) snaps at 2226 N.
units: {length: mm, force: N}
parameters:
  dent: {distribution: normal, mean: 0, sd: 1.5, unit: mm, min: -4, max: 4, description: Depth of the dent at the centre}
  t: {distribution: lognormal, mean: 12.7, sd: 0.3, unit: mm, min: 10, max: 14, description: Thickness}
  E: {distribution: lognormal, mean: 3102.75, sd: 150, unit: MPa, description: Young's modulus}
  P: {distribution: gumbel, mean: 1300, sd: 160, unit: N, min: 800, max: 2000, description: Load at the centre}
  n: {value: 8, min: 4, max: 24, description: Elements along each side of the quarter}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  plastic: {type: elastic, E: E, nu: 0.3}
sections:
  skin: {type: shell, material: plastic, thickness: t}
geometry:
  roof:
    type: cylinder
    axis: y
    zero: z
    radius: 2540
    length: 254
    to: 0.1 rad
    section: skin
    mesh: {divisions: [n, n], element: element}
supports:
  hinge: {type: fixed, at: roof.u1, hold: [ux, uy, uz]}
  crown: {type: symmetry, at: roof.u0, normal: x}
  midspan: {type: symmetry, at: roof.v0, normal: y}
loads:
  centre: {type: point, at: roof.u0v0, force: [0, 0, -3000/4]}
monitors:
  w: {type: displacement, at: roof.u0v0, direction: -z}
imperfections:
  dent: {type: formula, uz: -dent*cos(pi/2*x/(2540*sin(0.1)))*cos(pi/2*y/254)}
analyses:
  reliability: {type: reliability, analysis: path, limit_states: {snap: 3000*limit_factor - P}}
  path: {type: path, control: displacement, monitor: w, target: 16, steps: 8, tolerance: tolerance, imperfections: [dent]}
  sensitivity: {type: sweep, analysis: path, parameter: dent, from: -4, to: 4, points: 9}
