include: [transmitter, mode_s_log]
contexts:
  mode:
    title: Interrogation mode
    choices: [A, C, A/C, S, A/C/S]
    synonyms:
      {mode a: A, 3/A: A, mode c: C, mode a/c: A/C, atcrbs: A/C, mode s: S, mode a/c/s: A/C/S, intermode: A/C/S}
    help: A/C/S is the intermode all-call. A pulse shape with no mode is taken as Mode A or C.
  expected_flight_id:
    title: Expected flight identification
    type: code
    help: As in the flight plan or as directed by ATC; with neither, the registration mark.
parameters:
  # Transmitter
  carrier_frequency: {usual: [500, 2000], labels: [frequency, reply frequency, tx frequency, transmitter frequency]}
  peak_power:
    title: Peak pulse power at the antenna
    unit: dBW
    usual: [0, 40]
    labels: [power, peak pulse power, output power, tx power, transmitter power]
  elm_burst_power: {title: Lowest power during a full ELM burst, unit: dBW, usual: [0, 40]}
  power_held_from: {title: Lowest rate of empty replies at which peak power holds, unit: 1/s}
  power_held_to: {title: Highest rate of full replies at which peak power holds, unit: 1/s}
  inactive_power: {title: Output power between transmissions, unit: dBm, labels: [inactive state power]}
  cw_radiation: {title: Spurious CW radiation, unit: dBW, labels: [spurious radiation, cw leakage]}

  # Reply pulses
  framing_spacing:
    title: Spacing of the framing pulses
    unit: us
    usual: [1, 200]
    labels: [f1 f2 spacing, framing pulse spacing, f1 to f2, f1 f2, f1 f2 pulse spacing,
      bracket spacing]
  first_information_position: {title: Position of the first information pulse, unit: us, usual: [0.1, 50]}
  spi_spacing: {title: SPI pulse after the last framing pulse, unit: us, usual: [0.1, 50], labels: [f2 spi spacing]}
  pulse_duration:
    title: Reply pulse width
    unit: us
    usual: [0.01, 10]
    labels: [pulse width, f1 width, f2 width, f1 pulse width, f2 pulse width]
  pulse_rise: {title: Reply pulse rise time, unit: us, usual: [0.001, 5], labels: [rise time]}
  pulse_decay: {title: Reply pulse decay time, unit: us, usual: [0.001, 5], labels: [decay time, fall time]}
  amplitude_variation:
    title: Amplitude difference between pulses of one reply
    unit: dB
    labels: [pulse amplitude variation, droop]
  pulse_position_error: {title: Pulse position error from the first pulse, unit: us, signed: yes, usual: [-2, 2]}
  spi_position_error: {title: SPI position error from the last framing pulse, unit: us, signed: yes, usual: [-2, 2]}
  pulse_pair_error: {title: Spacing error between any two reply pulses, unit: us, signed: yes, usual: [-2, 2]}
  preamble_position_2: {title: Position of the second preamble pulse, unit: us, usual: [0.1, 50]}
  preamble_position_3: {title: Position of the third preamble pulse, unit: us, usual: [0.1, 50]}
  preamble_position_4: {title: Position of the fourth preamble pulse, unit: us, usual: [0.1, 50]}
  data_block_start: {title: Start of the data block after the first pulse, unit: us, usual: [0.1, 50]}
  data_block_length: {title: Length of the data block, unit: bits}
  nominal_data_rate: {title: Declared Mode S reply data rate, unit: Mbit/s, usual: [0.01, 100]}
  nominal_preamble_width: {title: Declared width of a preamble pulse, unit: us, usual: [0.01, 10]}
  nominal_data_width: {title: Declared width of a single data pulse, unit: us, usual: [0.01, 10]}
  nominal_merged_width: {title: Declared width of a merged data pulse, unit: us, usual: [0.01, 10]}

  # Reply timing
  reply_delay: {title: Reply delay, unit: us, usual: [0.1, 1000], labels: [delay, transponder delay]}
  reply_jitter:
    title: Reply jitter
    unit: us
    usual: [0, 2]
    labels: [jitter, reply delay jitter]
  mode_delay_difference: {title: Reply delay difference between Modes A and C, unit: us, signed: yes, usual: [-5, 5]}
  dead_time: {title: Dead time after a reply, unit: us, usual: [1, 5000]}
  spi_time: {title: Time for which the SPI pulse is sent, unit: s, labels: [ident time, spi duration]}
  acquisition_interval:
    title: Interval between acquisition squitters
    unit: s
    usual: [0.01, 100]
    labels: [squitter period, acquisition squitter period, df11 period]
  acquisition_quantisation: {title: Time step of acquisition squitter intervals, unit: ms, usual: [0.1, 1000]}
  nominal_inhibit_short: {title: Declared time without replies after the short type command, unit: s}
  nominal_inhibit_long: {title: Declared time without replies after the long type command, unit: s}

  # Receiver
  trigger_level:
    title: Minimum triggering level
    unit: dBm
    usual: [-130, -10]
    labels: [mtl, minimum trigger level, sensitivity, receiver sensitivity, rx sensitivity]
  trigger_level_difference: {title: Triggering level difference between modes, unit: dB, labels: [mtl difference]}
  dynamic_range: {title: Range above MTL with correct replies and suppression, unit: dB}
  out_of_band_rejection: {title: Rejection of signals outside the pass band, unit: dB, help: A positive figure.}
  desensitisation_depth: {title: Raised threshold below the desensitising pulse, unit: dB, help: Positive when below.}
  desensitising_width: {title: Width above which every pulse desensitises, unit: us, usual: [0.01, 10]}
  echo_recovery: {title: Recovery time after a desensitising pulse, unit: us, usual: [0.1, 1000]}
  recovery_rate: {title: Average recovery rate in dB per microsecond, unit: 1, synonyms: {dB/us: 1}}
  unanswered_recovery: {title: Recovery time after an unanswered Mode S interrogation, unit: us, usual: [1, 5000]}
  comm_c_recovery: {title: Recovery time after a Comm-C interrogation with no reply, unit: us, usual: [1, 5000]}

  # Reply ratio under each test condition
  reply_ratio:
    title: Reply ratio well above MTL
    unit: "%"
    maximum: 100
    labels: [reply efficiency, percent reply]
  reply_ratio_at_mtl: {title: Reply ratio at MTL, unit: "%", maximum: 100}
  reply_ratio_weak_signal: {title: Reply ratio far below MTL, unit: "%", maximum: 100}
  reply_ratio_s1_equal: {title: Reply ratio with S1 equal to P1, unit: "%", maximum: 100}
  reply_ratio_s1_lower: {title: Reply ratio with S1 just under P1, unit: "%", maximum: 100}
  reply_ratio_s1_lowest: {title: Reply ratio with S1 well under P1, unit: "%", maximum: 100}
  reply_ratio_p5_strong: {title: Reply ratio with P5 stronger than P6, unit: "%", maximum: 100}
  reply_ratio_p5_weak: {title: Reply ratio with P5 well under P6, unit: "%", maximum: 100}
  reply_ratio_weak_pulse: {title: Reply ratio with a weak interfering pulse, unit: "%", maximum: 100}
  reply_ratio_strong_pulse: {title: Reply ratio with a strong interfering pulse, unit: "%", maximum: 100}
  reply_ratio_pulse_pair: {title: Reply ratio with an interfering pulse pair, unit: "%", maximum: 100}
  reply_ratio_asynchronous: {title: Reply ratio with asynchronous interference, unit: "%", maximum: 100}
  reply_ratio_cw: {title: Reply ratio with CW interference, unit: "%", maximum: 100}
  spurious_ratio_mean: {title: Average Mode A/C reply ratio to weak Mode S signals, unit: "%", maximum: 100}
  spurious_ratio_peak: {title: Greatest Mode A/C reply ratio to weak Mode S signals, unit: "%", maximum: 100}
  random_reply_rate: {title: Unwanted Mode A/C replies, unit: 1/s, labels: [random triggering rate]}
  random_reply_rate_cw: {title: Unwanted Mode A/C replies and suppressions under CW, unit: 1/s}
  unwanted_mode_s_rate: {title: Unwanted Mode S replies, unit: 1/s}
  unwanted_mode_s_rate_cw: {title: Unwanted Mode S replies under CW, unit: 1/s}

  # Edges of the decoder's windows, found by sweeping the interrogation
  answered_spacing_error: {title: Greatest P1 to P3 spacing error still answered, unit: us, signed: yes}
  shortest_trigger_pulse: {title: Shortest pulse that starts a reply or suppression, unit: us, usual: [0.01, 10]}
  longest_trigger_pulse: {title: Longest single pulse that starts a reply or suppression, unit: us, usual: [0.01, 100]}
  suppression_earliest: {title: Shortest P1 to P2 spacing that suppresses, unit: us, usual: [0.1, 50]}
  suppression_latest: {title: Longest P1 to P2 spacing that suppresses, unit: us, usual: [0.1, 50]}
  suppression_duration: {title: Suppression duration, unit: us, usual: [1, 1000], labels: [suppression time]}
  suppression_restart: {title: Time before suppression can start again, unit: us, usual: [0, 100]}
  p4_blocking_earliest: {title: Earliest P4 after P3 that blocks a Mode A/C reply, unit: us, usual: [0.1, 50]}
  p4_blocking_latest: {title: Latest P4 after P3 that blocks a Mode A/C reply, unit: us, usual: [0.1, 50]}
  intermode_p4_level: {title: Weakest P4 against P3 recognised as intermode, unit: dB}
  intermode_p4_spacing: {title: Extreme P3 to P4 spacing recognised as intermode, unit: us, usual: [0.1, 50]}
  intermode_shortest_pulse: {title: Shortest P1 or P3 recognised as intermode, unit: us, usual: [0.01, 10]}
  sync_reversal_earliest: {title: Earliest sync phase reversal recognised, unit: us, usual: [0.1, 50]}
  sync_reversal_latest: {title: Latest sync phase reversal recognised, unit: us, usual: [0.1, 50]}
  p4_end_earliest: {title: Earliest end of P4 accepted as an all-call, unit: us, usual: [0.1, 50]}
  p4_end_latest: {title: Latest end of P4 accepted as an all-call, unit: us, usual: [0.1, 50]}

  # Reply capacity
  continuous_reply_rate: {title: Continuous rate of full Mode A/C replies, unit: 1/s}
  burst_reply_rate: {title: Burst rate of full Mode A/C replies, unit: 1/s}
  limiter_lowest: {title: Lowest setting of the reply rate limiter, unit: 1/s}
  limiter_highest: {title: Highest setting of the reply rate limiter, unit: 1/s}
  limiter_early_reduction: {title: Sensitivity reduction short of the set reply rate, unit: dB}
  limiter_full_reduction: {title: Sensitivity reduction far beyond the set reply rate, unit: dB, help: A positive figure.}
  replies_1s: {title: Mode S replies in 1 s, unit: 1}
  replies_100ms: {title: Mode S replies in 100 ms, unit: 1}
  replies_25ms: {title: Mode S replies in 25 ms, unit: 1}
  replies_1600us: {title: Mode S replies in 1.6 ms, unit: 1}
  long_replies_1s: {title: Long Mode S replies in 1 s, unit: 1}
  long_replies_100ms: {title: Long Mode S replies in 100 ms, unit: 1}
  long_replies_25ms: {title: Long Mode S replies in 25 ms, unit: 1}
  long_replies_1600us: {title: Long Mode S replies in 1.6 ms, unit: 1}
  long_interrogations_1s: {title: Long interrogations processed in 1 s, unit: 1}
  long_interrogations_100ms: {title: Long interrogations processed in 100 ms, unit: 1}
  long_interrogations_25ms: {title: Long interrogations processed in 25 ms, unit: 1}
  long_interrogations_1600us: {title: Long interrogations processed in 1.6 ms, unit: 1}
  air_air_rate: {title: Continuous rate of long air-air exchanges, unit: 1/s}

  # Codes, altitude and status
  address:
    title: Aircraft address sent
    type: code
    labels: [icao, icao24, icao address, mode s address, aircraft address, icao 24-bit address,
      24-bit address]
  # Text and not a code, because a space inside it is a fault.
  flight_id: {title: Flight identification sent, type: text, labels: [callsign, aircraft identification]}
  mode_a_code: {title: Mode A code sent, type: code, labels: [squawk]}
  code_count: {title: Number of reply codes it can generate, unit: 1}
  selectable_codes: {title: Number of Mode A codes that can be selected, unit: 1}
  reference_pressure: {title: Declared encoder reference pressure in hPa, unit: 1, usual: [500, 2000], synonyms: {hPa: 1, mb: 1, mbar: 1}}
  mode_c_altitude_step: {title: Mode C altitude step, unit: ft}
  mode_s_altitude_step: {title: Mode S altitude step, unit: ft}
  altitude_error:
    title: Reported altitude less the altimeter's pressure altitude
    unit: ft
    signed: yes
    labels: [altitude correspondence, correspondence error, encoder error]
  altitude_rounding: {title: Finely coded altitude less the source's altitude, unit: ft, signed: yes}
  on_ground_speed: {title: Highest ground speed at which on-ground is reported, unit: kt}
  on_ground_airspeed: {title: Highest airspeed at which on-ground is reported, unit: kt}
  on_ground_height: {title: Highest radio altitude at which on-ground is reported, unit: ft}
  ra_flag_time: {title: Time an RA report stays flagged after the RA, unit: s}
  ra_look_back: {title: Period that an RA report looks back over, unit: s}

  # Data link
  capability_check_interval: {title: Interval between checks of data link capability, unit: s}
  capability_timeout: {title: Age at which stale capability bits are cleared, unit: s}
  elm_replies: {title: Replies to one extended length interrogation, unit: 1}
  elm_acknowledgement_delay: {title: Delay of the uplink ELM acknowledgement, unit: us, usual: [1, 5000]}
  elm_first_segment_delay: {title: Delay of the first downlink ELM segment, unit: us, usual: [1, 5000]}
  elm_segment_interval: {title: Interval between downlink ELM segments, unit: us, usual: [1, 5000]}
  elm_segment_margin: {title: Downlink ELM segments it can send beyond those announced, unit: "%"}
  uplink_elm_storage: {title: Uplink ELM segments stored for each interrogator code, unit: 1}
  downlink_elm_storage: {title: Downlink ELM segments stored for each interrogator code, unit: 1}
  uplink_elms_4s: {title: Full uplink ELMs transferred in 4 s, unit: 1}
  uplink_elms_1s: {title: Full uplink ELMs transferred in 1 s, unit: 1}
  uplink_elms_250ms: {title: Full uplink ELMs accepted in 250 ms, unit: 1}
  short_downlink_elms_1s: {title: Four-segment downlink ELMs sent in 1 s, unit: 1}
  full_downlink_elms_1s: {title: Full downlink ELMs sent in 1 s, unit: 1}
  message_error_rate: {title: Message error rate between antenna and interface, unit: 1, maximum: 1}
  undetected_error_rate: {title: Undetected error rate between antenna and interface, unit: 1, maximum: 1}

  # Antenna diversity
  selection_lowest: {title: Lowest level with antenna selection against MTL, unit: dB, usual: [-20, 60]}
  selection_highest: {title: Highest level with antenna selection, unit: dBm}
  simultaneous_lead: {title: Greatest lead still treated as simultaneous, unit: us, usual: [0, 10]}
  earlier_antenna_lead: {title: Lead from which the earlier antenna always wins, unit: us, usual: [0, 10]}
  diversity_isolation: {title: Isolation between the antenna channels, unit: dB, labels: [diversity], help: A positive figure.}
  diversity_delay_difference:
    title: Mean reply delay difference between the antenna channels
    unit: us
    signed: yes
    usual: [-5, 5]
