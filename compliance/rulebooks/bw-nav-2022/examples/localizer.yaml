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
localizer.carrier-separation:
  - {given: {two_frequency: yes}, pass: [5 kHz, 14 kHz], fail: [4.99 kHz, 14.01 kHz]}
  - {given: {two_frequency: no}, skip: 4 kHz}
localizer.polarisation.cat-2:
  - {given: {category: II}, pass: -0.008 DDM, fail: 0.0081 DDM}
  - {given: {category: I}, skip: 0.0081 DDM}
localizer.fluctuation:
  - {given: {category: III}, pass: 0.005 DDM, fail: 0.0051 DDM}
  - {given: {category: II}, skip: 0.0051 DDM}

localizer.coverage.front:
  - {given: {azimuth: 10 deg}, pass: 46.3 km, fail: 46.2 km}
  # This text allows no reduced coverage.
  - {given: {reduced_coverage: yes, azimuth: 0 deg}, fail: 33.3 km}
localizer.coverage.side:
  - {given: {azimuth: -35 deg}, pass: 31.5 km, fail: 31.4 km}
  - {given: {azimuth: 10 deg}, skip: 20 km}
localizer.coverage.wide:
  - {given: {azimuth: 36 deg}, pass: 18.5 km, fail: 18.4 km}
  - {given: {wide_coverage: no, azimuth: 36 deg}, skip: 5 km}
localizer.field-strength:
  - {pass: [40 uV/m, -113 dBW/m2], fail: [39.9 uV/m, -115 dBW/m2]}
  - {given: {azimuth: 10 deg, distance: 46.3 km, elevation: 7 deg}, fail: 39.9 uV/m}
  - {given: {distance: 46.4 km}, skip: 39.9 uV/m}
  - {given: {distance: 43.4 km, runway_length: 3000 m}, skip: 39.9 uV/m}
  - {given: {elevation: 7.1 deg}, skip: 39.9 uV/m}
localizer.side-field.side:
  - {given: {azimuth: -35 deg, distance: 31.5 km}, pass: 40 uV/m, fail: 39.9 uV/m}
  - {given: {azimuth: -35 deg, distance: 31.6 km}, skip: 39.9 uV/m}
localizer.side-field.wide:
  - {given: {azimuth: 36 deg, distance: 18.5 km, wide_coverage: yes}, pass: 40 uV/m, fail: 39.9 uV/m}
  - {given: {azimuth: 36 deg, wide_coverage: no}, skip: 39.9 uV/m}
  - {given: {azimuth: 36 deg}, inconclusive: 39.9 uV/m}
# With a 15 m datum and a 3° path, the path is 60 m high 859 m out, and 6 m high 172 m in.
localizer.approach-field.cat-1:
  - {given: {category: I, azimuth: 0 deg, distance: 860 m}, pass: 90 uV/m, fail: 89 uV/m}
  - {given: {category: I, azimuth: 0 deg, distance: 855 m}, skip: 89 uV/m}
  - {given: {category: I, azimuth: 8 deg, distance: 5 km}, skip: 89 uV/m}
  - {given: {category: I}, inconclusive: 89 uV/m}
localizer.approach-field.cat-2:
  - {given: {category: II, azimuth: 0 deg, distance: 18.5 km}, pass: 100 uV/m, fail: 99 uV/m}
  - {given: {category: II, azimuth: 0 deg, distance: 18.6 km}, skip: 99 uV/m}
localizer.approach-field.cat-2-low:
  - {given: {category: II, azimuth: 0 deg, distance: 0 m}, pass: 200 uV/m, fail: 199 uV/m}
localizer.approach-field.cat-3-low:
  - {given: {category: III, azimuth: 0 deg, distance: -172 m}, pass: 200 uV/m, fail: 199 uV/m}
localizer.approach-field.cat-3-runway:
  - {given: {category: III, azimuth: 0 deg, distance: -1000 m}, pass: 100 uV/m, fail: 99 uV/m}
localizer.carrier-ratio.cat-3:
  - {given: {category: III, two_frequency: yes}, pass: 16 dB, fail: 15.9 dB}
  - {given: {category: III, two_frequency: yes, course_width: 4 deg, azimuth: 2.1 deg}, skip: 15.9 dB}

# Midway between points A and B is 4275 m.
localizer.bends.cat-1.a-b:
  - {given: {category: I, distance: 4275 m}, pass: [0.023 DDM, -0.023 DDM], fail: 0.0231 DDM}
  - {given: {category: I, distance: 7500 m}, pass: 0.031 DDM, fail: [0.032 DDM, 0.3 DDM]}
localizer.bends.cat-1.b-c:
  - {given: {category: I, distance: 290 m}, pass: 0.015 DDM, fail: 0.0151 DDM}
  - {given: {category: I, distance: 280 m}, skip: 0.0151 DDM}
