include: [place, transmitter, morse, voice]
contexts:
  location:
    title: Location
    choices: [ground, air]
    synonyms: {flight: air, airborne: air, in flight: air, flight check: air, ground check: ground}
    labels: [mode]
    help: Where it is not given, an elevation above zero means air, and any other means ground.
parameters:
  carrier_frequency: {usual: [50, 500]}
  bearing: {title: Radial, unit: deg, wraps: yes}
  bearing_error:
    title: Bearing error
    unit: deg
    wraps: yes
    labels: [radial error, azimuth error, station error, bearing deviation, azimuth deviation]
  depth_30:
    title: 30 Hz modulation depth
    unit: "%"
    usual: [1, 100]
    labels: [mod depth 30 Hz, modulation depth 30 Hz, 30 Hz depth, 30 Hz am depth, depth 30 Hz,
      30 Hz am, 30 Hz modulation, 30 Hz am modulation depth]
  depth_9960:
    title: 9960 Hz modulation depth
    unit: "%"
    usual: [1, 100]
    labels: [mod depth 9960 Hz, modulation depth 9960 Hz, 9960 Hz depth, subcarrier depth,
      depth 9960 Hz, 9960 Hz modulation, subcarrier modulation depth, 9960 Hz subcarrier depth,
      9960 Hz subcarrier modulation depth]
  tone_30:
    title: 30 Hz signal frequency
    unit: Hz
    usual: [3, 300]
    labels: [30 Hz frequency, frequency 30 Hz, 30 Hz tone, 30 Hz am frequency, 30 Hz fm frequency,
      30 Hz modulation frequency, 30 Hz reference frequency, 30 Hz variable frequency]
  subcarrier_frequency:
    title: Subcarrier centre frequency
    unit: Hz
    usual: [1000, 50000]
    labels: [9960 Hz frequency, frequency 9960 Hz, 9960 Hz subcarrier frequency]
  deviation_ratio:
    title: Subcarrier deviation ratio
    unit: 1
    usual: [1, 100]
    labels: [fm index, modulation index, fm deviation ratio, fm modulation index, 30 Hz fm index]
  subcarrier_am: {title: Amplitude modulation of the subcarrier, unit: "%"}
  subcarrier_harmonic_2: {title: Second harmonic against the subcarrier, unit: dB}
  subcarrier_harmonic_3: {title: Third harmonic against the subcarrier, unit: dB}
  subcarrier_harmonic_4: {title: Strongest higher harmonic against the subcarrier, unit: dB}
  coverage_upper_angle: {title: Highest elevation covered, unit: deg, maximum: 90}
  monitor_bearing_alarm:
    title: Bearing change at which the monitor acts
    unit: deg
    wraps: yes
    labels: [bearing alarm, azimuth alarm, bearing shift alarm]
  monitor_modulation_alarm:
    title: Fall in modulation at which the monitor acts
    unit: "%"
    maximum: 100
    labels: [modulation alarm]
