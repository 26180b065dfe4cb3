brink: 1
title: Layered slope
notes: |
  A slope of three soils, with sand on top, finds its own slip surface.

  Watch: No shape is assumed. The slip runs steeply through the sand and flattens in the weakest clay, and the mesh gathers along it.

  Try: Set kh to 0.15. The factor of safety falls below 1, and the slip goes deeper.

  Reference: Problem 1(c) of the ACADS survey (Giam and Donald 1989). Its referees gave 1.39, and 1.00 with the earthquake, by methods of slices, which are not bounds.
units: {length: m, force: kN}
parameters:
  kh: {value: 0, min: 0, max: 0.3, description: 'Horizontal earthquake coefficient, out of the face'}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
soils:
  sand: {type: mohr-coulomb, c: 0, phi: 38, unit_weight: 19.5}
  silt: {type: mohr-coulomb, c: 5.3, phi: 23, unit_weight: 19.5}
  clay: {type: mohr-coulomb, c: 7.2, phi: 20, unit_weight: 19.5}
regions:
  top: {soil: sand, corners: [[70, 31], [70, 35], [50, 35], [30, 25], [40, 27], [50, 29], [54, 31]]}
  middle: {soil: silt, corners: [[70, 24], [70, 31], [54, 31], [50, 29], [40, 27], [52, 24]]}
  base: {soil: clay, corners: [[20, 25], [20, 20], [70, 20], [70, 24], [52, 24], [40, 27], [30, 25]]}
supports:
  far: {type: fixed, at: [base.edge1, base.edge2, base.edge3, middle.edge1, top.edge1]}
loads:
  weight: {type: gravity}
  quake: {type: earthquake, kh: -kh}
analyses:
  safety: {type: safety, gap: gap, max_elements: max_elements}