localizer.bends.cat-2-3.a-b:
  - {given: {category: II, distance: 4275 m}, pass: 0.018 DDM, fail: -0.0181 DDM}
localizer.bends.cat-2-3.datum-d:
  - {given: {category: III, distance: -900 m}, pass: 0.005 DDM, fail: 0.0051 DDM}
  - {given: {category: II, distance: -900 m}, skip: 0.0051 DDM}
# On a 3000 m runway E is 2400 m in, and midway from D is 1650 m.
localizer.bends.cat-2-3.d-e:
  - {given: {category: III, runway_length: 3000 m, distance: -1650 m}, pass: 0.0075 DDM, fail: 0.0076 DDM}
  - {given: {category: III, runway_length: 3000 m, distance: -2500 m}, skip: 0.02 DDM}

localizer.nominal-depth.150:
  - {given: {azimuth: 0 deg}, pass: [18 %, 22 %], fail: [17.99 %, 22.01 %]}
  - {given: {azimuth: 1 deg}, skip: 23 %}
localizer.depth.90:
  - {pass: [18 %, 22 %], fail: [17.99 %, 22.01 %]}
  - {given: {azimuth: 10 deg}, skip: 30 %}
localizer.tone-90.cat-2:
  - {given: {category: II}, pass: [88.65 Hz, 91.35 Hz], fail: [88.64 Hz, 91.36 Hz]}
  - {given: {category: I}, skip: 91.36 Hz}
localizer.tone-150.cat-3:
  - {given: {category: III}, pass: [148.5 Hz, 151.5 Hz], fail: [148.49 Hz, 151.51 Hz]}
  - {given: {category: II}, skip: 151.51 Hz}
localizer.second-harmonic-90:
  - {given: {category: III}, pass: 5 %, fail: 5.1 %}
  - {given: {category: II}, skip: 5.1 %}
localizer.hum.beating:
  - {given: {category: III}, pass: 0.05 %, fail: 0.051 %}
  - {given: {category: II}, skip: 0.051 %}
localizer.phase-lock.cat-3:
  - {given: {category: III}, pass: [10 deg, 350 deg], fail: 10.1 deg}
  - {given: {category: III, course_width: 4 deg, azimuth: 1 deg}, fail: 10.1 deg}
  - {given: {category: III, course_width: 4 deg, azimuth: 1.1 deg}, skip: 10.1 deg}
localizer.carrier-phase-90.cat-1-2:
  - {given: {category: II, two_frequency: yes}, pass: -20 deg, fail: 20.1 deg}
  - {given: {category: II, two_frequency: no}, skip: 20.1 deg}
localizer.carrier-phase-150.cat-3:
  - {given: {category: III, two_frequency: yes}, pass: 10 deg, fail: -10.1 deg}
  - {given: {category: II, two_frequency: yes}, skip: 10.1 deg}
localizer.general-sdm.floor:
  - {given: {installed: 1995-01-01}, pass: [30 %, 40 %], fail: 29.9 %}
localizer.sdm:
  - {given: {installed: 2000-01-02}, pass: 60 %, fail: 60.1 %}
  - {given: {installed: 2000-01-01}, skip: 70 %}
localizer.sdm-floor:
  - {given: {installed: 2000-01-02}, pass: 30 %, fail: 29.9 %}
  - {given: {installed: 2000-01-01}, skip: 29.9 %}
localizer.voice-sdm.front:
  - {given: {voice: yes, azimuth: -10 deg}, pass: 65 %, fail: 65.1 %}
  - {given: {voice: yes, azimuth: 10.1 deg}, skip: 65.1 %}

# 0.015 DDM at 0.00145 DDM/m is 10.345 m, which is less than 10.5 m.
localizer.alignment.cat-1:
  - {given: {category: I}, pass: [10.34 m, -10.34 m], fail: [10.35 m, -10.35 m]}
  - {given: {category: I, nominal_sensitivity: 0.0012 DDM/m}, pass: 10.5 m, fail: 10.51 m}
localizer.alignment.cat-2:
  - {given: {category: II}, pass: -7.5 m, fail: 7.51 m}
  - {given: {category: I}, skip: 7.51 m}
localizer.centre-ddm.cat-1:
  - {given: {category: I, azimuth: 0 deg}, pass: -0.015 DDM, fail: 0.0151 DDM}
  - {given: {category: I, azimuth: 0 deg, nominal_sensitivity: 0.0012 DDM/m}, pass: 0.0126 DDM, fail: 0.0127 DDM}
  - {given: {category: I, azimuth: 0 deg, distance: 5 km}, skip: 0.02 DDM}
localizer.centre-ddm.cat-2:
  - {given: {category: II, azimuth: 0 deg}, pass: 0.010875 DDM, fail: -0.0109 DDM}
localizer.centre-ddm.cat-3:
  - {given: {category: III, azimuth: 0 deg}, pass: 0.00435 DDM, fail: -0.0044 DDM}
