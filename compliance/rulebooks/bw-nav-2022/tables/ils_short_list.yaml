cite: reg 41(2)
title: The 20 pairs for regions that need no more, in their order of use
columns: {localizer: MHz, glide_path: MHz, sequence: 1}
rows:
  - 110.3 | 335.0 | 1
  - 109.9 | 333.8 | 2
  - 109.5 | 332.6 | 3
  - 110.1 | 334.4 | 4
  - 109.7 | 333.2 | 5
  - 109.3 | 332.0 | 6
  - 109.1 | 331.4 | 7
  - 110.9 | 330.8 | 8
  - 110.7 | 330.2 | 9
  - 110.5 | 329.6 | 10
  - 108.1 | 334.7 | 11
  - 108.3 | 334.1 | 12
  - 108.5 | 329.9 | 13
  - 108.7 | 330.5 | 14
  - 108.9 | 329.3 | 15
  - 111.1 | 331.7 | 16
  - 111.3 | 332.3 | 17
  - 111.5 | 332.9 | 18
  - 111.7 | 333.5 | 19
  - 111.9 | 331.1 | 20
errata:
  - row: 111.9
    column: glide_path
    cite: reg 41(2)
    printed: 334.1 MHz paired with 111.9 MHz
    applied: 331.1 MHz
    reason: >-
      Read as the same misprint as in reg 41(1): 334.1 already belongs to pair 12.
      For the authority to confirm.
