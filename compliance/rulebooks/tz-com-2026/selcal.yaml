rules:
  - id: selcal.pulse
    cite: sch 16 para 2(a)
    when: {on: from 2022-11-03}
    cases:
      duration: {title: Tone pulse duration, parameter: pulse_duration, limit: 1.0 s ± 0.25 s}
      gap: {title: Gap between the tone pulses, parameter: pulse_gap, limit: 0.2 s ± 0.1 s}
  - id: selcal.tone
    when: {on: from 2022-11-03}
    cases:
      error: {cite: sch 16 para 2(b), title: Tone frequency error, parameter: tone_error, limit: ± 0.15 %}
      frequency:
        cite: sch 16 table 16-1
        title: Frequency of a designated tone
        parameter: tone_frequency
        limit: selcal_tones[designator].frequency ± 0.15 %
        says: the tone's frequency in Table 16-1 ± 0.15 %
        note: The tolerance is that of para 2(b). The table's caption is printed as 16.1.
  - id: selcal.modulation
    cite: sch 16 para 2(d)
    when: {on: from 2022-11-03}
    cases:
      distortion: {cite: sch 16 para 2(c), title: Audio distortion, parameter: distortion, limit: at most 15 %}
      balance: {title: Level difference between the two tones, parameter: level_difference, limit: ± 3 dB}
      depth: {title: Modulation depth of the combined tones, parameter: depth, limit: at least 60 %}
  - id: selcal.code
    cite: sch 16 para 2(e)
    title: The code is made of listed tones
    parameter: code
    when: {on: from 2022-11-03}
    limit: matches (?:([A-HJ-MP-Z1-9])(?!\1)[A-HJ-MP-Z1-9]){2}
    says: two pairs, each of two different tones from Table 16-1
    note: Whether the aircraft can receive tones T to 9, as para 4 requires, is not checked.
  - id: selcal.encoder
    cite: sch 16 para 3
    title: The encoder supports every listed tone
    fact: encoder_tones
    when: {on: from 2022-11-03}
    limit: at least 32

gaps:
  - cite: reg 77(2)
    reason: The rest of reg 77 and the schedule that held before 3 November 2022 are not in this amendment.
