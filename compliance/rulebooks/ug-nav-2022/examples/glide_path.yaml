glide_path.fly-down:
  - {given: {glide_angle: 3 deg}, pass: 5.25 deg, fail: 5.24 deg}
glide_path.nominal-angle.standard:
  - {given: {steep_approach: no}, pass: 3 deg, fail: [2.9 deg, 3.2 deg]}
  - {inconclusive: 3.2 deg, fail: 2.9 deg}
glide_path.angle.cat-1-2:
  - {given: {category: I, glide_angle: 3 deg}, pass: [2.775 deg, 3.225 deg], fail: [2.774 deg, 3.226 deg]}
  - {given: {category: I}, inconclusive: 3 deg}
glide_path.angle.cat-3:
  - {given: {category: III, glide_angle: 3 deg}, pass: [2.88 deg, 3.12 deg], fail: 3.121 deg}
glide_path.datum-height.cat-1:
  - {given: {category: I, runway_code: 4}, pass: [15 m, 18 m, 50 ft], fail: [14.9 m, 60 ft]}
  - {given: {category: I}, inconclusive: 13 m, fail: [11.9 m, 18.1 m]}
glide_path.channel:
  - {pass: [333.2 MHz, 329.15 MHz], fail: 332.2 MHz}
# 0.005 % of 330.2 MHz is 16 510 Hz.
glide_path.carrier.single:
  - {given: {frequency: 330.2 MHz, two_frequency: no}, pass: 330.21651 MHz, fail: 330.21652 MHz}
glide_path.coverage.lowest:
  - {given: {glide_angle: 3 deg}, pass: 1.35 deg, fail: 1.36 deg}
  - {given: {glide_angle: 3 deg, intercept_angle: 1.1 deg}, pass: 1.1 deg, fail: 1.2 deg}
  - {given: {glide_angle: 3 deg, intercept_angle: 0.5 deg}, pass: 0.9 deg, fail: 0.91 deg}
glide_path.field-strength:
  - {pass: 400 uV/m, fail: [399 uV/m, -95 dBW/m2]}
  - {given: {distance: 20 km}, skip: 300 uV/m}
glide_path.bends.cat-2-3.a-b:
  - {given: {category: II, distance: 4275 m}, pass: 0.029 DDM, fail: 0.0291 DDM}
glide_path.depth.150:
  - {given: {glide_angle: 3 deg, elevation: 3 deg}, pass: 42.5 %, fail: 42.6 %}
  - {given: {glide_angle: 3 deg, elevation: 2 deg}, skip: 55 %}
glide_path.half-sector-above.cat-2:
  - {given: {category: II, glide_angle: 3 deg}, pass: [0.21 deg, 0.42 deg], fail: [0.209 deg, 0.421 deg]}
glide_path.half-sector-below.cat-1-tight:
  - {given: {category: I, glide_angle: 3 deg}, pass: [0.3 deg, 0.42 deg], fail: 0.29 deg}
glide_path.clearance:
  - {given: {glide_angle: 3 deg, elevation: 1.35 deg}, pass: -0.22 DDM, fail: -0.21 DDM}
  - {given: {glide_angle: 3 deg, clearance_angle: 2 deg, elevation: 1.6 deg}, fail: -0.21 DDM}
  - {given: {glide_angle: 3 deg, clearance_angle: 1.2 deg, elevation: 1.35 deg}, skip: -0.21 DDM}
glide_path.sensitivity.cat-2:
  - {given: {category: II, nominal_sensitivity: 0.25 DDM/deg}, pass: [0.2 DDM/deg, 0.3 DDM/deg], fail: 0.301 DDM/deg}
glide_path.monitor-angle:
  - {given: {glide_angle: 3 deg}, pass: [-0.225 deg, 0.3 deg], fail: [-0.226 deg, 0.301 deg]}
# The half sector is 0.36°. Sensitivity down by a quarter widens it 0.12°; 0.0375 θ is 0.1125°.
glide_path.monitor-half-sector:
  - given: {category: I, glide_angle: 3 deg, nominal_sensitivity: 0.243055 DDM/deg}
    pass: [0.12 deg, -0.1125 deg]
    fail: [0.121 deg, -0.113 deg]
glide_path.monitor-lower-line:
  - {given: {glide_angle: 3 deg}, pass: 2.2425 deg, fail: 2.242 deg}
