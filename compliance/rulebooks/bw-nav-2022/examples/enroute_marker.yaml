# 0.005 % of 75 MHz is 3750 Hz.
enroute_marker.carrier.radiated:
  - {pass: [75.00375 MHz, 74.99625 MHz], fail: [75.00376 MHz, 74.99624 MHz]}
enroute_marker.depth:
  - {pass: [95 %, 100 %], fail: [94.9 %, 100.1 %]}
enroute_marker.tone:
  - {pass: [2925 Hz, 3075 Hz], fail: [2924 Hz, 3076 Hz]}
