parameters:
  antenna_spacing:
    title: Horizontal distance between the top and bottom transponder antennas
    unit: m
    labels: [antenna separation, antenna distance]
