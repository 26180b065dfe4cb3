brink: 1
title: Inclined and eccentric load
notes: |
  A footing on clay is free to slide and tilt under a load that leans, or stands off centre.

  Watch: The mechanism turns one-sided. Past a lean of 21.3° the footing simply slides.

  Try: Set the lean to 0 and e to 0.5, and the footing rotates on a scoop of clay. It is bonded to the ground, so give the soil a tensile_strength of 0 to let its heel lift.

  Reference: Exact for a central load, by Green: the vertical pressure is c·(1 + π - asin h + √(1 - h²)), where h·c is the shear on the base. At a lean of 15° it is 3.4036c.
units: {length: m, force: kN}
parameters:
  B: {value: 2, unit: m, min: 0.5, max: 10, description: Width of the footing}
  c: {value: 50, unit: kPa, min: 10, max: 200, description: Undrained strength}
  lean: {value: 15, unit: deg, min: -45, max: 45, description: Angle of the load from the vertical}
  e: {value: 0, unit: m, min: -1, max: 1, description: Distance of the load from the centre}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
soils:
  clay: {type: tresca, c: c, unit_weight: 18}
regions:
  ground:
    soil: clay
    corners: [[-2.2*B, 0], [-2.2*B, -1.4*B], [2.2*B, -1.4*B], [2.2*B, 0]]
    size: 1.2*B
lines:
  base: {through: [[-B/2, 0], [B/2, 0]]}
bodies:
  footing: {at: base}
supports:
  far: {type: fixed, at: [ground.edge1, ground.edge2, ground.edge3]}
loads:
  column: {type: resultant, body: footing, force: [sind(lean), -cosd(lean)], through: [e, 0]}
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: column, gap: gap, max_elements: max_elements, label: Load, measures: force}
