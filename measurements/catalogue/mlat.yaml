parameters:
  transponder_occupancy:
    title: Transponder occupancy
    unit: "%"
    maximum: 100
    help: The highest for any transponder, from the interrogations of all multilateration systems together.
    labels: [occupancy]
