brink: 1
title: A strip footing on one even mesh of about so many triangles
units: {length: m, force: kN}
parameters:
  triangles: {value: 30000}
soils:
  clay: {type: tresca, c: 1}
regions:
  ground: {soil: clay, corners: [[0, 0], [0, -1], [2, -1], [2, 0], [0.5, 0]], size: sqrt(10/triangles)}
bodies:
  footing: {at: ground.edge5, moves: y}
supports:
  centre: {type: symmetry, at: ground.edge1, normal: x}
  far: {type: fixed, at: [ground.edge2, ground.edge3]}
loads:
  bearing: {type: resultant, body: footing, force: [0, -0.5]}
analyses:
  collapse: {type: collapse, multiply: bearing, max_cycles: 1, max_elements: 2*triangles, method: {stresses: linear, velocities: quadratic}}
