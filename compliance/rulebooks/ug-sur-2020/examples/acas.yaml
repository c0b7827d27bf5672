# 24 dBW is 251.2 W; 27 dBW is 501.2 W.
acas.power.acas-1:
  - {given: {acas_type: I}, pass: 251 W, fail: 252 W}
  - {given: {acas_type: II}, skip: 252 W}
  - {inconclusive: 25 dBW, fail: 27.1 dBW}
acas.power.acas-2:
  - {given: {acas_type: III}, pass: 501 W, fail: 502 W}
acas.inactive-power.acas-2:
  - {pass: -70 dBm, fail: -69.9 dBm}
acas.count.rate:
  - {given: {acas_type: I}, pass: 1 Hz, fail: 0.9 Hz}
  - {given: {acas_type: II}, skip: 0.9 Hz}
acas.limiting.exponent:
  - {pass: [0.5, 1], fail: [0.49, 1.01]}
acas.cycle:
  - {given: {acas_type: II}, pass: 1.2 s, fail: 1.21 s}
  - {given: {acas_type: I}, skip: 2 s}
acas.tracking.false-mode-s:
  - {pass: 9e-7, fail: 1e-6}
# The rms of 2 and 14 is 10.
acas.tracking.bearing:
  - {pass: [2 deg; -14 deg, 358 deg; 13 deg], fail: [3 deg; -14 deg, -10.1 deg]}
acas.interrogation.cycles:
  - {pass: 5, fail: 6}
acas.altitude.resolution:
  - {given: {gillham_only: no}, pass: 24 ft, fail: 25 ft}
  - {given: {gillham_only: yes}, skip: 100 ft}
acas.altitude.gillham-sources:
  - {given: {gillham_only: yes}, pass: 2, fail: 1}
acas.display.range:
  - {pass: 6 NM, fail: 5.9 NM}
acas.ta-lead.longest:
  - {pass: 20 s, fail: 20.1 s}
acas.ra.vertical-rate:
  - {given: {acas_type: II}, pass: yes, fail: no}
  - {given: {acas_type: I}, skip: no}
acas.ra.descend-floor:
  - {pass: 1000 ft, fail: 980 ft}
acas.timeout.slc:
  - {pass: 240 s, fail: 5 min}
acas.coordination.period:
  - {pass: [95 ms, 105 ms], fail: 106 ms}
acas.broadcast.interval:
  - {pass: 7.9 s; 10.1 s, fail: 10 s; 10.2 s}
acas.ra-broadcast.interval:
  - {pass: 7 s; 9 s, fail: 8 s; 9.2 s}
acas.ra-broadcast-window:
  - {pass: 8 s, fail: 9 s}
acas.risk-ratio.responding:
  - {given: {acas_type: II}, pass: 4 %, fail: 4.1 %}
  - {given: {acas_type: III}, skip: 4.1 %}
acas.nuisance.level:
  - {pass: 0.06, fail: 0.061}
acas.crossing.responding:
  - {pass: 0.12, fail: 0.121}
acas.hybrid.revalidation:
  - {pass: 60 s, fail: 61 s}
acas.improved-receiver.retrigger:
  - {pass: [2 dB, 3 dB], fail: 3.1 dB}
