glonass.spectrum:
  - {given: {frequency: 1602 MHz}, pass: [1596.25 MHz, 1607.75 MHz], fail: [1596.24 MHz, 1607.76 MHz]}
  - {inconclusive: 1602 MHz}
glonass.received-power:
  - {given: {elevation: 5 deg}, pass: [-161 dBW, -155.2 dBW], fail: [-161.1 dBW, -155.1 dBW]}
  - {given: {elevation: 4.9 deg}, skip: -163 dBW}
