kinds: [transponder]
settings:
  expected_flight_id:
    title: Expected flight identification
    type: code
    help: For a Mode S log. As in the flight plan; with none, the registration mark.
