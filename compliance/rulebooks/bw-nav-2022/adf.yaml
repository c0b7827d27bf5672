rules:
  - id: adf.bearing-error
    cite: reg 174
    title: Error in the indicated bearing
    parameter: bearing_error
    within: {wanted_field: at least 70 uV/m}
    limit: ± 5 deg
  - id: adf.interference
    parameter: tolerated_interference
    within: {wanted_field: at least 70 uV/m}
    note: The unwanted signal comes from 90° off the wanted one, and the bearing stays within ±5°.
    cases:
      co-channel:
        cite: reg 174(a)
        title: Unwanted signal tolerated on the same frequency
        when: {interferer_offset: 0 kHz}
        # No receiver holds its bearing against a stronger signal on its own frequency.
        limit: ± 15 dB
        says: at least −15 dB, with either sign read as weaker than the wanted signal
      near:
        cite: reg 174(b)
        title: Unwanted signal tolerated 2 kHz away
        when: {interferer_offset: [-2 kHz, 2 kHz]}
        limit: at least -4 dB
      far:
        cite: reg 174(c)
        title: Unwanted signal tolerated 6 kHz or more away
        when: {interferer_offset: at least 6 kHz either side}
        limit: at least 55 dB
