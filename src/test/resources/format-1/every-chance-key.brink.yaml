brink: 1
units: {length: m, force: kN}
parameters:
  R: {distribution: normal, mean: 0.15, sd: 0.01, unit: MPa}
  S: {value: 120, distribution: normal, sd: 10}
  cut: {distribution: truncated-normal, mean: 1, sd: 0.1, lower: 0.5, upper: 2}
  method: {value: form, choices: [form, sorm, mean-value, monte-carlo, importance, subset]}
  rho: 0.5
  reserve: R - S
correlations:
  - [R, S, rho]
analyses:
  one: {type: reliability, method: method, limit_states: {g: reserve}, target: 3.8, cov: 0.1, max_samples: 1e6, seed: 2}
  two: {type: reliability, limit_states: {first: reserve, second: 140 - S}}
  fixed: {type: reliability, method: importance, limit_states: {first: reserve, second: 140 - S}, samples: 4500}
  grid: {type: sweep, analysis: one, parameter: S, from: 100, to: 130, points: 4, second: rho, second_values: [0, 0.5]}
  listed: {type: sweep, analysis: one, parameter: rho, values: [0, 2, 0.5]}
