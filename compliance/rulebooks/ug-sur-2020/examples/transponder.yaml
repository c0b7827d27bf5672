# Transmitter
transponder.carrier.mode-s:
  - {given: {mode_s: yes}, pass: 1091 MHz, fail: 1091.1 MHz}
  - {given: {mode_s: no}, skip: 1092 MHz}
  - {inconclusive: 1092 MHz}
# 21 dBW is 125.9 W, 18.5 dBW is 70.8 W, and 27 dBW is 501.2 W.
transponder.power.high:
  - {given: {mode_s: no, operating_altitude: 4500 m}, pass: [126 W, 501 W], fail: [125 W, 502 W]}
  - {given: {mode_s: no}, inconclusive: 20 dBW, fail: [18.4 dBW, 27.1 dBW]}
transponder.power.low:
  - {given: {mode_s: no, operating_altitude: 4499 m}, pass: 71 W, fail: 70 W}
transponder.mode-s-power.high:
  - {given: {mode_s: yes, ceiling: 4571 m}, pass: 51 dBm, fail: 50.9 dBm}
  - {given: {mode_s: yes, ceiling: 4570 m}, skip: 19 dBW}
  - {given: {mode_s: yes}, inconclusive: 20 dBW, fail: 18.4 dBW}
transponder.mode-s-power.fast:
  - {given: {mode_s: yes, max_speed: 325 km/h}, pass: 21 dBW, fail: 20.9 dBW}
  - {given: {mode_s: yes, max_speed: 324 km/h}, skip: 20.9 dBW}
transponder.elm-power:
  - {given: {manufactured: 1998-12-31}, pass: 100 W, fail: 99 W}
  - {given: {manufactured: 1999-01-01}, skip: 100 W}
transponder.elm-power-newer.low:
  - {given: {manufactured: 1999-01-01, ceiling: 4570 m}, pass: 18.5 dBW, fail: 18.4 dBW}
transponder.elm-power-newer.high:
  - {given: {manufactured: 1999-01-01, ceiling: 4571 m}, pass: 21 dBW, fail: 20.9 dBW}
  - {given: {manufactured: 1998-12-31, ceiling: 4571 m}, skip: 20.9 dBW}
  - {given: {ceiling: 4571 m}, inconclusive: 20.5 dBW, fail: 19.9 dBW}
transponder.elm-power-newer.fast:
  - {given: {manufactured: 1999-01-01, max_speed: 325 km/h}, pass: 21 dBW, fail: 20.9 dBW}
transponder.power-held.to:
  - {given: {mode_s: no}, pass: 1200 1/s, inconclusive: 1100 1/s}
  - {given: {mode_s: no, max_reply_rate: 1200 1/s}, fail: 1199 1/s}
transponder.power-held.to-capability:
  - {given: {mode_s: no, max_reply_rate: 1100 1/s}, pass: 1100 1/s, fail: 1099 1/s}
transponder.inactive-power.acas:
  - {given: {with_acas: yes}, pass: -70 dBm, fail: -69.9 dBm}
  - {given: {with_acas: no}, skip: -60 dBm}
transponder.cw-radiation.mode-s:
  - {given: {mode_s: yes}, pass: -40 dBm, fail: -39.9 dBm}
  - {given: {mode_s: no}, skip: -39.9 dBm}

# Pulses and timing
transponder.pulse.duration:
  - {pass: [0.35 us, 0.55 us], fail: [0.34 us, 0.56 us]}
  - {given: {mode: S}, skip: 1 us}
transponder.amplitude.mode-ac-only:
  - {given: {mode_s: no}, pass: 1 dB, fail: [1.1 dB, -1.1 dB]}
transponder.amplitude.mode-ac:
  - {given: {mode_s: yes, mode: A}, pass: 1 dB, fail: 1.1 dB}
  - {given: {mode_s: yes}, inconclusive: 1.5 dB, fail: 2.1 dB}
transponder.amplitude.mode-s:
  - {given: {mode_s: yes, mode: S}, pass: 2 dB, fail: 2.1 dB}
transponder.position-error.mode-s:
  - {given: {mode_s: yes, mode: S}, pass: -50 ns, fail: 51 ns}
  - {given: {mode_s: yes, mode: C}, skip: 80 ns}
transponder.delay.mode-ac-only:
  - {given: {mode_s: no}, pass: [2.5 us, 3.5 us], fail: [3.51 us, 128 us]}
