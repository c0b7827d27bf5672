include: [place, transmitter, ils-transmitter, morse, voice]
parameters:
  carrier_frequency: {usual: [50, 500]}
  ddm: {synonyms: &deflection {uA: uA(LOC)}}
  bend: {synonyms: *deflection}
  transmitter_fluctuation: {synonyms: *deflection}
  monitor_clearance_alarm: {synonyms: *deflection}
  polarisation_error:
    title: Guidance error from vertical polarisation in a roll
    unit: DDM
    signed: yes
    maximum: 1
    usual: [-1, 1]
    synonyms: *deflection
    labels: [polarization error, polarisation, polarization]
  course_alignment:
    title: Displacement of the mean course line at the reference datum
    unit: m
    signed: yes
    labels: [alignment, course displacement]
  displacement_sensitivity:
    title: Displacement sensitivity
    unit: DDM/m
    usual: [0.0001, 0.01]
    synonyms: {uA/m: uA(LOC)/m}
  course_sector_angle:
    title: Course sector angle
    unit: deg
    usual: [1, 30]
    labels: [course width, sector width, course sector width, course width angle]
  coverage_floor:
    title: Lowest height above the threshold with a usable signal at full range
    unit: m
  carrier_ratio:
    title: Course carrier over clearance carrier in the front course sector
    unit: dB
    labels: [course clearance ratio]
  intermodulating_hum_depth:
    title: Modulation by noise that can beat with the navigation tones
    unit: "%"
  voice_ident_ratio: {title: Peak voice depth over identification depth, unit: 1}
  total_depth:
    title: Sum of voice, navigation and identification modulation
    unit: "%"
    usual: [1, 200]
  monitor_course_alarm:
    title: Course shift at which the monitor acts
    unit: m
    signed: yes
    labels: [course alarm, alignment alarm, course shift alarm, course line alarm]
  continuity_30s: {title: Probability of keeping the signal for 30 s, unit: 1, maximum: 1}
