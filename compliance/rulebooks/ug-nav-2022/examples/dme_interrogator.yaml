dme_interrogator.rate.search:
  - {given: {dme_type: N}, pass: 150 1/s, fail: 151 1/s}
dme_interrogator.precision-rate.ia:
  - {given: {dme_type: P, mode: IA}, pass: 16 1/s, fail: 17 1/s}
  - {given: {dme_type: P, mode: FA}, skip: 17 1/s}
dme_interrogator.transition.start:
  - {given: {dme_type: P, accuracy_standard: 1}, pass: 14.8 km, fail: 14.9 km}
dme_interrogator.channel:
  - {pass: [1X, 40W, 126Y, 040X], fail: [41W, 127X, 0200X]}
dme_interrogator.band.step:
  - {pass: 1064 MHz, fail: 1064.5 MHz}
dme_interrogator.channel-frequency:
  - {given: {channel: 40X}, pass: 1064 MHz, fail: [1001 MHz, 1065 MHz]}
dme_interrogator.carrier.channel:
  - {given: {channel: 40X}, pass: [1063.9 MHz, 1064.1 MHz], fail: [1063.899 MHz, 1064.101 MHz]}
  - {given: {channel: 17X}, pass: 1041.1 MHz, fail: 1040 MHz}
dme_interrogator.carrier.assigned:
  - {given: {frequency: 1064 MHz}, pass: 1064.1 MHz, fail: 1064.101 MHz}
dme_interrogator.pulse-rise.p:
  - {given: {dme_type: P}, pass: 1.6 us, fail: 1.61 us}
  - {given: {dme_type: N}, skip: 2.5 us}
dme_interrogator.partial-rise.time:
  - {given: {dme_type: P}, pass: [0.2 us, 0.3 us], fail: [0.19 us, 0.31 us]}
dme_interrogator.pulse-spacing.n:
  - {given: {dme_type: N, channel: 40X}, pass: [11.5 us, 12.5 us], fail: [11.49 us, 12.51 us]}
  - {given: {dme_type: N, channel: 40Y}, pass: 36.5 us, fail: [36.51 us, 30 us]}
dme_interrogator.pulse-spacing.n-tight:
  - {given: {dme_type: N, channel: 40Y}, pass: [35.75 us, 36.25 us], fail: [35.74 us, 36.26 us]}
dme_interrogator.pulse-spacing.ia:
  - {given: {dme_type: P, mode: IA, channel: 40X}, pass: 12.25 us, fail: 12.26 us}
  - {given: {dme_type: P, mode: IA, channel: 40Y}, pass: 36.25 us, fail: 36.26 us}
  - {given: {dme_type: P, mode: IA, channel: 40W}, pass: 23.75 us, fail: 23.74 us}
  - {given: {dme_type: P, mode: IA, channel: 40Z}, pass: 21.25 us, fail: 21.26 us}
dme_interrogator.pulse-spacing.fa:
  - {given: {dme_type: P, mode: FA, channel: 40X}, pass: 18.25 us, fail: 18.26 us}
  - {given: {dme_type: P, mode: FA, channel: 40Y}, pass: 41.75 us, fail: 41.74 us}
  - {given: {dme_type: P, mode: FA, channel: 40W}, pass: 30.25 us, fail: 30.26 us}
  - {given: {dme_type: P, mode: FA, channel: 18Z}, pass: 27.25 us, fail: [27.26 us, 24 us]}
dme_interrogator.spurious.tight:
  - {pass: [80 dB, -80 dB], fail: [79.9 dB, -79.9 dB]}
dme_interrogator.sensitivity.n:
  - {given: {dme_type: N}, pass: -89 dBW/m2, fail: -88.9 dBW/m2}
dme_interrogator.dynamic-range.n:
  - {pass: -18 dBW/m2, fail: -18.1 dBW/m2}
dme_interrogator.bandwidth-ia.60:
  - {given: {dme_type: P, mode: IA}, pass: 10 MHz, fail: 10.1 MHz}
dme_interrogator.bandwidth-fa.12:
  - {given: {dme_type: P, mode: FA}, pass: 6 MHz, fail: 6.1 MHz}
dme_interrogator.off-channel.n:
  - {pass: 42 dB, fail: 41.9 dB}
dme_interrogator.decoder.n:
  - {pass: -2 us, fail: 2.01 us}
# At 150 m to 1 µs, 315 m is 2.1 µs, 30 m is 0.2 µs, 15 m is 0.1 µs and 7 m is 0.0467 µs.
dme_interrogator.zero-delay.n:
  - {given: {dme_type: N, channel: 40X}, pass: [47.9 us, 52.1 us], fail: 52.11 us}
dme_interrogator.zero-delay.ia:
  - {given: {dme_type: P, mode: IA, channel: 40Y}, pass: 56.2 us, fail: 56.21 us}
dme_interrogator.zero-delay.fa-1:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 1, channel: 40W}, pass: 56.1 us, fail: 56.11 us}
dme_interrogator.zero-delay.fa-2:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 2, channel: 40Z}, pass: 62.046 us, fail: 62.047 us}
# 0.25 % of 100 km is 250 m, and of 200 km, 500 m.
dme_interrogator.range-error:
  - {given: {dme_type: N, distance: 100 km}, pass: [315 m, -315 m], fail: 315.1 m}
  - {given: {dme_type: N, distance: 200 km}, pass: [500 m, -500 m], fail: 500.1 m}
  - {given: {dme_type: N}, pass: 315 m, inconclusive: 316 m}
dme_interrogator.pfe.fa-1:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 1}, pass: 15 m, fail: -15.1 m}
dme_interrogator.cmn.ia:
  - {given: {dme_type: P, mode: IA}, pass: -15 m, fail: 15.1 m}
dme_interrogator.system-efficiency:
  - {given: {dme_type: P}, pass: 50 %, fail: 51 %}
