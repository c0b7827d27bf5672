kinds: [localizer]
settings:
  receiver_azimuth:
    title: Azimuth of the receiver
    unit: deg
    signed: yes
    maximum: 180
    help: For a recording, from the front course line. Depths and DDM are judged for that place.
