marker.count.usual:
  - {given: {marker_count_accepted: no}, pass: 2, fail: [1, 3]}
  - {inconclusive: 1, fail: 4}
marker.count.accepted:
  - {given: {marker_count_accepted: yes}, pass: [1, 2, 3], fail: [0, 4]}
# 0.005 % of 75 MHz is 3750 Hz.
marker.carrier.radiated:
  - {pass: [75.00375 MHz, 74.99625 MHz], fail: [75.00376 MHz, 74.99624 MHz]}
marker.coverage.middle:
  - {given: {marker_type: middle}, pass: [200 m, 400 m], fail: [199 m, 401 m]}
  - {given: {marker_type: outer}, skip: 401 m}
marker.tone.outer:
  - {given: {marker_type: outer}, pass: [390 Hz, 410 Hz], fail: [389.9 Hz, 410.1 Hz, 1300 Hz]}
  - {inconclusive: 1300 Hz, fail: 800 Hz}
marker.depth:
  - {pass: [91 %, 99 %], fail: [90.9 %, 99.1 %]}
marker.keying.inner:
  - {given: {marker_type: inner}, pass: [5.1 1/s, 6.9 1/s], fail: [2 1/s, 6.91 1/s]}
marker.keying.middle:
  - given: {marker_type: middle}
    pass: [1.7 1/s, 2.3 1/s, 5.1 1/s, 6.9 1/s]
    fail: [1.69 1/s, 2.31 1/s, 5.09 1/s, 6.91 1/s]
marker.dots.middle:
  - {given: {marker_type: middle}, pass: 5.1 1/s, fail: [5.09 1/s, 2 1/s]}
marker.dashes.middle:
  - {given: {marker_type: middle}, pass: 2.3 1/s, fail: [2.31 1/s, 6 1/s]}
marker.distance.middle:
  - {given: {marker_type: middle, vertical_pattern: yes}, pass: [900 m, 1200 m], fail: [899 m, 1201 m]}
  - {given: {marker_type: middle, vertical_pattern: no}, skip: 1201 m}
  - {given: {marker_type: middle}, inconclusive: 1201 m}
marker.distance.outer:
  - {given: {marker_type: outer}, pass: [6500 m, 11100 m], fail: [6499 m, 11101 m]}
marker.distance.outer-nominal:
  - {given: {marker_type: outer}, pass: [7200 m, 3.9 NM], fail: 7300 m}
marker.offset.inner:
  - {given: {marker_type: inner, vertical_pattern: yes}, pass: [30 m, -30 m], fail: [31 m, -31 m]}
