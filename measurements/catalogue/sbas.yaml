contexts:
  elevation: {title: Elevation of the satellite, unit: deg, signed: yes, maximum: 90, labels: [elevation angle]}
  off_boresight: {title: Angle from the satellite antenna's boresight, unit: deg, signed: yes, maximum: 180}
parameters:
  carrier_frequency: {title: Carrier frequency, unit: MHz, usual: [500, 5000], labels: [frequency]}
  range_error_95: {title: "Range error without atmospheric effects, 95th percentile", unit: m, labels: [ure 95]}
  range_rate_error: {title: Range rate error, unit: m/s, signed: yes}
  range_acceleration_error: {title: Range acceleration error, unit: m/s2, signed: yes}
  gross_error_probability: {title: Probability of a gross range error in one hour, unit: 1, maximum: 1}
  outage_probability: {title: Probability of an unscheduled ranging outage in one hour, unit: 1, maximum: 1}
  power_in_band: {title: Share of the broadcast power in the band about L1, unit: "%", maximum: 100, usual: [2, 100]}
  signal_bandwidth: {title: Bandwidth of the transmitted signal, unit: MHz, usual: [0.1, 100], labels: [bandwidth]}
  received_power:
    title: Power received near the ground by a 3 dBi linear antenna
    unit: dBW
    usual: [-200, -140]
    labels: [received power, signal power]
  reference_antenna_power: {title: Power received near the ground by the minimum-gain antenna, unit: dBW, usual: [-200, -140]}
  isotropic_antenna_power: {title: Power received near the ground by a 0 dBic antenna, unit: dBW, usual: [-200, -140]}
  ellipticity: {title: Ellipticity of the polarisation, unit: dB, labels: [axial ratio]}
  network_time_offset: {title: SBAS network time less GPS time, unit: ns, signed: yes, labels: [snt offset]}
  carrier_stability: {title: Allan deviation of the carrier over 1 to 10 s, unit: 1, labels: [allan deviation]}
  phase_jitter: {title: "Carrier tracking error in a 10 Hz loop, one sigma", unit: rad, labels: [phase noise]}
  spurious_level: {title: Spurious emission against the unmodulated carrier, unit: dBc, labels: [spurious emissions]}
  code_carrier_frequency_difference: {title: "Short-term fractional frequency difference of code and carrier, one sigma", unit: 1}
  code_carrier_divergence: {title: "Long-term divergence of code and carrier in carrier cycles, one sigma", unit: 1, synonyms: {cycles: 1}}
  correlation_loss: {title: Correlation loss, unit: dB}
  code_phase_offset: {title: Uncorrected code phase against network time, unit: us, signed: yes}
