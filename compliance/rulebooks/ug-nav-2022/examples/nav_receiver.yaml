nav_receiver.desensitisation.localizer:
  - {given: {receiver_type: localizer, fm_frequency: 95 MHz}, pass: 15 dBm, fail: 14.9 dBm}
  - {given: {receiver_type: localizer, fm_frequency: 105 MHz}, pass: 7.5 dBm, fail: 7.4 dBm}
  - {given: {receiver_type: localizer, fm_frequency: 106 MHz}, pass: 5 dBm, fail: 4.9 dBm}
  - {given: {receiver_type: combined, fm_frequency: 107.9 MHz}, pass: -10 dBm, fail: -10.1 dBm}
  - {given: {receiver_type: localizer, fm_frequency: 87 MHz}, skip: 0 dBm}
  - {given: {receiver_type: vor, fm_frequency: 95 MHz}, skip: 0 dBm}
nav_receiver.desensitisation.vor:
  - {given: {receiver_type: vor, fm_frequency: 102 MHz}, pass: 15 dBm, fail: 14.9 dBm}
  - {given: {fm_frequency: 104 MHz}, pass: 10 dBm, fail: 9.9 dBm}
  - {given: {receiver_type: vor, fm_frequency: 107.9 MHz}, pass: -10 dBm, fail: -10.1 dBm}
  - {given: {receiver_type: vor}, pass: 15 dBm, inconclusive: 0 dBm, fail: -10.1 dBm}
