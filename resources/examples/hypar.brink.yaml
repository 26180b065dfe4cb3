brink: 1
title: Hypar sail
notes: |
  A four-point sail between two guyed masts and two low anchors, with cables along its edges.

  Watch: Find the form first. Snow then hangs on the warp, which runs from mast to mast, while wind lifts the sail against the fill, which arches between the anchors. The checks put both cases side by side.

  Try: Lower the masts and the sail flattens: deflections grow, and snow makes a pond. The reliability analysis takes the worse of both cases with seven random variables, and gives β for the permitted stress in fill and warp, for the first wrinkle, and for the permitted deflection.

  Reference: None. The fabric's data, the statistics and the wind's coefficients are illustrative.
units: {length: m, force: kN}
parameters:
  span: {value: 12, unit: m, min: 6, max: 20, description: Distance between opposite corners}
  rise: {value: 3.5, unit: m, min: 0.5, max: 6, description: Height of the mast heads above the low corners}
  T: {value: 30, unit: kN, min: 20, max: 100, description: Force in the edge cables}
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
  n: {value: 16, min: 6, max: 48, description: Elements along an edge}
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
    warp: x
geometry:
  sail:
    type: four-sided
    corners: [[-span/2, 0, 2 + rise], [0, -span/2, 2], [span/2, 0, 2 + rise], [0, span/2, 2]]
    section: pvc
    mesh: {divisions: [n, n]}
anchors:
  west_foot: [-span/2 + 0.8, 0, 0]
  east_foot: [span/2 - 0.8, 0, 0]
  west_north: [-span/2 - 3, 2, 0]
  west_south: [-span/2 - 3, -2, 0]
  east_north: [span/2 + 3, 2, 0]
  east_south: [span/2 + 3, -2, 0]
members:
  edges: {type: cable, at: [sail.u0, sail.u1, sail.v0, sail.v1], stiffness: 25 MN, force: T, capacity: 140}
  west_mast: {type: strut, at: [west_foot, sail.u0v0], stiffness: 800 MN, capacity: 450}
  east_mast: {type: strut, at: [east_foot, sail.u1v1], stiffness: 800 MN, capacity: 450}
  guy1: {type: stay, at: [west_north, sail.u0v0], stiffness: 45 MN, capacity: 240}
  guy2: {type: stay, at: [west_south, sail.u0v0], stiffness: 45 MN, capacity: 240}
  guy3: {type: stay, at: [east_north, sail.u1v1], stiffness: 45 MN, capacity: 240}
  guy4: {type: stay, at: [east_south, sail.u1v1], stiffness: 45 MN, capacity: 240}
supports:
  low_corners: {type: fixed, at: [sail.u1v0, sail.u0v1]}
  mast_feet: {type: fixed, at: [west_foot, east_foot]}
  guy_anchors: {type: fixed, at: [west_north, west_south, east_north, east_south]}
loads:
  weight: {type: gravity}
  snow: {type: plan, at: sail, pressure: snow}
  windward: {type: pressure, at: sail, pressure: -1.2*wind, zone: [[-100, -100, 0], [100, 0, 100]]}
  leeward: {type: pressure, at: sail, pressure: -0.7*wind, zone: [[-100, 0, 0], [100, 100, 100]]}
analyses:
  form: {type: form}
  snow: {type: path, after: form, control: load, steps: 5, loads: [weight, snow], combination: [1, load_factor],
    stress_factor: 5, deflection_limit: span/30}
  wind: {type: path, after: form, control: load, steps: 5, loads: [weight, windward, leeward],
    combination: [1, load_factor, load_factor], stress_factor: 4, deflection_limit: span/30}
  checks: {type: cases, cases: [snow, wind]}
  reliability:
    type: reliability
    analysis: checks
    limit_states: {fill: -log(fill_use), warp: -log(warp_use), wrinkling: tautness_min, deflection: -log(deflection_use)}
