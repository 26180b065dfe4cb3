brink: 1
title: Tunnel in layered ground
notes: |
  An unlined tunnel in soft clay, under a layer of fill, is held open by the pressure inside it.

  Watch: A chimney of soil sinks towards the crown while the walls squeeze in. The answer is the least pressure that will do, so here the safe stress field gives the upper bound and the mechanism the lower.

  Try: Raise the clay's strength until the pressure turns negative: the tunnel then stands by itself. The second analysis finds the pressure that blows the ground out.

  Reference: None for this layered ground. The exact answer lies between the two bounds.
units: {length: m, force: kN}
parameters:
  D: {value: 6, unit: m, min: 2, max: 12, description: Diameter}
  cover: {value: 9, unit: m, min: 4, max: 25, description: Depth of the crown}
  fill: {value: 3, unit: m, min: 1, max: 8, description: Thickness of the fill}
  c: {value: 25, unit: kPa, min: 10, max: 100, description: Strength at the top of the clay}
  rho: {value: 1.5, unit: kPa/m, min: 0, max: 4, description: Gain of strength with depth}
  q: {value: 20, unit: kPa, min: 0, max: 100, description: Surcharge}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  depth: {value: 1.7*(cover + D) + fill, description: Depth of the ground that is modelled}
soils:
  sand: {type: mohr-coulomb, c: 2, phi: 32, unit_weight: 19}
  clay: {type: tresca, c: c, unit_weight: 17, c_gain: rho}
regions:
  upper: {soil: sand, corners: [[0, 0], [0, -fill], [1.2*depth, -fill], [1.2*depth, 0]]}
  lower: {soil: clay, corners: [[0, -fill], [0, -depth], [1.2*depth, -depth], [1.2*depth, -fill]]}
holes:
  bore: {type: circle, centre: [0, -cover - D/2], radius: D/2}
supports:
  centre: {type: symmetry, at: [upper.edge1, lower.edge1], normal: x}
  far: {type: fixed, at: [lower.edge2, lower.edge3, upper.edge3]}
loads:
  air: {type: surface, at: bore, pressure: 1}
  traffic: {type: surface, at: upper.edge4, pressure: q}
  weight: {type: gravity}
analyses:
  collapse: {type: collapse, multiply: air, sense: minimise, gap: gap, max_elements: max_elements, label: Pressure in the tunnel, measures: pressure}
  blow-out: {type: collapse, multiply: air, gap: gap, max_elements: max_elements, label: Pressure in the tunnel, measures: pressure}
