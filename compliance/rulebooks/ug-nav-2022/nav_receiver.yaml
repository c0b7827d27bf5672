rules:
  - id: nav_receiver.desensitisation
    title: FM level tolerated without desensitisation
    parameter: desensitisation_level
    within: {fm_frequency: 88 to 107.9 MHz}
    limit:
      along: fm_frequency
      at_least: {88 MHz: 15 dBm, 102 MHz: 15 dBm, 104 MHz: 10 dBm, 106 MHz: 5 dBm, 107.9 MHz: -10 dBm}
    cases:
      localizer:
        cite: sch 3 para 13(2)
        when: {receiver_type: [localizer, combined]}
        erratum: [localizer-106, localizer-107-9, localizer-between]
      vor:
        cite: sch 5 para 8(2)
        when: {receiver_type: [vor, combined]}
        erratum: [vor-106, vor-between]

errata:
  localizer-106:
    cite: sch 3 para 13(2)
    printed: 5 dBm at 106 MHz, with no sign
    applied: +5 dBm
    reason: &plus Read as positive, which continues the fall of the rows above. For the authority to confirm.
  localizer-107-9:
    cite: sch 3 para 13(2)
    printed: 10 dBm at 107.9 MHz
    applied: −10 dBm
    reason: >-
      This copy seems to have lost the minus sign that the twin table in sch 5 para 8(2) shows.
      For the authority to confirm.
  vor-106:
    cite: sch 5 para 8(2)
    printed: 5 dBm at 106 MHz, with no sign
    applied: +5 dBm
    reason: *plus
  localizer-between:
    cite: sch 3 para 13(2)
    printed: no level between the listed frequencies
    applied: a straight line from row to row
    reason: &between This copy does not say how to read between rows. For the authority to confirm.
  vor-between:
    cite: sch 5 para 8(2)
    printed: no level between the listed frequencies
    applied: a straight line from row to row
    reason: *between

gaps:
  - cite: sch 3 para 13(1)
    reason: This copy lacks the formulas for a localizer receiver's immunity to FM intermodulation.
  - cite: sch 5 para 8(1)
    reason: This copy lacks the formulas for a VOR receiver's immunity to FM intermodulation.
