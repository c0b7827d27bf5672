parameters:
  carrier_frequency:
    title: Carrier frequency
    unit: MHz
    labels: [frequency, rf frequency, carrier, tx frequency, transmitter frequency,
      rf carrier frequency, measured carrier, output frequency]
  field_strength: {title: Field strength, unit: uV/m, labels: [power density]}
