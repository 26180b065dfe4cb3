brink: 1
title: Strip footing in three dimensions
notes: |
  The strip footing's section is extruded into a slab between two planes of symmetry, which make it endless. Half is modelled, so the footing's load is B·t/2 for each unit of pressure.

  Watch: Nothing tells the tetrahedra that the problem is plane, yet Prandtl's wedge, fan and block appear on every cut, and the bounds enclose his value.

  Try: Set phi to 20 and criterion to drucker-prager. The inscribed match gives Mohr-Coulomb's answer, as it must in plane strain; the others are stronger. Then run strip-footing to see how much cheaper a section is.

  Reference: Exact, by Prandtl: (2 + π)c = 5.1416c, and 14.83c at phi = 20.
units: {length: m, force: kN}
parameters:
  B: {value: 1, unit: m, min: 0.5, max: 10, description: Width of the footing}
  t: {value: B/2, unit: m, description: Thickness of the slab}
  c: {value: 1, unit: kPa, min: 0, max: 100, description: Cohesion}
  phi: {value: 0, unit: deg, min: 0, max: 35, description: Angle of friction}
  gamma: {value: 0, unit: kN/m3, min: 0, max: 22, description: Unit weight}
  roughness: {value: 1, min: 0, max: 1, description: 'Of the base: 0 is smooth, 1 rough'}
  criterion: {value: mohr-coulomb, choices: [mohr-coulomb, drucker-prager], description: Shape of the yield surface}
  match: {value: inscribed, choices: [compression, extension, equal-area, inscribed], description: Of Drucker-Prager's cone}
  gap: {value: 0.04, min: 0.01, max: 0.3, description: Gap between the bounds at which to stop}
  max_elements: {value: 20000, description: Most elements}
  reach:
    value: B*tand(45 + min(abs(phi), 60)/2)*exp(pi/2*tand(min(abs(phi), 60)))
    description: How far Prandtl's mechanism runs beyond the footing
soils:
  soil: {type: mohr-coulomb, c: c, phi: phi, unit_weight: gamma, criterion: criterion, match: match}
regions:
  ground:
    soil: soil
    corners: [[0, 0], [0, -(B + reach)/2 - B/4], [B + 1.4*reach, -(B + reach)/2 - B/4], [B + 1.4*reach, 0], [B/2, 0]]
solids:
  slab: {type: extrusion, length: t}
bodies:
  footing: {at: ground.edge5, roughness: roughness, moves: z}
supports:
  centre: {type: symmetry, at: ground.edge1, normal: x}
  ends: {type: symmetry, at: [slab.ymin, slab.ymax], normal: y}
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: on-body, body: footing, force: [0, 0, -B*t/2]}
  weight: {type: gravity}
analyses:
  collapse:
    type: collapse
    multiply: bearing
    gap: gap
    max_elements: max_elements
    label: Mean pressure
    measures: pressure
