brink: 1
title: Typical values
notes: |
  Round figures of the usual size, to start a model with. They are not design values, and not those of any product or site.
materials:
  S235: {type: von-mises, E: 210 GPa, nu: 0.3, yield_stress: 235 MPa, hardening: 2.1 GPa, unit_weight: 78.5 kN/m3}
  S275: {type: von-mises, E: 210 GPa, nu: 0.3, yield_stress: 275 MPa, hardening: 2.1 GPa, unit_weight: 78.5 kN/m3}
  S355: {type: von-mises, E: 210 GPa, nu: 0.3, yield_stress: 355 MPa, hardening: 2.1 GPa, unit_weight: 78.5 kN/m3}
  S460: {type: von-mises, E: 210 GPa, nu: 0.3, yield_stress: 460 MPa, hardening: 2.1 GPa, unit_weight: 78.5 kN/m3}
sections:
  pvc_light: {type: fabric, warp_stiffness: 600 kN/m, fill_stiffness: 500 kN/m, nu: 0.3, shear_stiffness: 25 kN/m,
    warp_prestress: 1.5 kN/m, fill_prestress: 1.5 kN/m, warp_strength: 60 kN/m, fill_strength: 60 kN/m, weight: 0.008 kPa}
  pvc_heavy: {type: fabric, warp_stiffness: 1000 kN/m, fill_stiffness: 800 kN/m, nu: 0.3, shear_stiffness: 40 kN/m,
    warp_prestress: 2.5 kN/m, fill_prestress: 2.5 kN/m, warp_strength: 115 kN/m, fill_strength: 100 kN/m, weight: 0.011 kPa}
  ptfe_glass: {type: fabric, warp_stiffness: 1800 kN/m, fill_stiffness: 1200 kN/m, nu: 0.5, shear_stiffness: 70 kN/m,
    warp_prestress: 4 kN/m, fill_prestress: 4 kN/m, warp_strength: 140 kN/m, fill_strength: 120 kN/m, weight: 0.013 kPa}
soils:
  soft_clay: {type: tresca, c: 25 kPa, unit_weight: 17 kN/m3}
  firm_clay: {type: tresca, c: 60 kPa, unit_weight: 19 kN/m3}
  stiff_clay: {type: tresca, c: 120 kPa, unit_weight: 20 kN/m3}
  drained_clay: {type: mohr-coulomb, c: 10 kPa, phi: 24, unit_weight: 19 kN/m3}
  compacted_fill: {type: mohr-coulomb, c: 5 kPa, phi: 32, unit_weight: 19 kN/m3}
  loose_sand: {type: mohr-coulomb, c: 0, phi: 30, unit_weight: 17 kN/m3}
  dense_sand: {type: mohr-coulomb, c: 0, phi: 38, unit_weight: 20 kN/m3}
