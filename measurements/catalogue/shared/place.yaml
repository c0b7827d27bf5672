contexts:
  distance:
    title: Distance
    unit: m
    signed: yes
    labels: [dist, distance to threshold, distance from threshold, threshold distance]
    help: For an ILS, from the threshold and positive on the approach side; else from the station.
  azimuth:
    title: Azimuth
    unit: deg
    wraps: yes
    labels: [az, azimuth angle]
    help: For an ILS, from the front course line.
  elevation: {title: Elevation, unit: deg, signed: yes, maximum: 90, labels: [elevation angle]}
