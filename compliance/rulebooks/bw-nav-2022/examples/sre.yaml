sre.coverage.range:
  - {given: {target_area: 15 m2}, pass: 46.3 km, fail: 46.2 km}
  - {given: {target_area: 10 m2}, skip: 30 km}
sre.coverage.upper:
  - {pass: 30 deg, fail: 29.9 deg}
sre.distance-error.wide:
  - {given: {distance: 20 km}, pass: [1000 m, -1000 m], fail: [1001 m, -1001 m]}
  - {given: {distance: 2 km}, pass: 150 m, fail: 151 m}
sre.distance-error.tight:
  - {given: {distance: 20 km}, pass: [600 m, -600 m], fail: [601 m, -601 m]}
  - {given: {distance: 4 km}, pass: 150 m, fail: 151 m}
  - {inconclusive: 400 m}
sre.distance-resolution:
  - {given: {distance: 30 km}, pass: 300 m, fail: 301 m}
  - {given: {distance: 20 km}, pass: 230 m, fail: 231 m}
