# With so few readings, 99.79 % of them means all.
gps.range-error:
  - {pass: [30 m, 2 m; -30 m], fail: [30.1 m, 2 m; -30.1 m]}
gps.major-failure:
  - {pass: 0.00001, fail: 0.000011}
gps.continuity:
  - {pass: 0.0002, fail: 0.00021}
gps.spectrum:
  - {pass: [1563.42 MHz, 1587.42 MHz], fail: [1563.41 MHz, 1587.43 MHz]}
gps.received-power:
  - {given: {elevation: 5 deg}, pass: [-158.5 dBW, -123 dBm], fail: [-158.6 dBW, -152.9 dBW]}
  - {given: {elevation: 4.9 deg}, skip: -160 dBW}
