brink: 1
title: Slit annulus
notes: |
  A flat ring, cut through along one radius, is lifted by one lip into a helix. The other lip is clamped, and the model's slit keeps the two from being joined.

  Watch: The ring twists and draws inward as it rises: the curves flatten, then run nearly straight once it hangs like a stretched spring.

  Try: Take fewer steps, and see in the Solver tab how many more iterations each needs.

  Reference: Sze, Liu and Lo (2004) give 13.891 at the inner and 17.528 at the outer corner. The marks on the plot are theirs.
units: {length: m, force: N}
parameters:
  t: {value: 0.03, unit: m, min: 0.02, max: 0.1, description: Thickness}
  P: {value: 0.8, unit: N/m, min: 0.1, max: 2, description: Force per length of the lifted lip}
  steps: {value: 40, min: 10, max: 100, description: Equal load steps}
  n: {value: 8, min: 4, max: 20, description: Elements across the ring; eight times as many run round it}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  elastic: {type: elastic, E: 21e6, nu: 0}
sections:
  plate: {type: shell, material: elastic, thickness: t}
geometry:
  ring:
    type: cone
    base_radius: 10
    top_radius: 6
    length: 0
    section: plate
    mesh: {divisions: [8*n, n], element: element}
slits: ring.u0
supports:
  clamp: {type: fixed, at: ring.u0}
loads:
  lift: {type: edge, at: ring.u1, force: [0, 0, P]}
monitors:
  w_inner: {type: displacement, at: ring.u1v1, direction: z}
  w_outer: {type: displacement, at: ring.u1v0, direction: z}
analyses:
  path: {type: path, control: load, steps: steps, tolerance: tolerance}
references:
  w_inner:
    source: Sze, Liu and Lo (2004)
    monitor: w_inner
    when: {t: 0.03, P: 0.8}
    factors: [0.025, 0.05, 0.075, 0.10, 0.125, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.55, 0.60, 0.65, 0.70,
      0.75, 0.80, 0.85, 0.90, 0.95, 1.00]
    values: [1.305, 2.455, 3.435, 4.277, 5.007, 5.649, 6.725, 7.602, 8.340, 8.974, 9.529, 10.023, 10.468, 10.876,
      11.257, 11.620, 11.970, 12.310, 12.642, 12.966, 13.282, 13.590, 13.891]
  w_outer:
    source: Sze, Liu and Lo (2004)
    monitor: w_outer
    when: {t: 0.03, P: 0.8}
    factors: [0.025, 0.05, 0.075, 0.10, 0.125, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50, 0.55, 0.60, 0.65, 0.70,
      0.75, 0.80, 0.85, 0.90, 0.95, 1.00]
    values: [1.789, 3.370, 4.720, 5.876, 6.872, 7.736, 9.160, 10.288, 11.213, 11.992, 12.661, 13.247, 13.768, 14.240,
      14.674, 15.081, 15.469, 15.842, 16.202, 16.550, 16.886, 17.212, 17.528]
