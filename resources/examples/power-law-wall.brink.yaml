brink: 1
title: Wall against a curved envelope
notes: |
  A smooth wall gives way before soil whose shear strength is c0 (1 + σ/σt)^(1/m). The answer is the least thrust that holds the soil up, so here the upper bound is the safe one.

  Watch: Rankine's wedge is no longer plane. The angle of friction is largest where the pressure is least, so the slip steepens towards the surface. Point at the soil beside the wall, from its top to its foot, and see Mohr's circle slide along the envelope.

  Try: Lower m to 1.2 and the thrust halves, though the strength under no pressure is the same. The soil sticks to the wall and pulls on its top: give it a tensile_strength of 0, and the thrust rises.

  Reference: Li (2014), Table 8.10: for m = 2, a sliding mechanism proves at least 39.72 kN/m, and a stress field at most 42.65.
units: {length: m, force: kN}
parameters:
  m: {value: 2, min: 1, max: 3, description: Curvature of the envelope; 1 is straight}
  c0: {value: 9, unit: kPa, min: 2, max: 15, description: Shear strength under no pressure}
  sigma_t: {value: 20, unit: kPa, min: 10, max: 60, description: Tension at which the strength ends}
  H: {value: 4, unit: m, min: 3, max: 12, description: Height of the wall}
  gamma: {value: 18, unit: kN/m3, min: 14, max: 22, description: Unit weight}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
soils:
  fill: {type: power-law, c0: c0, sigma_t: sigma_t, m: m, unit_weight: gamma}
regions:
  ground:
    soil: fill
    corners: [[0, 0], [0, -H], [0, -1.4*H], [1.8*H, -1.4*H], [1.8*H, 0]]
    size: H/2
bodies:
  wall: {at: ground.edge1, roughness: 0, moves: x}
supports:
  below: {type: rigid, at: ground.edge2}
  far: {type: fixed, at: [ground.edge3, ground.edge4]}
loads:
  thrust: {type: resultant, body: wall, force: [1, 0]}
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: thrust, sense: active, gap: gap, max_elements: max_elements, label: Thrust, measures: force}
