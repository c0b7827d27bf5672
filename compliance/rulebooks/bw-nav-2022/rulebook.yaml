key: bw-nav-2022
title: Botswana, Civil Aviation (Radio Navigation Aids) Regulations, S.I. 76 of 2022
state: BW
applies_from: 2022-06-21
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day of
  publication. Tables in the published copy are damaged, and it ends inside Schedule 3.
terms:
  # The ILS points, as distances from the threshold. Reg 2 places only point B, so the rules that
  # use the others carry an erratum.
  slope: tan(default(glide_angle, 3 deg))
  datum: default(datum_height, 15 m)
  point_a: 7.5 km
  point_b: 1050 m
  point_c: (30 m - datum) / slope
exemptions:
  cite: regs 175 to 177
  note: >-
    The text sets no period of notice. Reg 176(1)(b) joins its three media with both "either" and
    "and"; any one is taken to suffice.
  particulars:
    compliance_by: {cite: reg 175, ask: Day by which you will comply in full, type: date}
    contact: {ask: Address and telephone number, contact: yes, optional: yes}
    public_interest:
      cite: reg 177(1)(a)
      ask: How it serves the public
      help: You need not say, but the authority must weigh it.
      optional: yes
    equivalent_safety:
      cite: reg 177(1)(b)
      ask: How safety is kept at the same level
      help: You need not say, but the authority must weigh it.
      optional: yes
  fee: reg 181
  emergency: reg 176(3)
  consultation: {cite: reg 176(1), one_of: [gazette, aic, newspaper]}
  evaluation: reg 177(1)
  emergency_decision: {cite: reg 176(3), one_of: [gazette, aic, newspaper]}
  ending: reg 182
  appeal: {cite: reg 184, to: the Tribunal under section 79 of the Civil Aviation Act}
