kinds: [glide_path]
settings:
  receiver_elevation:
    title: Elevation of the receiver
    unit: deg
    maximum: 90
    help: For a recording, seen from the glide path aerial. Depths and DDM are judged for that place.
