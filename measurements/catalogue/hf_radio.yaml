parameters:
  peak_envelope_power: {title: Peak envelope power, unit: W, usual: [10, 100000], labels: [pep, peak power]}
