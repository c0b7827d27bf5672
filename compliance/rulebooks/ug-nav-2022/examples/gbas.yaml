gbas.lateral.wide:
  - {pass: 28 km, fail: 27.9 km}
  - {given: {reduced_volume: yes}, skip: 20 km}
# 1.75 times 3° is below 7°; 1.75 times 5° is 8.75°.
gbas.vertical.upper-angle:
  - {given: {glide_angle: 3 deg}, pass: 7 deg, fail: 6.9 deg}
  - {given: {glide_angle: 5 deg}, pass: 8.75 deg, fail: 8.7 deg}
# Of 3°, 0.45 is 1.35° and 0.30 is 0.9°.
gbas.vertical.lower-angle:
  - {given: {glide_angle: 3 deg}, pass: 1.35 deg, fail: 1.36 deg}
  - {given: {glide_angle: 3 deg, intercept_angle: 1.1 deg}, pass: 1.1 deg, fail: 1.11 deg}
  - {given: {glide_angle: 3 deg, intercept_angle: 0.5 deg}, pass: 0.9 deg, fail: 0.91 deg}
gbas.vertical.floor:
  - {given: {decision_height: 200 ft}, pass: 100 ft, fail: 101 ft}
  - {given: {decision_height: 0 m}, pass: 3.7 m, fail: 3.8 m}
gbas.runway.floor:
  - {given: {autoland: yes}, pass: 3.7 m, fail: 3.8 m}
  - {given: {autoland: no}, skip: 10 m}
gbas.band.step:
  - {pass: [108.025 MHz, 113.075 MHz], fail: 113.08 MHz}
gbas.field-strength.near:
  - {pass: [215 uV/m, -99 dBW/m2], fail: 214 uV/m}
  - {given: {distance: 28 km, azimuth: -35 deg, height: 3000 m}, fail: 214 uV/m}
  - {given: {distance: 20 km, azimuth: 36 deg}, skip: 100 uV/m}
  - {given: {height: 3001 m}, skip: 100 uV/m}
  - {given: {decision_height: 60 m, height: 29 m}, skip: 100 uV/m}
  - {given: {glide_angle: 3 deg, elevation: 1.35 deg}, fail: 214 uV/m}
  - {given: {glide_angle: 3 deg, elevation: 1.3 deg}, skip: 100 uV/m}
gbas.field-strength.far:
  - {given: {distance: 37 km, azimuth: 10 deg}, pass: 215 uV/m, fail: 214 uV/m}
  - {given: {distance: 30 km, azimuth: 11 deg}, skip: 100 uV/m}
  - {given: {distance: 37.1 km}, skip: 100 uV/m}
gbas.greatest-field-strength.near:
  - {pass: 0.879 V/m, fail: 0.88 V/m}
  - {given: {location: runway}, skip: 1 V/m}
gbas.vertical-field-strength.near:
  - {given: {polarisation: elliptical}, pass: [136 uV/m, 0.555 V/m], fail: [135 uV/m, 0.556 V/m]}
  - {given: {polarisation: horizontal}, skip: 10 uV/m}
gbas.runway-field-strength.low:
  - {given: {autoland: yes, location: runway, height: 12 ft}, pass: 215 uV/m, fail: 214 uV/m}
  - {given: {autoland: yes, location: runway, height: 36 ft}, skip: 214 uV/m}
gbas.runway-field-strength.high:
  - {given: {autoland: yes, location: runway, height: 36 ft}, pass: 650 uV/m, fail: 649 uV/m}
  - {given: {autoland: yes, location: runway, height: 35 ft}, skip: 300 uV/m}
  - {given: {autoland: yes, location: runway}, inconclusive: 300 uV/m}
  - {given: {autoland: yes, height: 20 m}, skip: 300 uV/m}
gbas.runway-field-strength.vertical:
  - {given: {autoland: yes, polarisation: elliptical, location: runway}, pass: 136 uV/m, fail: [135 uV/m, 0.556 V/m]}
  - {given: {autoland: yes, polarisation: elliptical, location: runway, height: 3 m}, skip: 100 uV/m}
# The 3rd channel lies halfway from the 2nd to the 4th, and the 12th from the 8th to the 16th.
gbas.adjacent-channel.relative:
  - {given: {adjacent_channel: 1}, pass: -40 dBc, fail: -39.9 dBc}
  - {given: {adjacent_channel: -3}, pass: -69.5 dBc, fail: -69.4 dBc}
  - {given: {adjacent_channel: 12}, pass: -95 dBc, fail: -94.9 dBc}
  - {given: {adjacent_channel: 48}, pass: -109 dBc, fail: -108.9 dBc}
  - {given: {adjacent_channel: 100}, pass: -115 dBc, fail: -114.9 dBc}
  - {given: {adjacent_channel: 0}, skip: 0 dBc}
  - {pass: -115 dBc, inconclusive: -80 dBc, fail: -39 dBc}
