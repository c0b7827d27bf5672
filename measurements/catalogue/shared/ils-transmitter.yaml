parameters:
  carrier_frequency:
    help: On a two-frequency system, the frequency midway between the two carriers.
  carrier_separation:
    title: Separation between the two carriers
    unit: kHz
    usual: [0.1, 200]
    labels: [frequency separation, carrier separation, carrier spacing, frequency difference,
      course clearance frequency difference, course clearance frequency separation]
  depth_90:
    title: 90 Hz modulation depth
    unit: "%"
    usual: [1, 100]
    labels: [mod depth 90 Hz, modulation depth 90 Hz, 90 Hz depth, depth 90 Hz, 90 Hz mod depth,
      m90, 90 Hz modulation, 90 Hz am depth, 90 Hz tone modulation depth]
  depth_150:
    title: 150 Hz modulation depth
    unit: "%"
    usual: [1, 100]
    labels: [mod depth 150 Hz, modulation depth 150 Hz, 150 Hz depth, depth 150 Hz,
      150 Hz mod depth, m150, 150 Hz modulation, 150 Hz am depth, 150 Hz tone modulation depth]
  sdm:
    title: Sum of the modulation depths
    unit: "%"
    usual: [1, 200]
    labels: [modulation sum, sum of depths of modulation, sum of modulation depth, course sdm,
      csb sdm, course line sdm, centre line sdm]
  ddm:
    title: Difference in depth of modulation
    unit: DDM
    signed: yes
    maximum: 1
    usual: [-1, 1]
    help: The 90 Hz depth minus the 150 Hz depth.
    labels: [ddm 90-150, clearance, clearance ddm, course ddm, course line ddm, centre line ddm,
      centreline ddm, path ddm, modulation balance]
  tone_90:
    title: 90 Hz tone frequency
    unit: Hz
    usual: [10, 1000]
    labels: [90 Hz frequency, frequency 90 Hz, 90 Hz tone, freq 90, 90 Hz modulation frequency]
  tone_150:
    title: 150 Hz tone frequency
    unit: Hz
    usual: [10, 1000]
    labels: [150 Hz frequency, frequency 150 Hz, 150 Hz tone, freq 150, 150 Hz modulation frequency]
  harmonics_90:
    title: Total harmonic content of the 90 Hz tone
    unit: "%"
    labels: [thd 90, thd 90 Hz, 90 Hz thd, 90 Hz harmonics, 90 Hz distortion,
      90 Hz harmonic content, 90 Hz harmonic distortion, 90 Hz total harmonic distortion]
  harmonics_150:
    title: Total harmonic content of the 150 Hz tone
    unit: "%"
    labels: [thd 150, thd 150 Hz, 150 Hz thd, 150 Hz harmonics, 150 Hz distortion,
      150 Hz harmonic content, 150 Hz harmonic distortion, 150 Hz total harmonic distortion]
  second_harmonic_90:
    title: Second harmonic of the 90 Hz tone
    unit: "%"
    labels: [k2 90 Hz, 90 Hz 2nd harmonic]
  hum_depth:
    title: Modulation by supply hum and other noise
    unit: "%"
    labels: [hum, hum modulation, unwanted modulation]
  phase_lock:
    title: Phase between the 90 Hz and 150 Hz tones
    unit: deg
    wraps: yes
    help: In degrees of the 150 Hz tone.
    labels: [phase 90 150, tone phase, 90 150 Hz phase, 90 150 Hz phase lock, 90 150 Hz phasing]
  carrier_phase_90:
    title: Phase between the 90 Hz tones of the two carriers
    unit: deg
    wraps: yes
    help: From the nominal phasing, where the system is not designed in phase.
  carrier_phase_150:
    title: Phase between the 150 Hz tones of the two carriers
    unit: deg
    wraps: yes
    help: From the nominal phasing, where the system is not designed in phase.
  bend:
    title: Bend about the mean course or path
    unit: DDM
    signed: yes
    maximum: 1
    usual: [-1, 1]
    labels: [bends, bend amplitude, structure, course structure, path structure]
  transmitter_fluctuation:
    title: Peak-to-peak fluctuation of guidance caused by the transmitter
    unit: DDM
    maximum: 2
    usual: [0, 1]
  coverage_distance: {title: Coverage distance, unit: km, usual: [1, 500], labels: [usable distance]}
  coverage_upper_angle: {title: Highest elevation covered, unit: deg, maximum: 90}
  monitor_delay:
    title: Time radiating out of tolerance before the monitor acts
    unit: s
    usual: [0, 120]
    labels: [monitor time, shutdown time, shutdown delay, alarm delay, monitor shutdown time,
      time to shutdown, out of tolerance radiation time]
  monitor_power_alarm:
    title: Power at which the monitor acts, against normal
    unit: "%"
    usual: [1, 100]
    maximum: 100
    labels: [power alarm, rf power alarm, power reduction alarm]
  monitor_sensitivity_alarm:
    title: Change of displacement sensitivity at which the monitor acts
    unit: "%"
    signed: yes
  monitor_clearance_alarm:
    title: Clearance at which the monitor acts
    unit: DDM
    signed: yes
    maximum: 1
    usual: [-1, 1]
    labels: [clearance alarm]
  integrity: {title: Probability of no false guidance in one landing, unit: 1, maximum: 1}
  continuity_15s: {title: Probability of keeping the signal for 15 s, unit: 1, maximum: 1}
  mtbo: {title: Mean time between outages, unit: h}
