include: [mode_s_log]
parameters:
  address: {title: Aircraft address sent, type: code, labels: [icao, icao24, icao address, mode s address]}
  flight_id: {title: Flight identification sent, type: text, labels: [callsign, aircraft identification]}
  antenna_spacing:
    title: Horizontal distance between the top and bottom transponder antennas
    unit: m
    labels: [antenna separation, antenna distance]
