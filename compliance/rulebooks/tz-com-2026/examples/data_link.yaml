data_link.rate:
  - {pass: [600 bit/s, 1200 bit/s, 2400 bit/s, 4800 bit/s, 9.6 kbit/s], fail: [1600 bit/s, 9601 bit/s]}
  - {given: {air_ground_extension: yes}, skip: 64 kbit/s}
data_link.transmission.slow:
  - {given: {signalling_rate: 1200 bit/s}, pass: [synchronous, asynchronous], fail: other}
data_link.transmission.fast:
  - {given: {signalling_rate: 2400 bit/s}, pass: synchronous, fail: asynchronous}
  - {given: {signalling_rate: 1200 bit/s}, skip: asynchronous}
data_link.modulation.slow:
  - {given: {signalling_rate: 600 bit/s}, pass: frequency, fail: phase}
data_link.modulation.medium:
  - {given: {signalling_rate: 4800 bit/s}, pass: phase, fail: phase-amplitude}
data_link.modulation.fast:
  - {given: {signalling_rate: 9600 bit/s}, pass: phase-amplitude, fail: phase}
data_link.prefix.supervisory:
  - {pass: 15, fail: 16}
  - {given: {link_procedure: bit-oriented}, skip: 16}
data_link.outstanding-blocks:
  - {given: {link_procedure: character-oriented}, pass: 7, fail: 8}
data_link.frame.octets:
  - {pass: [259 bytes, 2072 bits], fail: [2071 bits, 10.5 bytes]}
  - {given: {link_procedure: character-oriented}, skip: 7 bits}
data_link.ones.abort-sent:
  - {pass: [7, 14], fail: [6, 15]}
data_link.window.setting-tight:
  - {pass: 7, fail: 8}
