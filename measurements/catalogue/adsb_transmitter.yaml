include: [transmitter, mode_s_log]
contexts:
  phase:
    title: Airborne or on the surface
    choices: [airborne, surface, surface-high, surface-low]
    synonyms: {air: airborne, ground: surface, moving: surface-high, stationary: surface-low}
    help: High and low name the surface squitter rate, where it is known. Blank means airborne.
parameters:
  carrier_frequency: {usual: [500, 2000]}
  address: {title: Aircraft address sent, type: code, labels: [icao, icao24, icao address, mode s address]}
  # Text and not a code, because a space inside it is a fault.
  flight_id: {title: Flight identification sent, type: text, labels: [callsign, aircraft identification]}

  # Squitter timing
  position_interval:
    title: Interval between position squitters
    unit: s
    usual: [0.01, 100]
    labels: [position period, position squitter interval]
  velocity_interval:
    title: Interval between velocity squitters
    unit: s
    usual: [0.01, 100]
    labels: [velocity period, velocity squitter interval]
  identification_interval:
    title: Interval between identification squitters
    unit: s
    usual: [0.01, 100]
    labels: [identification period, ident interval, identification squitter interval]
  position_quantisation: {title: Time step of position squitter intervals, unit: ms, usual: [0.1, 1000]}
  velocity_quantisation: {title: Time step of velocity squitter intervals, unit: ms, usual: [0.1, 1000]}
  identification_quantisation:
    title: Time step of identification squitter intervals
    unit: ms
    usual: [0.1, 1000]
  squitter_rate:
    title: Total extended squitter rate
    unit: 1/s
    labels: [total squitter rate, extended squitter rate]
  event_squitter_rate: {title: Greatest rate of event-driven squitters, unit: 1/s}
  register_timeout: {title: Age at which stale position and velocity data are cleared, unit: s}

  # On the surface
  surface_airspeed: {title: Highest airspeed at which speeds alone select the surface format, unit: kt}
  surface_ground_speed: {title: Highest ground speed at which speeds alone select the surface format, unit: kt}
  nominal_surface_short: {title: Declared time in surface format after the short type command, unit: s}
  nominal_surface_long: {title: Declared time in surface format after the long type command, unit: s}
  nominal_high_rate_time: {title: Declared time at a commanded high surface rate, unit: s}
  nominal_low_rate_time: {title: Declared time at a commanded low surface rate, unit: s}
  nominal_rate_check: {title: Declared interval between choices of the surface rate, unit: s}

  # Military squitters
  military_peak_rate: {title: Peak rate of low-power military squitters, unit: 1/s}
  military_mean_rate: {title: Average rate of low-power military squitters, unit: 1/s}
  equivalent_squitter_rate: {title: Power-rate product as full-power squitters, unit: 1/s}
  military_beamwidth: {title: Antenna beamwidth for low-power military squitters, unit: deg, maximum: 360}
