parameters:
  samples_per_bit: {title: Amplitude samples used for each bit, unit: 1}
  weak_signal_reception: {title: Share of messages received at -87 dBm, unit: "%", maximum: 100, usual: [1, 100]}
  report_delay:
    title: Delay from squitter to ADS-B report
    unit: s
    usual: [0, 10]
    labels: [report latency, processing delay]
  tisb_position_delay: {title: Delay from TIS-B position message to report, unit: s, usual: [0, 10]}
  tisb_velocity_delay: {title: Delay from TIS-B velocity message to report, unit: s, usual: [0, 10]}
  time_range: {title: Span of the report time before it rolls over, unit: s}
  time_resolution: {title: Resolution of the report time, unit: s, usual: [0, 1], labels: [timestamp resolution]}
  clock_cycle: {title: Cycle of the internal clock, unit: ms, labels: [clock tick]}
