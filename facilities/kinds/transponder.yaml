title: SSR transponder
facts:
  mode_s: {title: Mode S capable, choices: [yes, no]}
  level: {title: Mode S level, choices: [1, 2, 3, 4, 5], labels: [transponder level]}
  with_acas: {title: Works with ACAS, choices: [yes, no], labels: [acas, tcas]}
  antenna_diversity: {title: Antenna diversity, choices: [yes, no], labels: [diversity]}
  address:
    title: Assigned aircraft address
    type: code
    help: Six hexadecimal digits.
    labels: [icao address, mode s address]
  frequency: {title: Nominal reply frequency, unit: MHz, usual: [500, 2000]}
  installed: {title: Installed in the aircraft, type: date}
  manufactured: {title: Transponder manufactured, type: date}
  design_certified: {title: Design first certified, type: date}
  type_approval:
    title: Type authorised by
    choices: [FAA, EASA, CASA, other]
    synonyms: {tso: FAA, etso: EASA, none: other}
  standard_date:
    title: Date of the TSO or ETSO version
    type: date
    help: A day on which the version named in the type's authorisation was in force.
  ceiling:
    title: Highest altitude the aircraft can reach
    unit: ft
    labels: [service ceiling]
  operating_altitude: {title: Highest altitude at which it is used, unit: ft}
  max_speed: {title: Maximum cruising true airspeed, unit: kt, labels: [cruise speed]}
  altitude_resolution: {title: Resolution of the altitude source, unit: ft}
  max_reply_rate: {title: Greatest Mode A/C reply rate it can reach, unit: 1/s}
