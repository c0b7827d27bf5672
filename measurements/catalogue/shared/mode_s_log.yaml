# What a log of Mode S messages shows beyond the limited quantities.
parameters:
  address_state: {title: State whose block holds the address, type: text}
  message_count: {title: Mode S messages received, unit: 1}
  parity_share: {title: Squitters and all-call replies received with sound parity, unit: "%", maximum: 100}

  register_40_replies: {title: "Replies with register 4,0", unit: 1}
  selected_altitude: {title: Last altitude selected on the control panel, unit: ft}
  fms_altitude: {title: Last altitude selected in the FMS, unit: ft}
  pressure_setting: {title: Last barometric setting in hPa, unit: 1, synonyms: {hPa: 1, mb: 1, mbar: 1}}

  register_50_replies: {title: "Replies with register 5,0", unit: 1}
  roll_angle: {title: Last roll angle, unit: deg, signed: yes}
  true_track: {title: Last true track, unit: deg, maximum: 360}
  ground_speed: {title: Last ground speed, unit: kt}
  track_rate: {title: Last rate of turn, unit: deg/s, signed: yes}
  true_airspeed: {title: Last true airspeed, unit: kt}

  register_60_replies: {title: "Replies with register 6,0", unit: 1}
  magnetic_heading: {title: Last magnetic heading, unit: deg, maximum: 360}
  indicated_airspeed: {title: Last indicated airspeed, unit: kt}
  mach: {title: Last Mach number, unit: 1}
  altitude_rate: {title: Last barometric altitude rate, unit: ft/min, signed: yes}
  vertical_velocity: {title: Last inertial vertical velocity, unit: ft/min, signed: yes}
