title: Aircraft
facts:
  address:
    title: Aircraft address
    type: code
    help: Six hexadecimal digits.
    labels: [icao address, mode s address]
  registry:
    title: State of registry
    type: text
    help: Its name in English, or ICAO for a temporary address.
  mass:
    title: Maximum take-off mass
    unit: kg
    labels: [mtow, mtom, maximum take-off weight, gross mass]
  max_speed: {title: Maximum cruising true airspeed, unit: kt, labels: [cruise speed]}
  manufactured: {title: Manufactured, type: date}
  first_registered: {title: First registered in its State of registry, type: date}
  first_certified: {title: First certificate of airworthiness, type: date}
  mode_s: {title: Carries a Mode S transponder, choices: [yes, no]}
  mode_s_mandated: {title: A regional agreement requires Mode S, choices: [yes, no]}
  antenna_diversity:
    title: Top and bottom transponder antennas work in diversity
    choices: [yes, no]
    labels: [diversity]
  sends_flight_id: {title: Transponder sends the flight identification, choices: [yes, no]}
  flight_level:
    title: Highest flight level flown
    unit: 1
    maximum: 1000
    help: In hundreds of feet, without the letters FL.
  adsb:
    title: ADS-B transmitting equipment
    choices: [serviceable, unserviceable, unapproved, none]
    synonyms: {yes: serviceable, no: none}
    help: Unapproved means fitted, but not in an approved configuration.
  sa_aware: {title: ADS-B position source is SA Aware, choices: [yes, no]}
  adsb_excused: {title: Authorised in writing to fly without ADS-B, choices: [yes, no]}
  unserviceable_since: {title: ADS-B found unserviceable, type: date}
  unserviceability_approved: {title: Flight with unserviceable ADS-B is approved, choices: [yes, no]}
  atc_cleared: {title: ATC cleared the flight despite unserviceable ADS-B, choices: [yes, no]}
