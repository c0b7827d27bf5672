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

duties:
  - id: minimum-requirements
    cite: reg 4
    title: Planning, installation, commissioning, training, operation and upkeep follow the regulations
  - id: aip-differences
    cite: reg 5(2)
    title: The AIP shows where navigation aids differ from the standard
  - id: aip-ils-compatible
    cite: reg 5(3)
    title: The AIP lists other aids that ILS receivers can use
  - id: flight-inspection
    cite: reg 11
    title: Navigation aids in service get periodic ground and flight checks
    records: programme
  - id: navaid-status
    cite: reg 12
    title: Tower and approach units learn the status of essential aids in good time
  - id: power-continuity
    cite: reg 13
    title: Aids and ground communication equipment have power that keeps the service going
  - id: human-factors-design
    cite: reg 14
    title: Navigation aids are designed and certified with regard to human factors
