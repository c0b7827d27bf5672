title: HF radio
include: [transmitter]
facts:
  frequency: {usual: [1, 50]}
  station_type:
    title: Station type
    choices: [aeronautical, aircraft]
    synonyms: {ground: aeronautical, airborne: aircraft}
  emission_class:
    title: Class of emission
    choices: [J3E, H2B, J7B, J9B, A3E, H3E, A1A, F1B, other]
