kinds: [vor]
settings:
  radial:
    title: Radial of the receiving point
    unit: deg
    wraps: yes
    maximum: 360
    help: The magnetic bearing from the station. A recording's bearing error is measured against it.
  bearing_correction:
    title: Correction for the recorder's bearing shift
    unit: deg
    signed: yes
    maximum: 360
    help: Added to the measured radial. State 0 for a recorder that is known to shift nothing.
  location:
    title: Where it was recorded
    choices: [ground, air]
    synonyms: {flight: air, airborne: air}
    help: The limits on modulation depth differ between the two.
  elevation:
    title: Elevation of the receiving point
    unit: deg
    signed: yes
    maximum: 90
    help: As seen from the station.
  distance:
    title: Distance of the receiving point
    unit: m
    help: From the station.
