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

duties:
  - id: minimum-requirements
    cite: reg 4(1)
    title: Planning, installation, commissioning, training, operation and upkeep follow the regulations
  - id: factory-acceptance
    cite: reg 4(2)
    title: New equipment is checked at the factory with an inspector before shipping
  - id: inspector-factory-training
    cite: reg 4(3)
    title: The provider arranges the maker's training on new equipment for the inspector
  - id: change-notice
    cite: reg 6(2)
    title: The authority is told in advance of each planned facility change
    records: change-notices
  - id: corrective-action-plan
    cite: reg 7(4)
    title: Corrective action plans are submitted on time and carried out once accepted
  - id: service-availability
    cite: reg 10(1)
    title: The services deliver the information that air navigation depends on
  - id: service-specification
    cite: reg 10(2)
    title: Each service has stated availability, reliability, accuracy, integrity and failure intervals
  - id: manuals
    cite: reg 12(1)(a)
    title: Manuals, standards, procedures and site logbooks are held for each facility
    records: documents
  - id: backups-and-inventory
    cite: reg 12(1)(a)
    title: System back-ups and an inventory of equipment and test gear are held
  - id: document-control
    cite: reg 12(1)(b)
    title: A procedure controls the required documents
    records: documents
  - id: record-security
    cite: reg 12(1)(c), (d)
    title: Records are in the charge of key staff and access is restricted
  - id: surveillance-recording
    cite: reg 12(2)
    title: Surveillance data is recorded without a break
  - id: voice-recording
    cite: reg 12(2)
    title: Operational voice communication is recorded without a break
  - id: recording-procedures
    cite: reg 12(2)
    title: Procedures say how recordings are kept and used for analysis
    records: retention
  - id: investigation-recordings
    cite: reg 12(4)
    title: Recordings that bear on an investigation are kept while needed
    records: retention
  - id: documents-available
    cite: reg 13(1), (2)
    title: Every listed document is kept and staff can get the copies they need
    records: documents
  - id: logbooks
    cite: reg 13(2)(e)
    title: Faults, work done and changes of service status are logged
    records: logbook
  - id: training-records
    cite: reg 13(2)(l)
    title: Staff training is planned and recorded
    records: training
  - id: document-amendment
    cite: reg 13(4)
    title: Documents are authorised, revised under control and available only in their current version
    records: documents
  - id: electronic-documents
    cite: reg 13(5)
    title: Electronic records and their printouts are controlled like paper ones
  - id: record-keeping
    cite: reg 13(6)
    title: Procedures cover each required kind of record from creation to disposal
  - id: flight-inspection
    cite: reg 15
    title: Navigation aids in service get periodic ground and flight checks
    records: programme
  - id: maintenance-plan
    cite: reg 15A(1)
    title: An operation and maintenance plan meets the safety requirements
    records: documents
  - id: failure-warning
    cite: reg 15A(2)
    title: The plan ensures that failures and degradation are detected and signalled in time
  - id: proficiency-programme
    cite: reg 18(1)
    title: The provider has a proficiency certification programme for its technical staff
    records: personnel
  - id: safety-case
    cite: reg 19A(1)
    title: Each safety-critical system had a safety case or equivalent at commissioning
    records: commissioning
  - id: human-factors-operation
    cite: reg 19A(2)
    title: Facilities are designed, run and maintained with regard to human factors
  - id: aip-new-facility
    cite: reg 19A(3)(a)(i)
    title: Details of new facilities go promptly to the AIS for the AIP
  - id: notam
    cite: reg 19A(3)(a)(ii)
    title: Changes in a facility's status go promptly to the AIS for a NOTAM
  - id: publication-check
    cite: reg 19A(3)(b)
    title: What the AIS publishes is checked against what was sent
  - id: interruption-procedure
    cite: reg 19A(4)(a)
    title: A procedure covers service interruptions and upgrades
  - id: recovery-time
    cite: reg 19A(4)(b)
    title: Each service has a stated recovery time
  - id: incident-procedure
    cite: reg 19B(1), (2)
    title: The operations manual sets out how malfunctions and safety incidents are reported
    records: incident-reports
  - id: incident-review
    cite: reg 19B(3)
    title: Incidents are reviewed periodically with maintenance contractors and acted on
    records: incident-reports
  - id: serious-incidents
    cite: reg 19B(4)(a)
    title: Serious failures and safety incidents are reported to the authority and investigated
    records: incident-reports
  - id: facility-status
    cite: reg 19B(4)(b)
    title: The status of facilities essential to each phase of flight reaches those who need it
  - id: service-agreements
    cite: reg 19C
    title: Agreements with outside suppliers fix interfaces, service levels and status reporting
  - id: contingency-plan
    cite: reg 19D
    title: Contingency plans keep services running through disasters, cyberattacks and failures
