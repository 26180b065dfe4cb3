brink: 1
title: Wrinkled shear panel
notes: |
  A sheet in a hinged frame is sheared, and wrinkles along its stretched diagonal.

  Watch: Show the wrinkled zones and the principal stresses. The sheet cannot take the compression across that diagonal, so it carries a single tension.

  Try: Change nu, and the tension stays. A sheet that could not wrinkle would carry only Et/(2 + 2ν) times the strain.

  Reference: Tension-field theory: for a small strain, the tension is Et times half the shear strain.
units: {length: m, force: kN}
parameters:
  Et: {value: 1000, unit: kN/m, min: 100, max: 5000, description: Stiffness}
  nu: {value: 0.3, min: 0, max: 0.49, description: Poisson's ratio}
  shear: {value: 0.01, min: 0.001, max: 0.05, description: Shear strain}
  n: {value: 8, min: 1, max: 32, description: Elements along a side}
sections:
  sheet: {type: fabric, warp_stiffness: Et, fill_stiffness: Et, nu: nu, shear_stiffness: Et/(2 + 2*nu)}
geometry:
  panel: {type: parametric, x: u, y: v, z: 0, section: sheet, mesh: {divisions: [n, n]}}
supports:
  frame: {type: prescribed, at: panel.boundary, ux: shear*y, uy: 0, uz: 0}
analyses:
  path: {type: path, control: load, steps: 5}
