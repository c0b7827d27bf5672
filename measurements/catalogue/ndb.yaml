include: [place, transmitter, morse]
parameters:
  carrier_frequency: {usual: [0.05, 5]}
  ident_tone:
    labels: [ident frequency, ident tone frequency, tone frequency, modulation frequency, audio tone]
  ident_depth: {labels: [ident modulation, ident modulation depth, modulation depth, modulation]}
  excess_power:
    title: Radiated power above that needed for the rated coverage
    unit: dB
    labels: [power excess]
  ident_carrier_drop:
    title: Fall in carrier power during identification
    unit: dB
    help: Either sign is read as a fall. Give 0 where the carrier holds or rises.
    labels: [carrier drop, carrier fall]
  hum_depth:
    title: Total unwanted audio modulation
    unit: "%"
    labels: [hum, unwanted modulation, residual modulation]
  monitor_power_alarm:
    title: Power at which the monitor warns, against that needed for the rated coverage
    unit: "%"
    usual: [1, 1000]
    labels: [power alarm]
  monitor_hum_alarm:
    title: Supply hum modulation at which the monitor warns
    unit: "%"
    maximum: 100
    labels: [hum alarm]
