contexts:
  elevation: {title: Elevation of the satellite, unit: deg, signed: yes, maximum: 90, labels: [elevation angle]}
parameters:
  horizontal_error_95:
    title: Horizontal position error at one site, 95th percentile
    unit: m
    labels: [horizontal accuracy, worst site horizontal error, hpe 95]
  vertical_error_95:
    title: Vertical position error at one site, 95th percentile
    unit: m
    labels: [vertical accuracy, worst site vertical error, vpe 95]
  global_horizontal_error_95: {title: "Global average horizontal error, 95th percentile", unit: m}
  global_vertical_error_95: {title: "Global average vertical error, 95th percentile", unit: m}
  time_transfer_error_95: {title: "Time transfer error, 95th percentile", unit: ns, usual: [0.01, 100000]}
  range_error: {title: Range error of a satellite, unit: m, signed: yes, labels: [ure, user range error]}
  average_horizontal_availability: {title: Horizontal availability at an average location, unit: "%", maximum: 100, usual: [2, 100]}
  average_vertical_availability: {title: Vertical availability at an average location, unit: "%", maximum: 100, usual: [2, 100]}
  worst_horizontal_availability: {title: Horizontal availability at the worst location, unit: "%", maximum: 100, usual: [2, 100]}
  worst_vertical_availability: {title: Vertical availability at the worst location, unit: "%", maximum: 100, usual: [2, 100]}
  global_reliability: {title: Global average reliability, unit: "%", maximum: 100, usual: [2, 100]}
  coverage_altitude: {title: Altitude up to which the service extends, unit: km, usual: [100, 50000]}
  band_edge:
    title: Edge of the band that holds the signal power
    unit: MHz
    usual: [500, 5000]
    help: Give the lower and the upper edge as two readings.
  received_power:
    title: Power received near the ground by a 3 dBi linear antenna
    unit: dBW
    usual: [-200, -140]
    labels: [received power, signal power]
  phase_jitter: {title: "Carrier tracking error in a 10 Hz loop, one sigma", unit: rad, labels: [phase noise]}
  satellites_tracked: {title: Satellites that the receiver can track at once, unit: 1, labels: [tracking channels]}
  carrier_frequency:
    title: Carrier frequency
    unit: MHz
    usual: [500, 5000]
    labels: [frequency]
    help: With the Doppler shift removed.
  carrier_offset: {title: Carrier offset as a fraction of its nominal frequency, unit: 1, signed: yes}
  range_rate_error: {title: Range rate error of a satellite, unit: m/s, signed: yes, labels: [urre]}
  range_acceleration_error: {title: Range acceleration error of a satellite, unit: m/s2, signed: yes, labels: [urae]}
  range_error_rms: {title: "Range error over all satellites, rms", unit: m, labels: [ure rms]}
  major_failures: {title: Major service failures of the constellation in a year, unit: 1}
  phase_keying_error: {title: Error of the phase reversal, unit: rad, signed: yes}
  out_of_band_level: {title: Power outside the allocated band against the unmodulated carrier, unit: dBc, labels: [spurious emissions]}
  correlation_loss: {title: Correlation loss, unit: dB}
  message_misalignment: {title: Offset of message boundaries between satellites, unit: ms, signed: yes}
  adjacent_interference: {title: Interference from the next frequency channel against the least satellite power, unit: dBc}
  utc_offset: {title: "GLONASS time less UTC(SU), whole hours removed", unit: ms, signed: yes}
  utc_correction_error: {title: Error of the broadcast correction to UTC(SU), unit: us, signed: yes}
  clock_synchronisation: {title: "Error between the satellites' timescales, one sigma", unit: ns, usual: [0.01, 100000]}
  gps_time_correction: {title: "Broadcast correction to GPS time, one sigma", unit: ns, usual: [0.01, 100000]}
