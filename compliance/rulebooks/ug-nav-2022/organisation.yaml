rules:
  - id: organisation.exemption-notice
    cite: reg 52(2)
    title: Lead time of an exemption application
    parameter: exemption_notice
    within: {emergency: no}
    limit: at least 60 days
  - id: organisation.denial-after-refusal
    cite: reg 55(2)(c)(i)
    title: Denial of a certificate after a drug or alcohol test is refused
    parameter: denial_after_refusal
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.denial-after-conviction
    cite: reg 55(3)(a)
    title: Denial of a certificate after a drug conviction
    parameter: denial_after_conviction
    limit: exactly 1 years
    says: exactly 1 year
    note: Unlike the clause on refusal, this one gives a fixed term and not a longest one.
  - id: organisation.address-change-period
    cite: reg 57(1)
    title: Time to notify a change of address
    parameter: address_change_period
    limit: at most 14 days
  - id: organisation.transition-period
    cite: reg 64(3)
    title: Time to comply after commencement
    parameter: transition_period
    within: {extended: no}
    limit: at most 6 months
    note: The Minister may set a longer period in the Gazette.
  - id: organisation.service-termination-notice
    cite: sch 9 para 4
    title: Notice before a GNSS satellite service ends
    parameter: service_termination_notice
    limit: at least 6 years
  - id: organisation.record-retention
    cite: sch 9 para 5(2)
    title: Retention of GNSS data recordings
    parameter: record_retention
    within: {recording: gnss}
    limit: at least 14 days
    note: Recordings that bear on an investigation are kept until they are no longer needed.
