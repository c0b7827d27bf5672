kinds: [localizer]
settings:
  antenna_distance:
    title: Distance from the localizer antenna to the threshold
    unit: m
    usual: [300, 10000]
    help: Only for a crossing trace. It turns angles into metres at the reference datum.
