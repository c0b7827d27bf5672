sbas.gross-error:
  - {pass: 0.00001, fail: 0.000011}
sbas.outage:
  - {pass: 0.001, fail: 0.0011}
sbas.received-power:
  - {given: {installed: 2013-12-31, elevation: 5 deg}, pass: [-161 dBW, -153 dBW], fail: [-161.1 dBW, -152.9 dBW]}
  - {given: {installed: 2013-12-31, elevation: 4.9 deg}, skip: -162 dBW}
  - {given: {installed: 2014-01-01}, skip: -162 dBW}
sbas.newer-satellite.least-power:
  - {given: {installed: 2014-01-01, elevation: 5 deg}, pass: -164 dBW, fail: -164.1 dBW}
  - {given: {installed: 2014-01-01, minimum_elevation: 10 deg, elevation: 9 deg}, skip: -165 dBW}
  - {given: {installed: 2013-12-31}, skip: -165 dBW}
sbas.newer-satellite.ellipticity:
  - {given: {installed: 2020-01-01, off_boresight: -9.1 deg}, pass: 2 dB, fail: [2.1 dB, -2.1 dB]}
  - {given: {installed: 2020-01-01, off_boresight: 9.2 deg}, skip: 3 dB}
sbas.correlation-loss:
  - {pass: [1 dB, -1 dB], fail: [1.01 dB, -1.01 dB]}
# 2^-20 s is 953.674 ns.
sbas.code-phase:
  - {pass: [953.67 ns, -953.67 ns], fail: [953.68 ns, -953.68 ns]}
