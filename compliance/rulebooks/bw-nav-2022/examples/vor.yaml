vor.band.upper:
  - {given: {lower_band_accepted: no}, pass: 112 MHz, fail: 111.8 MHz}
  - {inconclusive: 111.8 MHz, fail: 107.9 MHz}
vor.band.step:
  - {pass: [114.2 MHz, 114.25 MHz], fail: [114.225 MHz, 114.201 MHz]}
# 0.002 % of 114.2 MHz is 2284 Hz; 0.005 % is 5710 Hz.
vor.carrier.narrow:
  - given: {frequency: 114.2 MHz, channel_spacing: 50 kHz, installed: 1974-05-24}
    pass: 114.202284 MHz
    fail: 114.202285 MHz
  - {given: {frequency: 114.2 MHz, channel_spacing: 50 kHz, installed: 1974-05-23}, skip: 114.203 MHz}
vor.carrier.wide:
  - {given: {frequency: 114.2 MHz, channel_spacing: 100 kHz}, pass: 114.19429 MHz, fail: 114.19428 MHz}
vor.carrier.adjacent:
  - {given: {frequency: 114.2 MHz, adjacent_vor: yes}, pass: 114.197716 MHz, fail: 114.197715 MHz}
  - {given: {frequency: 114.2 MHz, adjacent_vor: no}, skip: 114.197715 MHz}

vor.bearing-error:
  - {pass: [2 deg, 358 deg], fail: [2.01 deg, 357.9 deg]}
  - {given: {elevation: 40 deg}, fail: 2.01 deg}
  - {given: {elevation: 40.1 deg}, skip: 2.01 deg}
  - {given: {elevation: -1 deg}, skip: 2.01 deg}
vor.field-strength:
  - {given: {elevation: 40 deg}, pass: 90 uV/m, fail: 89.9 uV/m}
  - {given: {elevation: 40.1 deg}, skip: 89.9 uV/m}

vor.deviation-ratio.doppler-high:
  - {given: {vor_type: doppler, elevation: 20 deg}, pass: 11, fail: 10.9}
vor.deviation-ratio.doppler:
  - {given: {vor_type: doppler, elevation: 5 deg}, pass: [15, 17], fail: 14.9}
  - {given: {vor_type: doppler, elevation: 6 deg}, skip: 12}
vor.nominal-depth.30:
  - {given: {location: ground}, pass: [28 %, 32 %], fail: 33 %}
  - {given: {location: air}, skip: 33 %}
  - {pass: 30 %, inconclusive: 33 %}
vor.observed-depth.30:
  - {given: {location: air, elevation: 5 deg}, pass: [25 %, 35 %], fail: [24.9 %, 35.1 %]}
  - {given: {location: air, elevation: 5.1 deg}, skip: 35.1 %}
vor.observed-depth.9960:
  - {given: {voice: no, location: air}, pass: 55 %, fail: 55.1 %}
  - {fail: [19 %, 56 %]}
vor.subcarrier-am.doppler:
  - {given: {vor_type: doppler, distance: 300 m}, pass: 40 %, fail: 40.1 %}
  - {given: {vor_type: doppler, distance: 299 m}, skip: 40.1 %}

vor.voice.depth:
  - {given: {voice: yes}, pass: 30 %, fail: 30.1 %}
  - {given: {voice: no}, skip: 30.1 %}
vor.ident-letters.sent:
  - {pass: [AB, ABC], fail: [A, ABCD, A1]}
vor.ident-letters.assigned:
  - {pass: [AB, ABC], fail: [A, IABC]}
vor.ident-match:
  - {given: {ident: ABC}, pass: abc, fail: ABD}
  - {skip: ABD}
vor.keying.interval-tight:
  - {pass: 10 s, fail: 10.1 s}
vor.ident-depth.no-voice:
  - {given: {voice: no}, pass: 20 %, fail: 20.1 %}
vor.ident-depth.voice-tight:
  - {given: {voice: yes}, pass: [4 %, 6 %], fail: [3.9 %, 6.1 %]}
  - {given: {voice: no}, skip: 10 %}
