glonass.spectrum:
  - {given: {frequency: 1602 MHz}, pass: [1596.25 MHz, 1607.75 MHz], fail: [1596.24 MHz, 1607.76 MHz]}
  - {inconclusive: 1602 MHz}
glonass.received-power:
  - {given: {elevation: 5 deg}, pass: [-161 dBW, -155.2 dBW], fail: [-161.1 dBW, -155.1 dBW]}
  - {given: {elevation: 4.9 deg}, skip: -163 dBW}
glonass.carrier.nominal:
  - {given: {carrier_number: -7}, pass: 1598.0625 MHz, fail: 1598.625 MHz}
  - {given: {carrier_number: 6}, pass: 1605.375 MHz, fail: 1605.376 MHz}
glonass.carrier.listed:
  - {pass: [1598.0625 MHz, 1602 MHz, 1605.375 MHz], fail: [1597.5 MHz, 1602.5 MHz, 1605.9375 MHz]}
# 2e-11 of 1602 MHz is 0.03204 Hz.
glonass.carrier.frequency:
  - given: {frequency: 1602 MHz}
    pass: [1602000000.032 Hz, 1601999999.968 Hz]
    fail: [1602000000.033 Hz, 1601999999.967 Hz]
glonass.correlation-loss:
  - {pass: [0.8 dB, -0.8 dB], fail: [0.81 dB, -0.81 dB]}
glonass.utc.offset:
  - {pass: [0.999 ms, -0.999 ms], fail: [1 ms, -1 ms]}
glonass.synchronisation.m:
  - {given: {satellite_type: glonass-m}, pass: 8 ns, fail: 8.1 ns}
  - {given: {satellite_type: glonass}, skip: 15 ns}
  - {inconclusive: 15 ns}
glonass.gps-time:
  - {pass: 30 ns, fail: 30.1 ns}
  - {given: {satellite_type: glonass}, skip: 31 ns}
