title: GLONASS
facts:
  frequency: {title: Nominal carrier frequency of the satellite, unit: MHz, usual: [500, 5000]}
  carrier_number: {title: Carrier number, unit: 1, signed: yes, labels: [frequency channel]}
  satellite_type: {title: Satellite type, choices: [glonass, glonass-m], synonyms: {m: glonass-m}}
  chip_rate: {title: Nominal ranging code rate, unit: kbit/s, usual: [10, 10000], synonyms: {kcps: kbit/s}}
  code_period: {title: Nominal ranging code period, unit: ms, usual: [0.1, 100]}
  data_rate: {title: Nominal navigation message rate, unit: bit/s}
  meander_frequency: {title: Nominal meander sequence frequency, unit: Hz}
  clock_frequency: {title: Nominal frequency of the on-board standard, unit: MHz, usual: [0.1, 100]}
