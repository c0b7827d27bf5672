ssr_interrogator.carrier.mode-s:
  - {given: {mode_s: yes}, pass: [1029.99 MHz, 1030.01 MHz], fail: 1030.011 MHz}
  - {given: {mode_s: no}, skip: 1030.1 MHz}
  - {inconclusive: 1030.1 MHz}
ssr_interrogator.p1-p3.mode-a:
  - {given: {mode: A}, pass: [7.8 us, 8.2 us], fail: [8.21 us, 21 us]}
  - {skip: 21 us}
ssr_interrogator.p1-p3.mode-c:
  - {given: {mode: C}, pass: [20.8 us, 21.2 us], fail: [20.79 us, 8 us]}
ssr_interrogator.p1-p3.either:
  - {pass: [7.8 us, 8.2 us, 20.8 us, 21.2 us], fail: [7.79 us, 8.21 us, 20.79 us, 21.21 us]}
  - {given: {mode: intermode}, pass: 21 us, fail: 17 us}
  - {given: {mode: A}, skip: 21 us}
ssr_interrogator.p1-p2.mode-ac:
  - {pass: [1.85 us, 2.15 us], fail: 2.16 us}
  - {given: {mode: S}, skip: 2.1 us}
ssr_interrogator.p1-p2.mode-s:
  - {given: {mode: S}, pass: [1.95 us, 2.05 us], fail: 2.06 us}
  - {given: {mode_s: yes}, inconclusive: 2.1 us}
  - {given: {mode_s: yes, mode: A}, skip: 2.1 us}
  - {given: {mode_s: no}, skip: 2.1 us}
ssr_interrogator.level.p2-main:
  - {pass: -9.1 dB, fail: -9 dB}
  - {given: {mode: S}, skip: 0 dB}
ssr_interrogator.repetition-frequency:
  - {given: {mode_s: no}, pass: 450 Hz, fail: 451 Hz}
  - {given: {mode_s: yes}, skip: 451 Hz}
# 76 dB below 1 W is 25.1 nW, or -46 dBm.
ssr_interrogator.spurious-cw.mode-s:
  - {given: {mode_s: yes}, pass: [25 nW, -46 dBm], fail: [26 nW, -45.9 dBm]}
ssr_interrogator.rejection.mode-s:
  - {given: {mode_s: yes}, pass: 60 dB, fail: 59.9 dB}
  - {given: {mode_s: no}, skip: 59.9 dB}
ssr_interrogator.inactive-power:
  - {given: {mode_s: yes}, pass: -5 dBm, fail: -4.9 dBm}
  - {given: {mode_s: no}, skip: 0 dBm}
ssr_interrogator.intermode.acs-all-call:
  - {given: {on: 2020-01-01}, pass: no, fail: yes}
  - {given: {on: 2019-12-31}, skip: yes}
ssr_interrogator.nominal.p6-short:
  - {given: {mode_s: yes}, pass: 16.25 us, fail: 16 us}
ssr_interrogator.reversal.duration:
  - {pass: 79 ns, fail: 80 ns}
  - {given: {mode_s: no}, skip: 80 ns}
ssr_interrogator.sync.p2:
  - {pass: [2.7 us, 2.8 us], fail: 2.81 us}
ssr_interrogator.mode-s-level.p6-variation:
  - {pass: 0.99 dB, fail: [1 dB, -1 dB]}
ssr_interrogator.code.si:
  - {pass: [1, 63], fail: [0, 64]}
ssr_interrogator.override-rate.full:
  - {given: {reply_probability: 1.0}, pass: 30, fail: 31}
  - {given: {reply_probability: 0.5}, skip: 31}
  - {inconclusive: 31, fail: 126}
ssr_interrogator.override-per-dwell.low:
  - {given: {reply_probability: 1/8}, pass: 10, fail: 11}
ssr_interrogator.supplementary-lockout.pause:
  - {pass: 48 s, fail: 47.9 s}
ssr_interrogator.supplementary-all-call.time:
  - {pass: 18 s, fail: 18.1 s}
ssr_interrogator.all-call.replies-200ms:
  - {pass: 4; 8, fail: 5; 8}
ssr_interrogator.selective.rate-4s:
  - {given: {sidelobe_overlap: yes}, pass: 1199, fail: 1200}
  - {given: {sidelobe_overlap: no}, skip: 1200}
