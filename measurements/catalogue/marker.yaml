include: [transmitter, marker-beacon]
parameters:
  keying_rate:
    title: Keying rate
    unit: 1/s
    usual: [0.2, 30]
    help: Dots or dashes per second. For a middle marker, prefer dot_rate and dash_rate.
  dot_rate: {title: Dot keying rate, unit: 1/s, usual: [0.2, 30], labels: [dots per second]}
  dash_rate: {title: Dash keying rate, unit: 1/s, usual: [0.2, 30], labels: [dashes per second]}
  coverage_length:
    title: Length of coverage along the approach
    unit: m
    usual: [10, 5000]
    help: Flown on the glide path and the localizer course line.
    labels: [coverage, coverage width, marker width]
  peak_field_strength:
    title: Highest field strength inside the coverage
    unit: uV/m
    usual: [50, 10000000]
    labels: [peak field, maximum field strength]
