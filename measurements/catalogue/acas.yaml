parameters:
  # Transmitter
  radiated_power:
    title: Effective radiated power
    unit: dBW
    usual: [0, 40]
    help: Level with the aircraft's longitudinal axis.
    labels: [erp]
  inactive_power: {title: Effective radiated power between interrogations, unit: dBm, labels: [unwanted power]}
  count_update_rate: {title: Nominal update rate of the count of nearby ACAS, unit: Hz}
  limiting_exponent: {title: Traffic distribution exponent in interference limiting, unit: 1, labels: [alpha]}
  ground_count_factor: {title: Factor on the count of nearby ACAS when on the ground, unit: 1}
  broadcast_interval: {title: Interval between ACAS broadcasts, unit: s}
  broadcast_coverage_time: {title: Time for ACAS broadcasts to cover every direction, unit: s}
  ra_broadcast_interval: {title: Interval between RA broadcasts, unit: s}
  ra_broadcast_coverage_time: {title: Time for RA broadcasts to cover every direction, unit: s}

  # Surveillance
  cycle_duration: {title: Duration of an operating cycle, unit: s, usual: [0.05, 20], labels: [cycle time]}
  track_probability: {title: Probability that a track is established in time, unit: 1, maximum: 1}
  tolerated_reply_rate:
    title: Average asynchronous Mode A/C reply rate under which tracking holds
    unit: 1/s
    labels: [fruit rate tolerated]
  tolerated_interrogation_rate: {title: Peak interrogation rate at transponders under which tracking holds, unit: 1/s}
  false_track_mode_ac: {title: Probability of a false Mode A/C track, unit: 1, maximum: 1}
  false_track_mode_s: {title: Probability of a false Mode S track, unit: 1, maximum: 1}
  range_resolution: {title: Range resolution, unit: m, usual: [1, 500]}
  bearing_error: {title: Relative bearing error, unit: deg, wraps: yes}
  surveillance_altitude_band: {title: Height above and below in which Mode S aircraft are interrogated, unit: m, usual: [100, 6000]}
  surveillance_cycles: {title: Cycles from one surveillance interrogation to the next, unit: 1}
  close_range: {title: Range inside which an intruder is interrogated every cycle, unit: km, usual: [1, 100]}
  close_time: {title: Time to closest approach inside which an intruder is interrogated every cycle, unit: s}
  suspension_cycles: {title: Cycles for which interrogation of a distant intruder is suspended, unit: 1}
  retrigger_margin: {title: Excess level at which a preamble re-triggers the reply processor, unit: dB}
  altitude_resolution: {title: Resolution of the own altitude source, unit: m}
  altitude_sources: {title: Independent altitude sources compared, unit: 1}

  # Advisories
  display_range: {title: Range out to which proximate traffic is shown, unit: km, usual: [1, 300]}
  display_altitude_band: {title: Height above and below in which proximate traffic is shown, unit: m, usual: [30, 1000]}
  ta_lead: {title: Nominal TA warning time less nominal RA warning time, unit: s, signed: yes}
  ra_cancel_cycles: {title: Consecutive clear cycles before an RA is cancelled, unit: 1}
  descend_ra_floor: {title: Lowest height above ground with a descend RA, unit: m, usual: [0, 600]}
  ra_mode_floor: {title: Lowest height above ground in a sensitivity level that gives RAs, unit: m, usual: [0, 600]}
  ra_delay: {title: Delay from reply to RA presentation, unit: s, usual: [0, 30], labels: [system delay]}

  # Coordination
  rac_override_cycles: {title: Age in cycles up to which a received RA complement is overridden, unit: 1}
  coordination_attempts: {title: Coordination interrogations sent when no reply comes, unit: 1}
  coordination_period: {title: Period over which coordination attempts are spread, unit: ms, usual: [1, 5000]}

  # Results of simulating the logic on the standard encounter model
  risk_ratio_unequipped: {title: Risk ratio with an unequipped intruder, unit: 1}
  risk_ratio_unresponsive: {title: Risk ratio with an equipped intruder that does not respond, unit: 1}
  risk_ratio_responding: {title: Risk ratio with an equipped intruder that responds, unit: 1}
  nuisance_share_level: {title: Share of nuisance RAs in near-level flight, unit: 1, maximum: 1}
  nuisance_share_vertical: {title: Share of nuisance RAs in a climb or descent, unit: 1, maximum: 1}
  crossing_share_unequipped: {title: Share of reversed separations with an unequipped intruder, unit: 1, maximum: 1}
  crossing_share_unresponsive:
    title: Share of reversed separations with an equipped intruder that does not respond
    unit: 1
    maximum: 1
  crossing_share_responding:
    title: Share of reversed separations with an equipped intruder that responds
    unit: 1
    maximum: 1
