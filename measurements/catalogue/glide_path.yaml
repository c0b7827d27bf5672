include: [place, transmitter, ils-transmitter]
parameters:
  carrier_frequency: {usual: [100, 1000]}
  ddm: {synonyms: &deflection {uA: uA(GP)}}
  bend: {synonyms: *deflection}
  transmitter_fluctuation: {synonyms: *deflection}
  monitor_clearance_alarm: {synonyms: *deflection}
  path_angle:
    title: Glide path angle
    unit: deg
    usual: [0.5, 15]
    labels: [glide angle, gp angle, glide slope angle, glidepath angle, glideslope angle]
  reference_datum_height:
    title: Reference datum height
    unit: m
    usual: [3, 35]
    labels: [rdh, threshold crossing height, tch]
  fly_down_angle: {title: Highest elevation at which the 90 Hz tone still predominates, unit: deg}
  coverage_azimuth: {title: Azimuth covered on the narrower side of the centre line, unit: deg}
  coverage_lower_angle: {title: Lowest elevation covered, unit: deg}
  coverage_floor: {title: Lowest height above the threshold with full field strength, unit: m}
  half_sector_below:
    title: Nominal angle from the path down to half deflection
    unit: deg
    help: The value selected for the facility; drift from it is judged as displacement sensitivity.
  half_sector_above:
    title: Nominal angle from the path up to half deflection
    unit: deg
    help: The value selected for the facility; drift from it is judged as displacement sensitivity.
  full_clearance_angle: {title: Elevation at which full fly-up clearance is reached, unit: deg}
  displacement_sensitivity:
    title: Angular displacement sensitivity
    unit: DDM/deg
    usual: [0.02, 2]
    synonyms: {uA/deg: uA(GP)/deg, uA/°: uA(GP)/deg}
  monitor_angle_alarm:
    title: Shift of the path angle at which the monitor acts
    unit: deg
    signed: yes
    help: Negative for a lower path.
  monitor_half_sector_alarm:
    title: Change of the lower half sector at which the monitor acts
    unit: deg
    signed: yes
    help: Positive for a wider sector.
  monitor_lower_line_alarm:
    title: Elevation of the lower half-deflection line at which the monitor acts
    unit: deg