gbas.adjacent-channel.absolute:
  - {given: {authorised_power: 151 W, adjacent_channel: 1}, pass: 12 dBm, fail: 12.1 dBm}
  - {given: {authorised_power: 151 W, adjacent_channel: 3}, pass: -17.5 dBm, fail: -17.4 dBm}
  - {given: {authorised_power: 151 W, adjacent_channel: 12}, pass: -43 dBm, fail: -42.9 dBm}
  - {given: {authorised_power: 151 W, adjacent_channel: 48}, pass: -57 dBm, fail: -56.9 dBm}
  - {given: {authorised_power: 151 W, adjacent_channel: 76}, pass: -63 dBm, fail: -62.9 dBm}
  - {given: {authorised_power: 150 W, adjacent_channel: 1}, skip: 13 dBm}
gbas.emission-level.lf:
  - {given: {emission_frequency: 100 kHz}, pass: -93 dBc, fail: -92.9 dBc}
  - {given: {emission_frequency: 151 kHz}, skip: -92 dBc}
# Frequencies that the table does not list lie halfway between two that it does.
gbas.emission-level.below:
  - {given: {emission_frequency: 50 MHz}, pass: -115 dBc, fail: -114.9 dBc}
  - {given: {emission_frequency: 106.825 MHz}, pass: -109 dBc, fail: -108.9 dBc}
  - {given: {emission_frequency: 107.725 MHz}, pass: -95.01 dBc, fail: -94.99 dBc}
  - {given: {emission_frequency: 107.975 MHz}, pass: -65 dBc, fail: -64.9 dBc}
  - {given: {emission_frequency: 108 MHz}, skip: -50 dBc}
gbas.emission-level.above:
  - {given: {emission_frequency: 118 MHz}, pass: -65 dBc, fail: -64.9 dBc}
  - {given: {emission_frequency: 118.1 MHz}, pass: -81.26 dBc, fail: -81.24 dBc}
  - {given: {emission_frequency: 118.55 MHz}, pass: -103.26 dBc, fail: -103.24 dBc}
  - {given: {emission_frequency: 1.7 GHz}, pass: -115 dBc, fail: -114.9 dBc}
gbas.emission-power.below-100khz:
  - {given: {authorised_power: 200 W, emission_frequency: 60 MHz}, pass: -57 dBm, fail: -56.9 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 106.825 MHz}, pass: -51.01 dBm, fail: -50.99 dBm}
  - {given: {authorised_power: 150 W, emission_frequency: 60 MHz}, skip: -50 dBm}
# -47 dBm in 100 kHz is -57 dBm in 10 kHz; halfway from there to -53.5 dBm is -55.25 dBm.
gbas.emission-power.below-10khz:
  - {given: {authorised_power: 200 W, emission_frequency: 107.425 MHz}, pass: -55.26 dBm, fail: -55.24 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 107.625 MHz}, pass: -53.5 dBm, fail: -53.4 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 107.825 MHz}, pass: -40.5 dBm, fail: -40.4 dBm}
# -40.5 dBm in 10 kHz is -50.5 dBm in 1 kHz; halfway from there to -36 dBm is -43.25 dBm.
gbas.emission-power.below-1khz:
  - {given: {authorised_power: 200 W, emission_frequency: 107.875 MHz}, pass: -43.26 dBm, fail: -43.24 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 107.975 MHz}, pass: -27 dBm, fail: -26.9 dBm}
gbas.emission-power.above-1khz:
  - {given: {authorised_power: 200 W, emission_frequency: 118.0125 MHz}, pass: -33 dBm, fail: -32.9 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 118.1 MHz}, pass: -43.26 dBm, fail: -43.24 dBm}
gbas.emission-power.above-10khz:
  - {given: {authorised_power: 200 W, emission_frequency: 118.25 MHz}, pass: -47.01 dBm, fail: -46.99 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 118.55 MHz}, pass: -55.26 dBm, fail: -55.24 dBm}
gbas.emission-power.above-100khz:
  - {given: {authorised_power: 200 W, emission_frequency: 118.75 MHz}, pass: -47 dBm, fail: -46.9 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 119.7 MHz}, pass: -56.01 dBm, fail: -55.99 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 500 MHz}, pass: -57 dBm, fail: -56.9 dBm}
gbas.emission-power.l-band:
  - {given: {authorised_power: 200 W, emission_frequency: 1575.42 MHz}, pass: -47 dBm, fail: -46.9 dBm}
  - {given: {authorised_power: 200 W, emission_frequency: 1.8 GHz}, skip: -40 dBm}
