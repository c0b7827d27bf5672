cite: reg 41(1)
title: Localizer and glide path frequency pairs
columns: {localizer: MHz, glide_path: MHz}
rows:
  - 108.1 | 334.7
  - 108.15 | 334.55
  - 108.3 | 334.1
  - 108.35 | 333.95
  - 108.5 | 329.9
  - 108.55 | 329.75
  - 108.7 | 330.5
  - 108.75 | 330.35
  - 108.9 | 329.3
  - 108.95 | 329.15
  - 109.1 | 331.4
  - 109.15 | 331.25
  - 109.3 | 332.0
  - 109.35 | 331.85
  - 109.5 | 332.6
  - 109.55 | 332.45
  - 109.7 | 333.2
  - 109.75 | 333.05
  - 109.9 | 333.8
  - 109.95 | 333.65
  - 110.1 | 334.4
  - 110.15 | 334.25
  - 110.3 | 335.0
  - 110.35 | 334.85
  - 110.5 | 329.6
  - 110.55 | 329.45
  - 110.7 | 330.2
  - 110.75 | 330.05
  - 110.9 | 330.8
  - 110.95 | 330.65
  - 111.1 | 331.7
  - 111.15 | 331.55
  - 111.3 | 332.3
  - 111.35 | 332.15
  - 111.5 | 332.9
  - 111.55 | 332.75
  - 111.7 | 333.5
  - 111.75 | 333.35
  - 111.9 | 331.1
  - 111.95 | 330.95
errata:
  - row: 108.7
    column: glide_path
    cite: reg 41(1)
    printed: 310.5 MHz paired with 108.7 MHz
    applied: 330.5 MHz
    reason: >-
      Read as a misprint in this copy: 310.5 is outside the band of reg 34(1), and reg 41(2) pairs
      108.7 with 330.5. For the authority to confirm.
  - row: 111.9
    column: glide_path
    cite: reg 41(1)
    printed: 334.1 MHz paired with 111.9 MHz
    applied: 331.1 MHz
    reason: >-
      Read as a misprint in this copy: 334.1 already belongs to 108.3, and 331.1 is left unused on
      the 150 kHz grid. For the authority to confirm.
  - row: 111.95
    column: glide_path
    cite: reg 41(1)
    printed: 333.95 MHz paired with 111.95 MHz
    applied: 330.95 MHz
    reason: >-
      Read as a misprint in this copy: 333.95 already belongs to 108.35, and 330.95 is left unused
      on the 150 kHz grid. For the authority to confirm.
