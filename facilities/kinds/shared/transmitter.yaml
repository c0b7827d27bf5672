facts:
  frequency:
    title: Assigned frequency
    unit: MHz
    labels: [assigned frequency]
  installed: {title: First installed, type: date}
  position:
    title: Position
    type: position
    help: Latitude and longitude in degrees, then the ellipsoidal height in metres, with commas.
