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
  carrier_frequency: {title: Carrier frequency, unit: MHz, usual: [500, 5000], labels: [frequency]}
  range_error_95: {title: "Global average range error over all ages of data, 95th percentile", unit: m, labels: [ure 95]}
  range_rate_error_95: {title: "Global average range rate error, 95th percentile", unit: m/s, labels: [urre 95]}
  range_acceleration_error_95: {title: "Global average range acceleration error, 95th percentile", unit: m/s2, labels: [urae 95]}
  worst_reliability: {title: Reliability at the worst single point, unit: "%", maximum: 100, usual: [2, 100]}
  major_failure_probability: {title: Probability of a major service failure in one hour, unit: 1, maximum: 1}
  outage_probability: {title: Probability of an unscheduled loss of a slot in one hour, unit: 1, maximum: 1}
  spurious_level: {title: In-band spurious emission against the unmodulated carrier, unit: dBc, labels: [spurious emissions]}
  iodc_reuse_time: {title: Time before an IODC value is sent again, unit: days}
  iode_reuse_time: {title: Time before an IODE value is sent again, unit: h, usual: [0, 1000]}
  almanac_reference_time: {title: Almanac reference time within the week, unit: s, labels: [toa]}
  almanac_lead: {title: Time from an almanac's first transmission to its reference time, unit: h}
  almanac_age: {title: GPS time less the almanac reference time, unit: days, signed: yes}
  almanac_update_interval: {title: Time between almanac updates, unit: days}
  leap_second_weeks: {title: Weeks between now and the announced leap second, unit: weeks, signed: yes}
  utc_offset: {title: "GPS time less UTC, leap seconds removed", unit: us, signed: yes}
