rules:
  # With two equal signals of level N, 2 N1 + N2 is 3 N, which turns each inequality into a level.
  - id: nav_receiver.intermodulation-near
    title: Immunity to FM intermodulation from 107.7 to 108.0 MHz
    parameter: intermodulation_level
    when: {fm_frequency: 107.7 to 108.0 MHz}
    limit: at least -24 dBm
    says: at least −24 dBm each, the level at which 2 N1 + N2 + 72 = 0
    cases:
      localizer: {cite: reg 32(1), when: {receiver_type: [localizer, combined]}, erratum: vor-wording}
      vor: {cite: reg 63(1), when: {receiver_type: [vor, combined]}, erratum: levels}
  - id: nav_receiver.intermodulation-far
    title: Immunity to FM intermodulation below 107.7 MHz
    parameter: intermodulation_level
    when: {fm_frequency: below 107.7 MHz}
    limit: at least -24 dBm + 20 dB * log10((108.1 MHz - fm_frequency) / 0.4 MHz)
    says: >-
      at least the level at which 2 N1 + N2 + 3 (24 − 20 log(Δf / 0.4)) = 0,
      where Δf is 108.1 MHz less the FM broadcast frequency
    cases:
      localizer:
        cite: reg 32(1)
        when: {receiver_type: [localizer, combined]}
        erratum: [log-argument, offset, vor-wording]
      vor: {cite: reg 63(1), when: {receiver_type: [vor, combined]}, erratum: levels}
  - id: nav_receiver.desensitisation
    title: FM level tolerated without desensitisation
    parameter: desensitisation_level
    within: {fm_frequency: 88 to 107.9 MHz}
    limit:
      along: fm_frequency
      at_least: {88 MHz: 15 dBm, 102 MHz: 15 dBm, 104 MHz: 10 dBm, 106 MHz: 5 dBm, 107.9 MHz: -10 dBm}
    cases:
      localizer:
        cite: reg 32(2)
        when: {receiver_type: [localizer, combined]}
        erratum: localizer-between
      vor:
        cite: reg 63(5)
        when: {receiver_type: [vor, combined]}
        erratum: [vor-104, vor-107-9, vor-between]

errata:
  log-argument:
    cite: reg 32(1)
    printed: 20 log (N1 / 0.4)
    applied: 20 log (Δf / 0.4)
    reason: >-
      This copy defines Δf and never uses it, and the twin formula in reg 63(1) has it here.
      For the authority to confirm.
  offset:
    cite: reg 32(1)
    printed: Δf ≥ 108.1 − f1
    applied: Δf = 108.1 − f1
    reason: Read as a definition, as in reg 63(4). For the authority to confirm.
  vor-wording:
    cite: reg 32(1)
    printed: VOR frequency and receiver, and criteria in 3.3.8.2
    applied: localizer frequency and receiver, and criteria in reg 32(2)
    reason: >-
      The regulation is about localizer receivers, and this copy has no such criteria under that number.
      For the authority to confirm.
  levels:
    cite: reg 63(3)
    printed: N2 alone for both levels, and criteria in subregulation (2)
    applied: N1 and N2, and criteria in subregulation (5)
    reason: This copy has lost a symbol, and its table is in (5). For the authority to confirm.
  vor-104:
    cite: reg 63(5)
    printed: +10 dBm at 101 MHz
    applied: +10 dBm at 104 MHz
    reason: >-
      In this copy 101 MHz falls inside the row above, and the twin table in reg 32(2) has 104 MHz.
      For the authority to confirm.
  vor-107-9:
    cite: reg 63(5)
    printed: −10 dBm at 107.0 MHz
    applied: −10 dBm at 107.9 MHz
    reason: >-
      Read as a second damaged digit in this table, since the twin table in reg 32(2) has 107.9 MHz.
      For the authority to confirm.
  localizer-between:
    cite: reg 32(2)
    printed: no level between the listed frequencies
    applied: a straight line from row to row
    reason: &between This copy does not say how to read between rows. For the authority to confirm.
  vor-between:
    cite: reg 63(5)
    printed: no level between the listed frequencies
    applied: a straight line from row to row
    reason: *between
