include: [place, transmitter, approach-radar]
contexts:
  deviation:
    title: Deviation from the course or path
    unit: m
    signed: yes
    help: The target's true deviation, sideways for an azimuth error and vertical for an elevation error.
  touchdown_distance: {title: Distance from touchdown, unit: m}
parameters:
  azimuth_sector: {title: Azimuth width of the detection sector, unit: deg, maximum: 360}
  elevation_sector: {title: Elevation height of the detection sector, unit: deg, maximum: 180}
  coverage_apex:
    title: Apex of the covered sector, from touchdown
    unit: m
    signed: yes
    help: Positive towards the stop end.
  coverage_side_angle:
    title: Azimuth covered to one side of the centre line
    unit: deg
    signed: yes
    maximum: 180
    help: Seen from the apex. Give a reading for each side, or the narrower side alone.
  azimuth_error:
    title: Error in indicated deviation from the course
    unit: m
    signed: yes
    labels: [lateral error]
  elevation_error:
    title: Error in indicated deviation from the descent path
    unit: m
    signed: yes
    labels: [vertical error]
  touchdown_azimuth_error: {title: Sideways error at touchdown as sited, unit: m, signed: yes}
  touchdown_elevation_error: {title: Vertical error at touchdown as sited, unit: m, signed: yes}
  displayed_azimuth_error: {title: Displayed sideways error at touchdown, unit: m, signed: yes}
  displayed_elevation_error: {title: Displayed vertical error at touchdown, unit: m, signed: yes}
  elevation_resolution: {title: Least elevation separation resolved, unit: deg}
