kinds: [adsb_transmitter]
settings:
  stamp_rate:
    title: Rate of the log's time stamps
    unit: Hz
    help: Counts per second. Only for a receiver whose counter does not run at 12 MHz.
