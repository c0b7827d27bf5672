rules:
  - id: mlat.occupancy
    cite: reg 75(4)
    title: Transponder occupancy caused by all multilateration interrogations
    parameter: transponder_occupancy
    within: {active: yes}
    limit: at most 2 %
    note: Reg 75(3) counts the transmitters as one Mode S interrogator, so check them as that kind too.
