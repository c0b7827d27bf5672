rules:
  - id: organisation.record-retention-replay
    cite: reg 23(b)
    title: Retention of radar recordings for replay
    parameter: record_retention
    within: {recording: surveillance}
    limit: at least 30 days
    note: Recordings that bear on an investigation are kept until they are no longer needed.
  - id: organisation.mode-s-carriage-notice
    cite: reg 26(11)
    title: Notice before Mode S carriage becomes mandatory
    parameter: mode_s_carriage_notice
    limit: at least 5 years
  - id: organisation.record-retention
    cite: reg 33(2)
    title: Retention of surveillance recordings
    parameter: record_retention
    within: {recording: surveillance}
    limit: at least 30 days
    note: Recordings that bear on an investigation are kept until they are no longer needed.
  - id: organisation.exemption-notice
    cite: reg 79(2)
    title: Lead time of an exemption application
    parameter: exemption_notice
    within: {emergency: no}
    limit: at least 60 days
  - id: organisation.denial-after-refusal
    cite: reg 82(2)(b)(i)
    title: Denial of a certificate after a drug or alcohol test is refused
    parameter: denial_after_refusal
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.denial-after-conviction
    cite: reg 82(3)(a)
    title: Denial of a certificate after a drug conviction
    parameter: denial_after_conviction
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.address-change-period
    cite: reg 84(1)
    title: Time to notify a change of address
    parameter: address_change_period
    limit: at most 14 days
  - id: organisation.appeal-period
    cite: reg 90
    title: Time to appeal against a decision
    parameter: appeal_period
    limit: at most 21 days
