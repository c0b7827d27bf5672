ils.localizer-channel:
  - {pass: 110.35 MHz, fail: 110.4 MHz}
ils.pairing:
  - {given: {frequency: 110.3 MHz}, pass: 335 MHz, fail: 334.85 MHz}
  - {given: {frequency: 109.7 MHz}, pass: 333.2 MHz, fail: 332.2 MHz}
  - {given: {frequency: 108.7 MHz}, pass: 330.5 MHz, fail: 310.5 MHz}
  - {given: {frequency: 111.9 MHz}, pass: 331.1 MHz, fail: 334.1 MHz}
  - {given: {frequency: 111.95 MHz}, pass: 330.95 MHz, fail: 333.95 MHz}
  - {given: {frequency: 110.4 MHz}, inconclusive: 335 MHz}
ils.short-list:
  - {given: {short_channel_list: yes}, pass: 111.9 MHz, fail: 111.95 MHz}
  - {given: {short_channel_list: no}, skip: 111.95 MHz}
