contexts:
  mode:
    title: DME/P mode
    choices: [IA, FA]
    synonyms: {initial approach: IA, final approach: FA}
  distance: {title: Distance, unit: m, help: The indicated range to the transponder.}
parameters:
  # Transmitter
  carrier_frequency:
    title: Carrier frequency
    unit: MHz
    usual: [500, 2000]
    labels: [frequency, rf frequency, carrier, tx frequency, transmitter frequency, interrogation frequency]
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
    labels: [spacing, pair spacing, pulse code]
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
  in_band_energy:
    title: Share of pulse energy in the central 0.5 MHz
    unit: "%"
    usual: [2, 100]
    maximum: 100
  spurious_cw_power: {title: Spurious CW power on a DME frequency, unit: uW}
  interrogation_rate:
    title: Interrogation rate in normal use
    unit: 1/s
    labels: [prf, track prf, tracking prf, average prf]
    help: For DME/N the average while nearly always tracking; for DME/P the rate in track.
  search_rate: {title: Interrogation rate in search, unit: 1/s, labels: [search prf]}
  search_rate_long: {title: Interrogation rate after 15 000 pairs of search, unit: 1/s}
  search_rate_late: {title: Interrogation rate after 30 s of search, unit: 1/s}
  ground_rate: {title: Interrogation rate on the ground, unit: 1/s, labels: [ground prf]}
  fa_track_distance: {title: Distance by which FA mode track is established, unit: km, usual: [0, 500]}
  fa_start_distance: {title: Distance at which the change to FA mode starts, unit: km, usual: [0, 500]}
  fa_furthest_distance: {title: Greatest distance of an FA mode interrogation, unit: km, usual: [0, 500]}

  # Receiver
  sensitivity:
    title: Weakest power density that gives an accurate distance
    unit: dBW/m2
    labels: [receiver sensitivity]
  strongest_signal: {title: Strongest signal at which performance holds, unit: dBW/m2}
  bandwidth_12db: {title: Receiver bandwidth at 12 dB, unit: MHz, usual: [0.05, 100]}
  bandwidth_60db: {title: Receiver bandwidth at 60 dB, unit: MHz, usual: [0.05, 100]}
  decoder_rejection: {title: Spacing error from which the decoder rejects pairs, unit: us, signed: yes}
  efficiency_needed: {title: Lowest system efficiency at which accuracy holds, unit: "%", usual: [1, 100], maximum: 100}
  co_channel_ratio: {title: Co-channel ratio needed to follow the stronger signal, unit: dB}
  off_channel_rejection:
    title: Level above sensitivity up to which off-channel signals are rejected
    unit: dB
    labels: [adjacent channel rejection]

  # Delay and accuracy
  reply_delay:
    title: Reply delay that indicates zero distance
    unit: us
    usual: [5, 500]
    labels: [time delay, zero range delay]
    help: Timed from the first pulse of the interrogation.
  range_error: {title: Interrogator's range error, unit: m, signed: yes, labels: [distance error]}
  pfe: {title: Interrogator's path following error, unit: m, signed: yes}
  cmn: {title: Interrogator's control motion noise, unit: m, signed: yes}
