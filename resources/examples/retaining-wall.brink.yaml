brink: 1
title: Retaining wall
notes: |
  A rigid wall slides into a bank of sand, or gives way before it. The passive thrust is the most that the sand resists, and the active thrust the least that holds it up.

  Watch: Behind a smooth wall the sand fails in a plane wedge. Set the side to active, and the wedge steepens.

  Try: Give the wall friction, with delta up to phi, and the slip line curves below the toe. At phi = 40 and delta = 20 Coulomb's plane wedge gives a passive 11.8, which is a fifth too high, and unsafe.

  Reference: With H = 1 and gamma = 2 the thrusts are the earth pressure coefficients. For a smooth wall and phi = 30, Rankine's 3 and 1/3 are exact.

  Guides keep the wall level, and the thrust is its horizontal force over cos δ. With cohesion the wall also has the adhesion c·tan δ/tan φ, and the soil sticks to it, so an active thrust can be negative.
units: {length: m, force: kN}
parameters:
  H: {value: 1, unit: m, min: 0.5, max: 12, description: Height of the wall}
  gamma: {value: 2, unit: kN/m3, min: 1, max: 22, description: Unit weight}
  c: {value: 0, unit: kPa, min: 0, max: 30, description: Cohesion}
  phi: {value: 30, unit: deg, min: 0, max: 45, description: Angle of friction}
  delta: {value: 0, unit: deg, min: 0, max: 45, description: 'Angle of friction on the wall, up to phi'}
  side: {value: passive, choices: [passive, active], description: Whether the wall pushes or gives way}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  width:
    value: 1.6*H*tand(45 + min(abs(phi), 60)/2)*exp(radians(min(abs(delta), 60))*tand(min(abs(phi), 60)))
    description: Width of ground that holds the passive mechanism
soils:
  sand: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma}
regions:
  ground:
    soil: sand
    corners: [[0, 0], [0, -H], [0, -H - width/4], [width, -H - width/4], [width, 0]]
    size: width/3
bodies:
  wall: {at: ground.edge1, roughness: 'tand(delta)/max(tand(phi), 1e-9)', moves: x}
supports:
  below: {type: rigid, at: ground.edge2}
  far: {type: fixed, at: [ground.edge3, ground.edge4]}
loads:
  thrust: {type: resultant, body: wall, force: [cosd(delta), 0]}
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: thrust, sense: side, gap: gap, max_elements: max_elements, label: Thrust, measures: force}