transponder.delay.mode-s:
  - {given: {mode_s: yes, mode: S}, pass: 128.25 us, fail: [128.26 us, 3 us]}
transponder.delay.all-call:
  - {given: {mode_s: yes, mode: A/C/S}, pass: 128.5 us, fail: 128.51 us}
transponder.delay.any-mode:
  - {given: {mode_s: yes}, pass: [2.5 us, 3.5 us, 127.75 us, 128.25 us], fail: [2.49 us, 3.51 us, 127.74 us, 128.26 us]}
  - {given: {mode_s: yes, mode: A}, skip: 128 us}
transponder.jitter.mode-s:
  - {given: {mode_s: yes, mode: S}, pass: 0.02 us; 0.08 us, fail: 0.02 us; 0.09 us}
  - {given: {mode_s: yes}, inconclusive: 0.09 us, fail: 0.11 us}
transponder.mode-s-timing.preamble-3:
  - {pass: 3.55 us, fail: 3.56 us}
  - {given: {mode_s: no}, skip: 3.56 us}
transponder.data-block:
  - {pass: [56 bits, 112 bits], fail: [55 bits, 113 bits]}
transponder.nominal.data-rate:
  - {pass: 1000 kbit/s, fail: 4 Mbit/s}
transponder.acquisition.interval:
  - {pass: [0.8 s, 1.2 s], fail: 1.21 s}

# Receiver
transponder.trigger-level.mode-ac-only:
  - {given: {mode_s: no}, pass: [-77 dBm, -69 dBm], fail: -68.9 dBm}
transponder.trigger-level.mode-s:
  - {given: {mode_s: yes}, pass: [-77 dBm, -71 dBm], fail: -70 dBm}
  - {inconclusive: -70 dBm, fail: -78 dBm}
transponder.receiver.short-pulse:
  - {given: {mode_s: no}, pass: 0.3 us, fail: 0.29 us}
  - {given: {mode_s: yes}, skip: 0.29 us}
transponder.out-of-band.mode-s:
  - {given: {mode_s: yes}, pass: 60 dB, fail: 59 dB}
transponder.dead-time.mode-s:
  - {pass: 125 us, fail: 126 us}
  - {given: {mode_s: no}, skip: 126 us}
transponder.desensitising-width.mode-s:
  - {given: {mode_s: yes}, pass: 0.7 us, fail: 0.71 us}
transponder.echo.rate:
  - {pass: 4 dB/us, fail: 4.1 dB/us}
transponder.recovery.from-1999:
  - {given: {installed: 1999-01-01}, pass: 45 us, fail: 46 us}
  - {given: {installed: 1998-12-31}, skip: 46 us}
transponder.suppression.earliest:
  - {pass: 1.85 us, fail: 1.86 us}
transponder.suppression.latest:
  - {pass: 2.15 us, fail: 2.14 us}
transponder.p4.blocks-from:
  - {pass: 1.7 us, fail: 1.71 us}
transponder.intermode.level:
  - {pass: -6 dB, fail: -6.1 dB}
transponder.intermode.level-recognised:
  - {pass: -1 dB, fail: [-0.9 dB, 10 dB]}
transponder.sync-reversal.earliest:
  - {pass: [1.05 us, 1.2 us], fail: [1.04 us, 1.21 us]}
transponder.all-call.latest:
  - {pass: [3.75 us, 4.2 us], fail: [3.74 us, 4.21 us]}

# Replies
transponder.reply-ratio.mode-s:
  - {given: {mode_s: yes}, pass: 99 %, fail: 98 %}
  - {inconclusive: 95 %, fail: 89 %}
transponder.ratio-at-mtl.mode-ac-only:
  - {given: {mode_s: no}, pass: 90 %, fail: 89 %}
transponder.mode-s-ratio.p5-strong:
  - {pass: 9.9 %, fail: 10 %}
transponder.spurious-replies.mean:
  - {given: {design_certified: 2011-01-01}, pass: 0 %; 2 %, fail: 0.2 %; 2 %}
  - {given: {design_certified: 2010-12-31}, skip: 2 %}
transponder.random-replies.quiet:
  - {given: {mode_s: no}, pass: 30 1/s, fail: 31 1/s}
transponder.unwanted-mode-s.quiet:
  - {pass: 6 1/min, fail: 7 1/min}
