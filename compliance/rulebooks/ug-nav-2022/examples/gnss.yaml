gnss.horizontal-accuracy.approach:
  - {given: {operation: apv-1}, pass: 16 m, fail: 16.1 m}
  - {given: {operation: npa}, skip: 17 m}
  - {pass: 16 m, inconclusive: 17 m, fail: 3701 m}
gnss.vertical-accuracy.cat-1:
  - {given: {operation: cat-1}, pass: [4 m, 6 m], fail: 6.1 m}
  - {given: {operation: npa}, skip: 30 m}
gnss.integrity.hourly:
  - {given: {operation: terminal}, pass: 0.9999999, fail: 0.99999989}
gnss.integrity.approach:
  - {given: {operation: apv-2}, pass: 0.9999998, fail: 0.99999979}
gnss.time-to-alert.en-route:
  - {given: {operation: en-route}, pass: 300 s, fail: 301 s}
gnss.time-to-alert.npa-apv-1:
  - {given: {operation: apv-1}, pass: 10 s, fail: 10.1 s}
  - {given: {operation: apv-2}, skip: 10 s}
gnss.continuity.hourly:
  - {given: {operation: npa}, pass: 0.9999, fail: 0.99989}
gnss.continuity.dense:
  - {given: {operation: npa, traffic_density: high}, pass: 0.99999999, fail: 0.99999998}
  - {given: {operation: npa}, skip: 0.9999}
gnss.continuity.approach:
  - {given: {operation: cat-1}, pass: 0.999992, fail: 0.999991}
gnss.availability:
  - {pass: [0.99, 99 %, 100 %], fail: 98.9 %}
gnss.horizontal-alert-limit.continental:
  - {given: {operation: en-route, traffic_density: medium}, pass: 3.7 km, fail: 3.71 km}
  - {given: {operation: en-route, traffic_density: low}, skip: 5 km}
  - {given: {operation: en-route}, inconclusive: 5 km, fail: 7.5 km}
gnss.vertical-alert-limit.cat-1-no-analysis:
  - {given: {operation: cat-1, safety_analysis: no}, pass: 10 m, fail: 10.1 m}
  - {given: {operation: cat-1, safety_analysis: yes}, skip: 35 m}
  - {given: {operation: cat-1}, inconclusive: 35 m}
gnss.antenna-gain.5:
  - {given: {elevation: 5 deg}, pass: -5.5 dBic, fail: -5.6 dBic}
gnss.antenna-gain.15:
  - {given: {elevation: 15 deg}, pass: -2.5 dBic, fail: -2.6 dBic}
  - {given: {elevation: 14 deg}, skip: -2.6 dBic}
