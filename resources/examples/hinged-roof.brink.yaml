brink: 1
title: Hinged roof
notes: |
  A shallow cylindrical roof snaps through under a load at its centre. A quarter is modelled, so it takes a quarter of the load P.

  Watch: The load factor rises to a limit point, falls while the roof turns inside out, and rises again once the roof hangs in tension.

  Try: Halve the thickness, to 6.35 mm, and the path also snaps back: for a while the centre moves up as the load falls.

  Reference: The path of Sze, Liu and Lo (2004) peaks at a factor of 0.7421, and at 0.1953 for 6.35 mm. The marks on the plot are theirs.
units: {length: mm, force: N}
parameters:
  t: {value: 12.7, unit: mm, min: 5, max: 25, description: Thickness}
  P: {value: 3000, unit: N, min: 500, max: 10000, description: Load on the whole roof}
  n: {value: 16, min: 4, max: 48, description: Elements along each side of the quarter}
  first_step: {value: 0.05, min: 0.01, max: 0.2, description: First rise in the load factor}
  tolerance: {value: 1e-6, description: Relative size of residual and correction at convergence}
  element: {value: quad, choices: [quad, triangle], description: Kind of element}
materials:
  plastic: {type: elastic, E: 3102.75, nu: 0.3}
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
  centre: {type: point, at: roof.u0v0, force: [0, 0, -P/4]}
monitors:
  w: {type: displacement, at: roof.u0v0, direction: -z}
analyses:
  path: {type: path, first_step: first_step, tolerance: tolerance}
  linear: {type: static}
references:
  thick:
    source: Sze, Liu and Lo (2004)
    monitor: w
    when: {t: 12.7, P: 3000}
    factors: [0.0877, 0.1980, 0.3473, 0.4686, 0.5647, 0.6381, 0.6908, 0.7246, 0.7412, 0.7421, 0.7286, 0.7023, 0.6649,
      0.6182, 0.5643, 0.5055, 0.4442, 0.3830, 0.3245, 0.2717, 0.2272, 0.1940, 0.1750, 0.1729, 0.1905, 0.2303, 0.2950,
      0.3871, 0.4443, 0.5093, 0.5826, 0.6644, 0.7551, 0.8549, 0.9643]
    values: [0.693, 1.638, 3.087, 4.477, 5.802, 7.057, 8.237, 9.339, 10.358, 11.293, 12.141, 12.903, 13.583, 14.188,
      14.728, 15.217, 15.676, 16.125, 16.590, 17.094, 17.657, 18.299, 19.028, 19.852, 20.771, 21.780, 22.875, 24.049,
      24.663, 25.293, 25.940, 26.601, 27.276, 27.964, 28.663]
  thin:
    source: Sze, Liu and Lo (2004)
    monitor: w
    when: {t: 6.35, P: 3000}
    factors: [0.0517, 0.1182, 0.1583, 0.1837, 0.1914, 0.1953, 0.1950, 0.1901, 0.1806, 0.1671, 0.1323, 0.0923, 0.0504,
      0.0083, -0.0312, -0.0622, -0.0739, -0.0861, -0.1001, -0.1142, -0.1247, -0.1288, -0.1271, -0.1196, -0.1055,
      -0.0825, -0.0484, -0.0006, 0.0626, 0.1427, 0.2403, 0.3559, 0.4898, 0.6417, 0.8114]
    values: [1.846, 5.271, 8.257, 10.799, 11.904, 12.892, 13.752, 14.472, 15.050, 15.501, 16.145, 16.602, 16.915,
      17.008, 16.697, 15.780, 15.206, 14.767, 14.520, 14.451, 14.862, 15.778, 16.961, 18.320, 19.817, 21.420, 23.100,
      24.824, 26.565, 28.302, 30.023, 31.720, 33.388, 35.024, 36.626]
