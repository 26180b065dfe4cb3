brink: 1
title: Slope
notes: |
  A uniform slope slips when its weight grows or its strength falls, and the two factors are not the same.

  Watch: The collapse analysis multiplies every load, and gives about 2.7. The safety analysis divides c and tan φ until the slope fails, and gives about 1.37. They agree only where both are 1, or where there is no friction.

  Try: Raise the water. The slope is weakest when partly drowned, and under 15 m it is as safe as a dry slope of gamma − 9.81. Set kh to 0.1 for an earthquake, or run the critical analysis for the kh that brings it down.

  Reference: With depth = 0 this is the slope of Griffiths and Lane (1999), for which Bishop and Morgenstern's charts give a factor of safety of 1.38.
units: {length: m, force: kN}
parameters:
  H: {value: 10, unit: m, min: 2, max: 30, description: Height}
  angle: {value: 26.565, unit: deg, min: 15, max: 90, description: Angle of the face}
  c: {value: 10, unit: kPa, min: 0, max: 60, description: Cohesion}
  phi: {value: 20, unit: deg, min: 0, max: 45, description: Angle of friction}
  gamma: {value: 20, unit: kN/m3, min: 10, max: 24, description: 'Unit weight, wet or dry'}
  depth: {value: 10, unit: m, min: 0, max: 30, description: Soil between the toe and the rock}
  kh: {value: 0, min: 0, max: 0.3, description: 'Horizontal earthquake coefficient, out of the face'}
  water: {value: -depth - 1, unit: m, min: -10, max: 20, description: 'Level of the water above the toe, inside and out'}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  run: {value: H/tand(angle), description: From the toe to the crest}
  margin: {value: 1.2*H + 2*depth, description: Ground behind the crest}
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma}
regions:
  ground:
    soil: soil
    corners: [[-2.5*depth, 0], [-2.5*depth, -depth], [run + margin, -depth], [run + margin, H], [run, H], [0, 0]]
supports:
  rock: {type: rigid, at: ground.edge2}
  far: {type: fixed, at: [ground.edge1, ground.edge3]}
loads:
  weight: {type: gravity}
  water: {type: water, through: [[0, water]]}
  quake: {type: earthquake, kh: -kh}
  sway: {type: earthquake, kh: -1}
analyses:
  collapse:
    type: collapse
    multiply: [weight, water, quake]
    loads: [weight, water, quake]
    gap: gap
    max_elements: max_elements
    label: Factor on gravity
  safety: {type: safety, loads: [weight, water, quake], gap: gap, max_elements: max_elements}
  critical:
    type: collapse
    multiply: sway
    loads: [weight, water, sway]
    gap: gap
    max_elements: max_elements
    label: Critical kh
