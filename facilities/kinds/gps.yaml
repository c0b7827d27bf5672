title: GPS
facts:
  frequency: {title: Nominal carrier frequency, unit: MHz, usual: [500, 5000]}
  chip_rate: {title: Nominal C/A code chip rate, unit: MHz, usual: [0.1, 100], synonyms: {Mcps: MHz}}
  code_period: {title: Nominal C/A code period, unit: ms, usual: [0.1, 100]}
  data_rate: {title: Nominal navigation message rate, unit: bit/s}