localizer.nominal-sensitivity.cat-1:
  - {given: {category: I}, pass: 0.00145 DDM/m, fail: 0.0014 DDM/m}
localizer.nominal-sensitivity.cat-2-3:
  - {given: {category: II}, pass: [0.00145 DDM/m, 0.00044 DDM/ft], fail: [0.00144 DDM/m, 0.00146 DDM/m]}
  - {given: {category: I}, skip: 0.0014 DDM/m}
localizer.sector-angle.measured:
  - {given: {category: I, runway_code: 2}, pass: 6 deg, fail: 6.01 deg}
  - {given: {category: I, runway_code: 3}, skip: 6.01 deg}
localizer.sensitivity.cat-1:
  - {given: {category: I}, pass: [0.0012035 DDM/m, 0.0016965 DDM/m], fail: [0.0012 DDM/m, 0.0017 DDM/m]}
  - {given: {category: I, nominal_sensitivity: 0.0012 DDM/m}, pass: 0.001404 DDM/m, fail: 0.001405 DDM/m}
localizer.sensitivity.cat-3:
  - {given: {category: III}, pass: [0.001305 DDM/m, 0.001595 DDM/m], fail: 0.001596 DDM/m}
  - {given: {category: II}, skip: 0.001596 DDM/m}
localizer.clearance.inner:
  - {given: {azimuth: -10 deg}, pass: [0.18 DDM, -0.18 DDM], fail: 0.179 DDM}
  - {given: {azimuth: 2 deg}, skip: 0.1 DDM}
localizer.clearance.outer:
  - {given: {azimuth: 325 deg}, pass: [0.155 DDM, -150 uA], fail: 149 uA}
  - {inconclusive: 0.1 DDM, skip: 0.002 DDM}
localizer.clearance.wide:
  - {given: {azimuth: 36 deg, wide_coverage: yes}, pass: 0.155 DDM, fail: 0.154 DDM}
  - {given: {azimuth: 36 deg, wide_coverage: no}, skip: 0.154 DDM}
  - {given: {azimuth: 180 deg, wide_coverage: yes}, skip: 0.05 DDM}

localizer.voice.depth:
  - {given: {voice: yes}, pass: 50 %, fail: 50.1 %}
  - {given: {voice: no}, skip: 50.1 %}
localizer.ident-depth:
  - {given: {voice: no}, pass: [5 %, 15 %], fail: [4.9 %, 15.1 %]}
  - {given: {voice: yes}, skip: 4.9 %}
localizer.ident-ratio:
  - {given: {voice: yes}, pass: 9.4, fail: 9.6}
  - {given: {voice: no}, skip: 9.6}
localizer.ident-letters.sent:
  - {pass: [EN, IEN, IENT], fail: [E, ENTB, E1]}
localizer.ident-letters.assigned:
  - {pass: [AB, ABC, IABC], fail: [A, TABC, IABCD]}
localizer.ident-match:
  - {given: {ident: IEN}, pass: ien, fail: IEM}
  - {skip: IEM}
localizer.keying.gap:
  - {pass: [0.9, 1.1], fail: [0.89, 1.11]}

localizer.monitor-course.cat-1:
  - {given: {category: I}, pass: -10.34 m, fail: 10.35 m}
  - {given: {category: I, nominal_sensitivity: 0.0012 DDM/m}, pass: 10.5 m, fail: 10.51 m}
  - {given: {category: II}, skip: 10.35 m}
localizer.monitor-power.dual:
  - {given: {two_frequency: yes, reduced_power_proven: no}, pass: 80 %, fail: 79 %}
  - {given: {two_frequency: yes}, inconclusive: 60 %, fail: 49 %}
localizer.monitor-clearance:
  - {given: {two_frequency: yes}, pass: -0.155 DDM, fail: 0.154 DDM}
  - {given: {two_frequency: no}, skip: 0.154 DDM}
localizer.monitor-delay.cat-2:
  - {given: {category: II}, pass: 5 s, fail: 5.1 s}
  - {given: {category: I}, skip: 5.1 s}
localizer.integrity.level-2:
  - {given: {category: I}, pass: 0.9999999, fail: 0.99999989}
localizer.integrity.level-3:
  - {given: {category: II}, pass: 0.9999999995, fail: 0.9999999994}
  - {given: {category: I}, skip: 0.9999999994}
localizer.continuity.cat-3a:
  - {given: {category: III, full_category_3: no}, pass: 0.9999981, fail: 0.999998}
  - {given: {category: III, full_category_3: yes}, skip: 0.999998}
localizer.continuity.level-4:
  - {given: {category: III, full_category_3: yes}, pass: 0.9999981, fail: 0.999998}
localizer.mtbo.level-4:
  - {given: {category: III, full_category_3: yes}, pass: 4000 h, fail: 3999 h}
  - {given: {category: III}, inconclusive: 3999 h, fail: 1999 h}
