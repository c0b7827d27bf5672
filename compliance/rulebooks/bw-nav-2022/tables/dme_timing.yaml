# One row per suffix: DME/N, then the IA and FA modes of DME/P, which share their reply spacing.
cite: reg 95(1)(b)
title: DME pulse spacing and reply delay
columns:
  suffix: text
  n_interrogation: us
  n_reply: us
  n_delay: us
  n_second_pulse_delay: us
  ia_interrogation: us
  fa_interrogation: us
  p_reply: us
  ia_delay: us
  fa_delay: us
rows:
  - X | 12 | 12 | 50 | 50 | 12 | 18 | 12 | 50 | 56
  - Y | 36 | 30 | 56 | 50 | 36 | 42 | 30 | 56 | 62
  - W | - | - | - | - | 24 | 30 | 24 | 50 | 56
  - Z | - | - | - | - | 21 | 27 | 15 | 56 | 62
