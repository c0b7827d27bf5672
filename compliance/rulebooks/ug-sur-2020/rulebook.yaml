key: ug-sur-2020
title: Uganda, Civil Aviation (Surveillance and Collision Avoidance Systems) Regulations, S.I. 31 of 2020
state: UG
applies_from: 2020-02-05
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day on
  which the instrument was made. The published copy lacks most tables and figures, and repeats
  paragraph numbers.
exemptions:
  cite: regs 79 to 81
  note: Reg 81(2) has the decision published and names no medium, so any one will do.
  particulars:
    address: {cite: reg 79(2)(a), ask: Contact address, contact: yes}
    email: {cite: reg 79(2)(a), ask: E-mail address, type: line, contact: yes}
    fax: {cite: reg 79(2)(a), ask: Fax number, type: line, contact: yes, optional: yes}
    telephone: {cite: reg 79(2)(b), ask: Telephone number, type: line, contact: yes}
    justification: {cite: reg 79(2)(d), ask: Why the exemption is needed}
    operations: {cite: reg 79(2)(e), ask: Operations that will rely on it}
    public_interest: {cite: reg 79(2)(g), ask: How it serves the public}
    equivalent_safety:
      cite: reg 79(2)(h)
      ask: How safety is kept at the same level
      help: Describe in detail what you will do instead of meeting the provision.
    risk_assessment: {cite: reg 79(2)(i), ask: Safety risk assessment, type: file}
    international:
      cite: reg 79(2)(j)
      ask: International operations
      help: Say whether the exemption would depart from a provision that is an international standard.
      choices:
        - None will rely on it
        - Some will, and it departs from no international standard
        - Some will, and it departs from an international standard
    further: {cite: reg 79(2)(k), ask: Anything else that the authority asked for, optional: yes}
  fee: regs 79(5) and 88
  emergency: reg 79(3) and (4)
  consultation: {cite: reg 80(1), each_of: [gazette, aic, newspaper]}
  evaluation: reg 81(1)
  decision: {cite: reg 81(2) to (4), one_of: [gazette, aic, newspaper], if_widely_felt: [aic]}
  ending: reg 89(2)
  appeal: {cite: reg 90, to: a competent court}
