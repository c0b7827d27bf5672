include: [place, transmitter, morse]
contexts:
  mode:
    title: DME/P mode
    choices: [IA, FA]
    synonyms: {initial approach: IA, final approach: FA}
  location:
    title: Location
    choices: [coverage, service limit, approach, approach datum, runway, back azimuth]
    help: The service limit is the greatest designated range and level. The last three are of an MLS.
  datum_distance: {title: Distance before the MLS approach reference datum, unit: km}
  emission_frequency: {title: Frequency of the spurious emission, unit: MHz}
parameters:
  # Transmitter
  carrier_frequency:
    usual: [500, 2000]
    labels: [frequency, rf frequency, carrier, tx frequency, transmitter frequency, reply frequency]
  pulse_rise: {title: Pulse rise time, unit: us, usual: [0.05, 50], labels: [rise time, risetime]}
  pulse_duration: {title: Pulse duration, unit: us, usual: [0.05, 50], labels: [pulse width, width]}
  pulse_decay:
    title: Pulse decay time
    unit: us
    usual: [0.05, 50]
    labels: [decay time, fall time, pulse fall time]
  pulse_spacing:
    title: Pulse pair spacing
    unit: us
    usual: [1, 200]
    labels: [spacing, pair spacing, pulse code, pulse separation, pulse pair separation,
      reply pulse spacing]
  partial_rise: {title: Partial rise time, unit: us, usual: [0.01, 10]}
  rise_slope_variation: {title: Slope variation in the partial rise time, unit: "%", signed: yes}
  pulse_top:
    title: Lowest amplitude across the pulse top against the peak
    unit: "%"
    usual: [2, 100]
    maximum: 100
  turn_on_transient: {title: Turn-on transient against the pulse peak, unit: "%"}
  turn_on_lead: {title: Lead of turn-on before the virtual origin, unit: us}
  spurious_suppression:
    title: Suppression of spurious power between pulses
    unit: dB
    labels: [spurious radiation, spurious level]
    help: Against the peak pulse power. Either sign is read as below it.
  pulse_power_difference:
    title: Power difference between the pulses of a pair
    unit: dB
    labels: [pulse droop, droop]
  spectrum_near: {title: EIRP in a 0.5 MHz band 0.8 MHz off the channel, unit: mW}
  spectrum_far: {title: EIRP in a 0.5 MHz band 2 MHz off the channel, unit: mW}
  out_of_band_power: {title: Out-of-band spurious output in 1 kHz, unit: dBm}
  harmonic_power: {title: EIRP of the strongest CW harmonic, unit: dBm}
  transmission_rate:
    title: Transmission rate
    unit: 1/s
    help: Replies and random pairs together, outside the identification.
    labels: [prf, tx rate, pulse pair rate, reply rate, pulse repetition frequency]
  idle_rate:
    title: Transmission rate with no interrogations
    unit: 1/s
    labels: [squitter rate, minimum transmission rate]
  load_test_rate: {title: Transmission rate held in the 100-aircraft load test, unit: 1/s}
  aircraft_capacity: {title: Aircraft handling capacity, unit: 1}

  # Identification
  ident_tone:
    title: Rate of identification pulse pairs
    labels: [ident frequency, ident tone frequency, id frequency, identification tone, ident prf]
  ident_key_down:
    title: Key-down time of one identification
    unit: s
    usual: [0.05, 60]
    labels: [key down time, ident key down time]
  ident_duration: {title: Length of one identification, unit: s, usual: [0.05, 60]}
  ident_periods: {title: Periods of the shared identification cycle in 40 s, unit: 1}
  equaliser_delay:
    title: Delay of the equalising pair after an identification pair
    unit: us
    usual: [1, 1000]

  # Receiver
  receiver_frequency:
    title: Receiver centre frequency
    unit: MHz
    usual: [500, 2000]
    labels: [rx frequency]
  sensitivity:
    title: Weakest power density that triggers replies
    unit: dBW/m2
    labels: [receiver sensitivity, rx sensitivity]
  reply_efficiency:
    title: Reply efficiency
    unit: "%"
    usual: [1, 100]
    maximum: 100
    labels: [efficiency, transponder efficiency, transponder reply efficiency]
  strongest_signal: {title: Strongest signal at which performance holds, unit: dBW/m2}
  bandwidth_12db: {title: Receiver bandwidth at 12 dB, unit: MHz, usual: [0.05, 100]}
  bandwidth_60db: {title: Receiver bandwidth at 60 dB, unit: MHz, usual: [0.05, 100]}
  decoder_rejection: {title: Spacing error from which the decoder rejects pairs, unit: us, signed: yes}
  efficiency_needed: {title: Lowest system efficiency at which accuracy holds, unit: "%", usual: [1, 100], maximum: 100}
  sensitivity_load_change: {title: Change of sensitivity with load, unit: dB}
  sensitivity_spacing_loss: {title: Loss of sensitivity with off-nominal spacing, unit: dB}
  sensitivity_drift_loss: {title: Loss of sensitivity with frequency drift, unit: dB}
  sensitivity_recovery_loss: {title: Loss of sensitivity 8 µs after a strong signal, unit: dB}
  recovery_time: {title: Receiver recovery time, unit: us, usual: [0.05, 500]}
  dead_time:
    title: Dead time
    unit: us
    usual: [1, 1000]
    labels: [receiver dead time]
  load_limit_onset:
    title: Share of the maximum rate at which load limiting starts
    unit: "%"
    usual: [2, 200]
  load_limit_range: {title: Available sensitivity reduction, unit: dB}
  noise_pairs: {title: Noise-generated pairs as a share of the maximum rate, unit: "%"}
  off_channel_offset:
    title: Offset beyond which strong signals trigger no reply
    unit: kHz
    signed: yes
    usual: [-20000, 20000]
  if_suppression: {title: Suppression at the intermediate frequency, unit: dB, labels: [if rejection]}
  image_suppression:
    title: Suppression of image and other spurious responses
    unit: dB
    labels: [image rejection]

  # Delay and accuracy
  reply_delay:
    title: Reply delay
    unit: us
    usual: [5, 500]
    help: From the first pulse of the interrogation to the first pulse of the reply.
    labels: [time delay, transponder delay, system delay, delay, system time delay,
      reply time delay, transponder time delay, station delay]
  reply_delay_second: {title: Reply delay between the second pulses, unit: us, usual: [5, 500]}
  delay_adjustment: {title: Range of reply delay adjustment below nominal, unit: us, usual: [0, 100]}
  transponder_error: {title: Transponder's timing error, unit: us, signed: yes, labels: [delay error]}
  range_error:
    title: Range error without the interrogator's share
    unit: m
    signed: yes
    labels: [distance error]
    help: Transponder, survey, propagation and pulse interference errors together.
  system_error: {title: Total system range error, unit: m, signed: yes}
  pfe: {title: Transponder's path following error, unit: m, signed: yes}
  cmn: {title: Transponder's control motion noise, unit: m, signed: yes}
  system_pfe: {title: System path following error, unit: m, signed: yes, help: On the extended centre line.}
  system_cmn: {title: System control motion noise, unit: m, signed: yes, help: On the extended centre line.}

  # Monitor
  monitor_reply_delay_alarm:
    title: Change of reply delay at which the monitor acts
    unit: us
    signed: yes
    labels: [reply delay alarm, time delay alarm]
  monitor_spacing_alarm:
    title: Spacing error at which the monitor acts
    unit: us
    signed: yes
    labels: [spacing alarm, pulse spacing alarm]
  monitor_power_drop: {title: Fall in power at which the monitor acts, unit: dB, labels: [power alarm]}
  monitor_sensitivity_drop:
    title: Fall in sensitivity at which the monitor acts
    unit: dB
    labels: [sensitivity alarm]
  monitor_pfe_alarm: {title: Path following error at which the monitor acts, unit: m, signed: yes}
  monitor_rise_alarm: {title: Partial rise time at which the monitor warns, unit: us, usual: [0.01, 10]}
  monitor_delay:
    title: Time a fault lasts before the monitor acts
    unit: s
    usual: [0, 120]
    labels: [monitor time, shutdown time, shutdown delay, alarm delay, monitor shutdown time]
  monitor_pfe_delay: {title: Time to shutdown on path following error, unit: s, usual: [0, 120]}
  monitor_power_delay: {title: Time to shutdown on low power, unit: s, usual: [0, 120]}
  monitor_sensitivity_delay: {title: Time to shutdown on low sensitivity, unit: s, usual: [0, 120]}
  monitor_spacing_delay: {title: Time to shutdown on a spacing error, unit: s, usual: [0, 120]}
  monitor_rise_delay: {title: Time to a warning on partial rise time, unit: s, usual: [0, 120]}
  monitor_restart_wait: {title: Wait after shutdown before a restart, unit: s, usual: [0, 900]}
  monitor_trigger_rate:
    title: Rate of monitor interrogations
    unit: 1/s
    labels: [monitor prf, monitor interrogation rate]
