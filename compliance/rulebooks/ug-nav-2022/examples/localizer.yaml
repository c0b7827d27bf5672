localizer.channel:
  - {pass: [108.1 MHz, 111.95 MHz], fail: [108.2 MHz, 110.0 MHz]}
# 0.005 % of 110.7 MHz is 5535 Hz; 0.002 % is 2214 Hz.
localizer.carrier.single:
  - given: {frequency: 110.7 MHz, two_frequency: no}
    pass: [110.705535 MHz, 110694465 Hz]
    fail: [110.705536 MHz, 110694464 Hz]
  - {given: {two_frequency: no}, inconclusive: 110.7 MHz}
localizer.carrier.dual:
  - {given: {frequency: 110.7 MHz, two_frequency: yes}, pass: 110702.214 kHz, fail: 110702.215 kHz}
  - {given: {frequency: 110.7 MHz}, pass: 110.702 MHz, inconclusive: 110.704 MHz, fail: 110.706 MHz}
localizer.coverage.side:
  - {given: {reduced_coverage: no, azimuth: -35 deg}, pass: 31.5 km, fail: 31.4 km}
  - {given: {reduced_coverage: no, azimuth: 10 deg}, skip: 20 km}
localizer.coverage-floor:
  - {given: {terrain_height: 100 m}, pass: 600 m, fail: 601 m}
  - {given: {terrain_height: 450 m}, pass: 750 m, fail: 751 m}
localizer.field-strength:
  - {pass: [40 uV/m, -113 dBW/m2], fail: [39.9 uV/m, -115 dBW/m2]}
# With a 15 m datum and a 3° path, the path is 30 m high 286 m out, and 6 m high 172 m in.
localizer.approach-field.cat-1:
  - {given: {category: I, azimuth: 0 deg, distance: 290 m}, pass: 90 uV/m, fail: 89 uV/m}
  - {given: {category: I, azimuth: 0 deg, distance: 280 m}, skip: 89 uV/m}
  - {given: {category: I, azimuth: 8 deg, distance: 5 km}, skip: 89 uV/m}
  - {given: {category: I}, inconclusive: 89 uV/m}
localizer.approach-field.cat-2-low:
  - {given: {category: II, azimuth: 0 deg, distance: 0 m}, pass: 200 uV/m, fail: 199 uV/m}
localizer.approach-field.cat-3-low:
  - {given: {category: III, azimuth: 0 deg, distance: -172 m}, pass: 200 uV/m, fail: 199 uV/m}
localizer.approach-field.cat-3-runway:
  - {given: {category: III, azimuth: 0 deg, distance: -1000 m}, pass: 100 uV/m, fail: 99 uV/m}
# Midway between points A and B is 4275 m.
localizer.bends.cat-1.a-b:
  - {given: {category: I, distance: 4275 m}, pass: [0.023 DDM, -0.023 DDM], fail: 0.0231 DDM}
  - {given: {category: I, distance: 7500 m}, pass: 0.031 DDM, fail: [0.032 DDM, 0.3 DDM]}
localizer.bends.cat-2-3.a-b:
  - {given: {category: II, distance: 4275 m}, pass: 0.018 DDM, fail: -0.0181 DDM}
# On a 3000 m runway E is 2400 m in, and midway from D is 1650 m.
localizer.bends.cat-2-3.d-e:
  - {given: {category: III, runway_length: 3000 m, distance: -1650 m}, pass: 0.0075 DDM, fail: 0.0076 DDM}
  - {given: {category: III, runway_length: 3000 m, distance: -2500 m}, skip: 0.02 DDM}
localizer.depth.90:
  - {pass: [18 %, 22 %], fail: [17.99 %, 22.01 %]}
  - {given: {azimuth: 10 deg}, skip: 30 %}
localizer.tone-90.cat-2:
  - {given: {category: II}, pass: [88.65 Hz, 91.35 Hz], fail: [88.64 Hz, 91.36 Hz]}
localizer.sdm:
  - {given: {installed: 2000-01-02}, pass: [30 %, 60 %], fail: 60.1 %}
  - {given: {installed: 2000-01-01}, skip: 70 %}
  - {inconclusive: 70 %}
# 0.015 DDM at 0.00145 DDM/m is 10.345 m, which is less than 10.5 m.
localizer.alignment.cat-1:
  - {given: {category: I}, pass: [10.34 m, -10.34 m], fail: [10.35 m, -10.35 m]}
  - {given: {category: I, nominal_sensitivity: 0.0012 DDM/m}, pass: 10.5 m, fail: 10.51 m}
localizer.centre-ddm.cat-3:
  - {given: {category: III, azimuth: 0 deg}, pass: 0.00435 DDM, fail: -0.0044 DDM}
localizer.sensitivity.cat-1:
  - {given: {category: I}, pass: [0.0012035 DDM/m, 0.0016965 DDM/m], fail: 0.0017 DDM/m}
localizer.clearance.inner:
  - {given: {azimuth: -10 deg}, pass: [0.18 DDM, -0.18 DDM], fail: 0.179 DDM}
  - {given: {azimuth: 2 deg}, skip: 0.1 DDM}
localizer.clearance.outer:
  - {given: {azimuth: 325 deg}, pass: [0.155 DDM, -150 uA], fail: 149 uA}
  - {inconclusive: 0.1 DDM, skip: 0.002 DDM}
localizer.ident-letters.sent:
  - {pass: [EN, IEN, IENT], fail: [E, ENTB, E1]}
localizer.ident-match:
  - {given: {ident: IEN}, pass: ien, fail: IEM}
localizer.keying.gap:
  - {pass: [0.9, 1.1], fail: [0.89, 1.11]}
localizer.monitor-power.dual:
  - {given: {two_frequency: yes, reduced_power_proven: no}, pass: 80 %, fail: 79 %}
  - {given: {two_frequency: yes}, inconclusive: 60 %, fail: 49 %}
localizer.continuity.level-4:
  - {given: {service_level: 4}, pass: 0.9999981, fail: 0.999998}
