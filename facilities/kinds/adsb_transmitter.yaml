title: ADS-B transmitter
facts:
  transponder_based:
    title: Part of a Mode S transponder
    choices: [yes, no]
    help: A transponder sends downlink format 17; any other device sends format 18.
    labels: [mode s]
  military_squitters:
    title: Can send low-power military squitters
    choices: [yes, no]
    labels: [df19]
