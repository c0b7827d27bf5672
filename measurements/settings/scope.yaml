kinds: [dme, dme_interrogator, ssr_interrogator, transponder]
settings:
  scope_channel:
    title: Oscilloscope channel of the equipment's output
    choices: [1, 2, 3, 4]
    help: Counted along the file's columns. Without it, the channel is told from the pulses.
  detector:
    title: Law of the detector
    choices: [linear, square-law]
    synonyms: {voltage: linear, envelope: linear, square: square-law, power: square-law}
    help: Linear if blank. A power sensor, or a diode at a low level, is square-law.
  detector_rise:
    title: Rise time of the detector and oscilloscope together
    unit: ns
    usual: [0.5, 1000]
    help: It is taken out of the measured rise and decay times.
  channel_skew:
    title: Extra delay in the reply's cables and detector
    unit: ns
    signed: yes
    help: Against those of the interrogation. It is taken off the reply delay.