transponder.reply-rate.low:
  - {given: {operating_altitude: 4499 m, max_speed: 175 kt}, pass: 1000 1/s, fail: 999 1/s}
  - {given: {operating_altitude: 4500 m, max_speed: 175 kt}, pass: 1000 1/s, fail: 999 1/s}
  - {fail: 999 1/s}
transponder.reply-rate.high:
  - {given: {operating_altitude: 4501 m}, pass: 1200 1/s, fail: 1199 1/s}
  - {given: {operating_altitude: 4499 m}, skip: 1199 1/s}
transponder.reply-rate.fast:
  - {given: {max_speed: 176 kt}, pass: 1200 1/s, fail: 1199 1/s}
  - {given: {max_speed: 175 kt}, skip: 1199 1/s}
transponder.limiter.highest:
  - {pass: 2000 1/s, inconclusive: 1500 1/s}
  - {given: {max_reply_rate: 2500 1/s}, fail: 1999 1/s}
transponder.limiter.highest-capability:
  - {given: {max_reply_rate: 1500 1/s}, pass: 1500 1/s, fail: 1499 1/s}
transponder.replies.1s:
  - {pass: 50, fail: 49}
transponder.long-replies.1s:
  - {given: {level: 2}, pass: 16, fail: 15}
  - {given: {level: 1}, skip: 0}
transponder.long-replies-acas.1s:
  - {given: {with_acas: yes}, pass: 60, fail: 59}
  - {given: {with_acas: no}, skip: 59}
transponder.long-replies-level-5.1s:
  - {given: {level: 5}, pass: 24, fail: 23}
  - {given: {level: 4}, skip: 23}
transponder.long-interrogations.25ms:
  - {pass: 8, fail: 7}

# Codes, identity and altitude
transponder.codes.digits:
  - {pass: [0000, 7777], fail: [7778, 777]}
transponder.spi-time:
  - {given: {mode_s: no}, pass: [15 s, 30 s], fail: 31 s}
  - {given: {mode_s: yes}, skip: 31 s}
transponder.address.sent:
  - {pass: [000001, FFFFFE], fail: [000000, FFFFFF, 06800]}
transponder.address.assigned:
  - {pass: [000001, FFFFFE], fail: [000000, FFFFFF, 06800G]}
transponder.address-match:
  - {given: {address: 068001}, pass: 068001, fail: 068002}
  - {skip: 068002}
transponder.flight-id:
  - {pass: [UGD202, ABCD1234], fail: [UGD 202, ABCD12345]}
transponder.flight-id-match:
  - {given: {expected_flight_id: 5X-ABC}, pass: 5XABC, fail: 5XABD}
  - {skip: 5XABD}
transponder.altitude-step.fine:
  - {given: {altitude_resolution: 25 ft}, pass: 25 ft, fail: 100 ft}
  - {given: {altitude_resolution: 26 ft}, skip: 100 ft}
transponder.altitude-step.coarse:
  - {given: {altitude_resolution: 100 ft}, pass: 100 ft, fail: 25 ft}
transponder.altitude.reference:
  - {pass: 1013.25 hPa, fail: 1013 hPa}
transponder.altitude.error:
  - {pass: 125 ft; -125 ft, fail: 0 ft; -126 ft}
transponder.on-ground.height:
  - {pass: 50 ft, fail: 51 ft}

# Data link, diversity and ACAS
transponder.capability.check:
  - {pass: 4 s, fail: 4.1 s}
transponder.elm.interval:
  - {pass: [135 us, 137 us], fail: 137.1 us}
transponder.elm-storage.uplink:
  - {pass: 16, fail: 15}
  - {given: {level: 3}, skip: 15}
transponder.elm-rate.uplink:
  - {given: {level: 3}, pass: 4, fail: 3}
  - {given: {level: 2}, skip: 0}
transponder.integrity.errors:
  - {pass: 0.00099, fail: 0.001}
transponder.integrity.undetected:
  - {pass: 9.9e-8, fail: 1e-7}
transponder.diversity.delay:
  - {pass: -0.13 us, fail: 0.14 us}
  - {given: {antenna_diversity: no}, skip: 0.14 us}
transponder.acas.ra-flag:
  - {pass: [17 s, 19 s], fail: 19.1 s}
  - {given: {with_acas: no}, skip: 20 s}
transponder.acas-diversity:
  - {given: {with_acas: yes}, pass: yes, fail: no}
  - {given: {with_acas: no}, skip: no}
