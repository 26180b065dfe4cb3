brink: 1
title: Footing on rock
notes: |
  A rough strip footing bears on weightless, jointed rock that follows Hoek and Brown's criterion. With an intact strength of 1 MPa, the pressure is the bearing factor Nσ. Half is modelled.

  Watch: Point at the rock beside the footing and then under it. Beside it the rock is unconfined and fails at a seventeenth of the intact strength. The fan between them confines it more and more, until it bears as much as an intact core.

  Try: Lower GSI to 20, for crushed rock, or raise D to 1, for rock that blasting has loosened. Either takes most of the bearing capacity away.

  Reference: The method of characteristics gives 1.0349 for GSI = 50 and mi = 10.
units: {length: m, force: MN}
parameters:
  GSI: {value: 50, min: 10, max: 100, description: Geological strength index}
  mi: {value: 10, min: 4, max: 35, description: Constant of the intact rock}
  D: {value: 0, min: 0, max: 1, description: Disturbance by blasting or unloading}
  sigma_ci: {value: 1, unit: MPa, min: 1, max: 200, description: Unconfined strength of the intact rock}
  B: {value: 1, unit: m, min: 0.5, max: 10, description: Width of the footing}
  gap: {value: 0.01, min: 0.001, max: 0.1, description: Gap between the bounds at which to stop}
  max_elements: {value: 50000, description: Most elements}
  reach:
    value: B*(3 + 3*sqrt(abs(mi))*exp((100 - min(GSI, 100))/110))
    description: Width of rock that holds the mechanism
soils:
  rock: {type: hoek-brown, sigma_ci: sigma_ci, gsi: GSI, mi: mi, disturbance: D}
regions:
  ground:
    soil: rock
    corners: [[0, 0], [0, -reach/2.5], [reach, -reach/2.5], [reach, 0], [B/2, 0]]
    size: reach/4
bodies:
  footing: {at: ground.edge5, moves: y}
supports:
  centre: {type: symmetry, at: ground.edge1, normal: x}
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: footing, force: [0, -B/2]}
analyses:
  collapse: {type: collapse, multiply: bearing, gap: gap, max_elements: max_elements, label: Mean pressure, measures: pressure}
