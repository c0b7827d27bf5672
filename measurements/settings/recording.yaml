kinds: [localizer, glide_path, vor, marker, enroute_marker, ndb, selcal, adsb_transmitter, transponder, aircraft]
settings:
  rate:
    title: Sample rate
    unit: Hz
    help: Only for raw I/Q, which does not carry its own.
  sample_format:
    title: Sample format
    choices: [cu8, cs8, cs16, cs32, cf32, cf64]
    synonyms: {ci8: cs8, ci16: cs16, ci32: cs32, sc8: cs8, sc16: cs16, fc32: cf32}
    help: Only for raw I/Q whose name does not give it. Without it, it is told from the content.
  tuned_frequency:
    title: Tuned frequency
    unit: MHz
    usual: [0.05, 100000]
    help: The radio frequency at the centre of an I/Q recording. It replaces the file's own.
  clock_error:
    title: Clock error of the recorder
    unit: ppm
    signed: yes
    maximum: 50000
    help: Positive if the clock runs fast, so that frequencies read low. State 0 for a calibrated one.
