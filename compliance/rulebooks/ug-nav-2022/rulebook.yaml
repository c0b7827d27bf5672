key: ug-nav-2022
title: Uganda, Civil Aviation (Aeronautical Radio Navigation Aids) Regulations, S.I. 72 of 2022
state: UG
applies_from: 2022-06-27
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day on
  which the instrument was made. A few formulas and tables are missing from the published copy.
terms:
  # The ILS points of reg 3, as distances from the threshold.
  slope: tan(default(glide_angle, 3 deg))
  datum: default(datum_height, 15 m)
  point_a: 7.5 km
  point_b: 1050 m
  point_c: (30 m - datum) / slope
exemptions:
  cite: regs 52 to 54
  particulars:
    address: {cite: reg 52(3)(a), ask: Contact address, contact: yes}
    email: {cite: reg 52(3)(a), ask: E-mail address, type: line, contact: yes}
    fax: {cite: reg 52(3)(a), ask: Fax number, type: line, contact: yes, optional: yes}
    telephone: {cite: reg 52(3)(b), ask: Telephone number, type: line, contact: yes}
    justification: {cite: reg 52(3)(d), ask: Why the exemption is needed}
    operations: {cite: reg 52(3)(e), ask: Operations that will rely on it}
    public_interest: {cite: reg 52(3)(g), ask: How it serves the public}
    equivalent_safety:
      cite: reg 52(3)(h)
      ask: How safety is kept at the same level
      help: Describe in detail what you will do instead of meeting the provision.
    risk_assessment: {cite: reg 52(3)(i), ask: Safety risk assessment, type: file}
    international:
      cite: reg 52(3)(j)
      ask: International operations
      help: Say whether the exemption would depart from ICAO’s provisions.
      choices:
        - None will rely on it
        - Some will, and it departs from no ICAO standard or recommended practice
        - Some will, and it departs from an ICAO standard or recommended practice
    further: {cite: reg 52(3)(k), ask: Anything else that the authority asked for, optional: yes}
  fee: regs 52(6) and 60
  emergency: reg 52(4) and (5)
  consultation: {cite: reg 53(1), each_of: [gazette, aic, newspaper]}
  evaluation: reg 54(1)
  decision: {cite: reg 54(2) to (4), each_of: [gazette], if_widely_felt: [aic]}
  ending: reg 61
  appeal: {cite: reg 63, to: a competent court}
