brink: 1
title: Pinched semi-cylinder
notes: |
  A force on the free end of a clamped half cylinder pushes its crown down by far more than the radius. Half of it is modelled, so it takes half the force.

  Watch: Between load factors of 0.25 and 0.4 the crown gives way almost without more load, as its curvature reverses and a fold runs back along the shell.

  Try: Lower n, and see how far a coarse mesh strays from the marks.

  Reference: Sze, Liu and Lo (2004) give w = 1.715 at the full load. The marks on the plot are theirs.
units: {length: m, force: N}
parameters:
  t: {value: 0.03, unit: m, min: 0.025, max: 0.06, description: Thickness}
  P: {value: 2000, unit: N, min: 200, max: 2500, description: Force on the whole shell}
  steps: {value: 40, min: 10, max: 100, description: Equal load steps}
  n: {value: 32, min: 16, max: 64, description: Elements along each side of the half}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 2.0685e7, nu: 0.3}
sections:
  skin: {type: shell, material: elastic, thickness: t}
geometry:
  shell:
    type: cylinder
    axis: y
    zero: z
    radius: 1.016
    length: 3.048
    to: 90
    section: skin
    mesh: {divisions: [n, n], element: element}
supports:
  clamp: {type: fixed, at: shell.v0}
  slide: {type: fixed, at: shell.u1, hold: [uz, ry]}
  crown: {type: symmetry, at: shell.u0, normal: x}
loads:
  pinch: {type: point, at: shell.u0v1, force: [0, 0, -P/2]}
monitors:
  w: {type: displacement, at: shell.u0v1, direction: -z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
references:
  w:
    source: Sze, Liu and Lo (2004)
    monitor: w
    when: {t: 0.03, P: 2000}
    factors: [0.05, 0.1, 0.125, 0.15, 0.175, 0.2, 0.225, 0.25, 0.275, 0.3, 0.325, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6,
      0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0]
    values: [0.05421, 0.16100, 0.22195, 0.27657, 0.32700, 0.37582, 0.42633, 0.48537, 0.56355, 0.66410, 0.79810,
      0.94669, 1.13704, 1.24751, 1.32653, 1.38920, 1.44185, 1.48770, 1.52863, 1.56584, 1.60015, 1.63211, 1.66200,
      1.68973, 1.71505]
