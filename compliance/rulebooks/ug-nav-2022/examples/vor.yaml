vor.band.upper:
  - {given: {lower_band_accepted: no}, pass: 112 MHz, fail: 111.8 MHz}
  - {inconclusive: 111.8 MHz, fail: 107.9 MHz}
vor.band.step:
  - {pass: [114.2 MHz, 114.25 MHz], fail: 114.225 MHz}
# 0.002 % of 114.2 MHz is 2284 Hz; 0.005 % is 5710 Hz.
vor.carrier.narrow:
  - given: {frequency: 114.2 MHz, channel_spacing: 50 kHz, installed: 2010-01-01}
    pass: 114.202284 MHz
    fail: 114.202285 MHz
vor.carrier.wide:
  - {given: {frequency: 114.2 MHz, channel_spacing: 100 kHz}, pass: 114.19429 MHz, fail: 114.19428 MHz}
vor.bearing-error:
  - {pass: [2 deg, 358 deg], fail: [2.01 deg, 357.9 deg]}
vor.deviation-ratio.doppler-high:
  - {given: {vor_type: doppler, elevation: 20 deg}, pass: 11, fail: 10.9}
vor.deviation-ratio.doppler:
  - {given: {vor_type: doppler, elevation: 5 deg}, pass: [15, 17], fail: 14.9}
  - {given: {vor_type: doppler, elevation: 6 deg}, skip: 12}
vor.nominal-depth.30:
  - {given: {location: ground}, pass: [28 %, 32 %], fail: 33 %}
  - {given: {location: air}, skip: 33 %}
  - {pass: 30 %, inconclusive: 33 %}
vor.observed-depth.9960:
  - {given: {voice: no, location: air}, pass: 55 %, fail: 55.1 %}
  - {fail: [19 %, 56 %]}
vor.keying.interval-tight:
  - {pass: 10 s, fail: 10.1 s}
