brink: 1
title: Conical canopy
notes: |
  A round canopy hangs from a steel ring on a central mast, with its rim on a fixed beam.

  Watch: Find the form first. Snow pulls the radial warp hard at the ring and slackens the fill around it; wind does the opposite, and the mast sways.

  Try: Raise the ring or make it smaller: soon no form is left, because the neck closes. The reliability analysis takes the worse of both cases with seven random variables, and gives β for the permitted stress in fill and warp, for the first wrinkle, and for the permitted deflection.

  Reference: None. The fabric's data, the statistics and the wind's coefficients are illustrative.
units: {length: m, force: kN}
parameters:
  R: {value: 6, unit: m, min: 4, max: 10, description: Radius of the rim}
  r: {value: 1.2, unit: m, min: 0.6, max: 2, description: Radius of the ring}
  rise: {value: 2.5, unit: m, min: 1, max: 4, description: Height of the ring above the rim}
  Ew: {value: 1000, distribution: lognormal, sd: 0.1*Ew, unit: kN/m, min: 400, max: 2000, description: Stiffness of the warp}
  Ef: {value: 800, distribution: lognormal, sd: 0.1*Ef, unit: kN/m, min: 400, max: 2000, description: Stiffness of the fill}
  nu: {value: 0.3, distribution: normal, sd: 0.04, min: 0, max: 0.8, description: Poisson's ratio}
  G: {value: 40, distribution: lognormal, sd: 0.2*G, unit: kN/m, min: 10, max: 100, description: Shear stiffness}
  warp_strength: {value: 115, distribution: lognormal, sd: 0.1*warp_strength, unit: kN/m, min: 50, max: 200, description: Strength of the warp}
  fill_strength: {value: 100, distribution: lognormal, sd: 0.1*fill_strength, unit: kN/m, min: 50, max: 200, description: Strength of the fill}
  warp_prestress: {value: 2.5, unit: kN/m, min: 0.5, max: 6, description: Prestress along the warp}
  fill_prestress: {value: 2.5, unit: kN/m, min: 0.5, max: 6, description: Prestress along the fill}
  snow: {value: 0.5, unit: kPa, min: 0.1, max: 1.5, description: Snow on plan}
  wind: {value: 0.6, unit: kPa, min: 0.1, max: 1.5, description: Velocity pressure of the wind}
  load_factor: {value: 1, distribution: gumbel, sd: 0.25, min: 0.5, max: 2, description: Factor on snow and wind}
  n: {value: 16, min: 6, max: 40, description: Elements from rim to ring}
sections:
  pvc:
    type: fabric
    warp_stiffness: Ew
    fill_stiffness: Ef
    nu: nu
    shear_stiffness: G
    warp_prestress: warp_prestress
    fill_prestress: fill_prestress
    warp_strength: warp_strength
    fill_strength: fill_strength
    weight: 0.011
    radial_from: [0, 0, 3 + 2*rise]
geometry:
  canopy:
    type: cone
    origin: [0, 0, 3]
    base_radius: R
    top_radius: r
    length: rise
    section: pvc
    mesh: {divisions: [4*n, n], grading: [1, 0.3]}
ties:
  ring: {at: canopy.v1, point: [0, 0, 3.8 + rise]}
anchors:
  foot: [0, 0, 0]
members:
  mast: {type: strut, at: [foot, ring], stiffness: 800 MN, capacity: 350}
supports:
  rim: {type: fixed, at: canopy.v0}
  base: {type: fixed, at: foot}
loads:
  weight: {type: gravity}
  snow: {type: plan, at: canopy, pressure: snow}
  windward: {type: pressure, at: canopy, pressure: 0.3*wind, zone: [[-100, -100, 0], [0, 100, 100]]}
  leeward: {type: pressure, at: canopy, pressure: -0.8*wind, zone: [[0, -100, 0], [100, 100, 100]]}
analyses:
  form: {type: form}
  snow: {type: path, after: form, control: load, steps: 5, loads: [weight, snow], combination: [1, load_factor],
    stress_factor: 5, deflection_limit: R/15}
  wind: {type: path, after: form, control: load, steps: 5, loads: [weight, windward, leeward],
    combination: [1, load_factor, load_factor], stress_factor: 4, deflection_limit: R/15}
  checks: {type: cases, cases: [snow, wind]}
  reliability:
    type: reliability
    analysis: checks
    limit_states: {fill: -log(fill_use), warp: -log(warp_use), wrinkling: tautness_min, deflection: -log(deflection_use)}
