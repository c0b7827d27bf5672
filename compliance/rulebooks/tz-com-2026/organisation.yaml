rules:
  - id: organisation.facility-change-notice
    cite: reg 6(2)
    title: Notice before a facility is procured, installed, used, upgraded, moved or withdrawn
    parameter: facility_change_notice
    limit: at least 30 days
  - id: organisation.record-retention
    cite: reg 12(3)
    title: Retention of surveillance and voice recordings
    parameter: record_retention
    within: {recording: [surveillance, voice]}
    limit: at least 30 days
    note: Recordings that bear on an investigation are kept until they are no longer needed.
    erratum: retention
  - id: organisation.paper-retention
    cite: reg 13(3)
    title: Retention of paper documents
    parameter: paper_retention
    limit: at least 3 years
  - id: organisation.electronic-retention
    cite: reg 13(3)
    title: Retention of computer-held documents
    parameter: electronic_retention
    limit: at least 180 days

  # Aircraft addresses
  - id: organisation.address-block-usage
    cite: sch 12 para 4.3
    title: Share of the block assigned before more addresses are requested
    parameter: address_block_usage
    limit: at least 75 %
  - id: organisation.shared-address-distance
    cite: sch 12 para 5.2(a)
    title: Distance between aerodromes whose vehicles share an address
    parameter: shared_address_distance
    limit: at least 1000 km
    erratum: shared-address
  - id: organisation.address-encoding-period
    cite: sch 12 para 8.4(c)
    title: Time to encode the permanent address
    parameter: address_encoding_period
    limit: at most 180 days
  - id: organisation.address-reapplication-period
    cite: sch 12 para 8.5
    title: Time without a permanent address before reapplying
    parameter: address_reapplication_period
    limit: at most 1 years
    says: at most 1 year
  - id: organisation.temporary-address-period
    cite: sch 12 para 8.5
    title: Use of a temporary address
    parameter: temporary_address_period
    limit: at most 1 years
    says: at most 1 year

errata:
  retention:
    cite: reg 12(3)
    printed: 30 days, beside 180 days for computer-held documents in reg 13(3)
    applied: 30 days for recordings, 180 days for documents
    reason: Digital recordings are not read as documents, since reg 13(2) does not list them. For the authority to confirm.
  shared-address:
    cite: sch 12 para 5.2(a)
    printed: surface vehicles may share an address, though para 1.1 makes no exception
    applied: the exception holds
    reason: It is the more specific clause in this copy. For the authority to confirm.

gaps:
  - cite: reg 10(2)
    reason: The provider must specify availability, reliability, accuracy, integrity and time between failures, but the text sets no figure.
