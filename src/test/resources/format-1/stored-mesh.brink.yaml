brink: 1
title: A strip in tension
units:
  length: m
  force: N
materials:
  steel: {type: elastic, E: 1000, nu: 0.25}
sections:
  wall: {type: shell, material: steel, thickness: 0.1}
geometry:
  strip: {type: imported, cells: mesh.strip, section: wall}
supports:
  root: {type: fixed, at: mesh.root, hold: [ux]}
  flat: {type: fixed, at: strip, hold: [uz, rx, ry]}
  pin: {type: fixed, at: mesh.corner, hold: [uy]}
loads:
  pull: {type: tabulated, at: mesh.tip, component: fx, values: [0.5, 0.5]}
monitors:
  u: {type: displacement, at: mesh.tip, direction: x}
analyses:
  linear: {type: static}
mesh:
  nodes: |
    1 0 0 0
    2 1 0 0
    3 2 0 0
    4 0 1 0
    5 1 1 0
    6 2 1 0
    7 1 0.5 -1.25e-7
  cells: |
    1 1 2 5 4
    2 2 3 6
    3 2 6 5
  groups:
    strip: {cells: 1..3}
    left: {cells: 1}
    root: {edges: 1-4}
    base: {edges: 1-2-3}
    top: {edges: 4-5-6}
    corner: {nodes: 1}
    tip: {nodes: 3 6}
