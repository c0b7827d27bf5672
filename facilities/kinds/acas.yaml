title: Airborne collision avoidance system
facts:
  acas_type:
    title: ACAS type
    choices: [I, II, III]
    synonyms: {1: I, 2: II, 3: III, ACAS I: I, ACAS II: II, ACAS III: III, TCAS I: I, TCAS II: II}
  gillham_only: {title: Only Gillham-coded altitude is available, choices: [yes, no]}
  vertical_rate_monitored: {title: Own vertical rate is checked against the RA sense, choices: [yes, no]}
  # Design values, as the manufacturer declares them.
  count_window: {title: Declared window for counting nearby ACAS, unit: s}
  ra_timeout: {title: Declared time-out of the active RA subfield, unit: s}
  rac_timeout: {title: Declared time-out of a stored RA complement, unit: s}
  rac_record_timeout: {title: Declared time-out of a bit in the RA complement record, unit: s}
  slc_timeout: {title: Declared time-out of a ground sensitivity level command, unit: min, usual: [0.5, 30]}
  ra_broadcast_window: {title: Declared look-back of an RA broadcast, unit: s}
  near_threat_test_interval: {title: Declared interval between near-threat tests, unit: s}
  revalidation_interval: {title: Declared revalidation interval for a non-threat, unit: s}
  near_revalidation_interval: {title: Declared revalidation interval for a near threat, unit: s}
  active_update_interval: {title: Declared update interval under full active surveillance, unit: s}
  surveillance_trigger_level:
    title: Declared level from which squitters reach ACAS surveillance
    unit: dBm
    help: Only for a receiver with an improved triggering level.
