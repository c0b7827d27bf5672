kinds: [localizer, glide_path, vor, marker, enroute_marker, ndb, selcal, adsb_transmitter]
settings:
  rate:
    title: Sample rate
    unit: Hz
    help: Only for raw I/Q, which does not carry its own.
