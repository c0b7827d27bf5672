rules:
  - id: organisation.service-termination-notice
    cite: reg 6(1)
    title: Notice before a GNSS satellite service ends
    parameter: service_termination_notice
    limit: at least 6 years
  - id: organisation.record-retention
    cite: reg 6(3)
    title: Retention of GNSS data recordings
    parameter: record_retention
    within: {recording: gnss}
    limit: at least 30 days
    note: Recordings that bear on an investigation are kept until they are no longer needed.
  - id: organisation.denial-after-refusal
    cite: reg 178(2)(b)(i)
    title: Denial of a certificate after a drug or alcohol test is refused
    parameter: denial_after_refusal
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.denial-after-conviction
    cite: reg 178(3)(a)
    title: Denial of a certificate after a drug conviction
    parameter: denial_after_conviction
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.appeal-period
    cite: reg 184
    title: Time to appeal against a decision
    parameter: appeal_period
    limit: at most 14 days
