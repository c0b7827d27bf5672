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

duties:
  - id: provider-certificate
    cite: reg 5
    title: The provider holds a certificate for the services it gives
    records: provider-certificate
  - id: siting
    cite: reg 7(1)
    title: Sites are chosen with operations, construction and ease of maintenance in mind
  - id: installation
    cite: reg 7(2)
    title: Qualified staff who know the equipment install each facility
    records: personnel
  - id: system-procedures
    cite: reg 8
    title: Procedures keep systems to specification from design through to maintenance
  - id: commissioning-procedure
    cite: reg 9(2)
    title: A procedure governs how each new facility is commissioned
    records: commissioning
  - id: commissioning-tests
    cite: reg 9(3)
    title: Tests at commissioning proved each facility's performance
    records: commissioning
  - id: commissioning-records
    cite: reg 9(4)
    title: Tests and flight checks made before commissioning are on file
    records: commissioning
  - id: inspector-access
    cite: reg 10(2)
    title: Inspectors are given free access to the facilities
  - id: power-supply
    cite: reg 11
    title: Each site has protected power with battery back-up
  - id: site-services
    cite: reg 11
    title: Each site has dependable links and air conditioning
  - id: tools
    cite: reg 12(1)
    title: Staff have the tools and test equipment their work needs
    records: calibration
  - id: test-equipment
    cite: reg 12(2), (4)
    title: Test equipment is controlled, calibrated and maintained to a written procedure
    records: calibration
  - id: test-equipment-specified
    cite: reg 12(3)
    title: Each facility's plan or instructions name the test equipment needed
  - id: record-keeping
    cite: reg 13
    title: Procedures cover each required kind of record from creation to disposal
  - id: manuals
    cite: reg 14(a)
    title: Manuals, standards, procedures and site logbooks are held for each facility
    records: documents
  - id: logbooks
    cite: reg 14(b)
    title: Faults, work done and changes of service status are logged
    records: logbook
  - id: document-control
    cite: reg 14(c)
    title: A procedure controls the required documents
    records: documents
  - id: periodic-inspection
    cite: reg 15(1)
    title: Each facility is inspected and tested periodically to a procedure
    records: programme
  - id: site-security
    cite: reg 15(2)(a)
    title: Periodic inspections check that the facility and its site are secure
  - id: maintenance-programme
    cite: reg 15(2)(b)
    title: Periodic inspections check that the approved maintenance programme is followed
    records: programme
  - id: site-upkeep
    cite: reg 15(2)(c)
    title: Periodic inspections check the condition of equipment, buildings and site
  - id: facility-records
    cite: reg 15(2)(d)
    title: Periodic inspections check that the facility's records are adequate
  - id: flight-inspection
    cite: reg 16
    title: Navigation aids in service get periodic ground and flight checks
    records: programme
  - id: maintenance-plan
    cite: reg 17(1)
    title: An operation and maintenance plan meets the safety requirements
    records: documents
  - id: failure-warning
    cite: reg 17(2)
    title: The plan ensures that failures and degradation are detected and signalled in time
  - id: personnel-competence
    cite: reg 18(1), reg 19(3)
    title: Staff are trained, found competent and certified for the work they do
    records: personnel
  - id: training-programme
    cite: reg 18(2)(a)
    title: There is a training policy and programme
    records: training
  - id: training-records
    cite: reg 18(2)(b)
    title: Staff training is planned and recorded
    records: training
  - id: training-review
    cite: reg 18(2)(c)
    title: The training plan is reviewed periodically
  - id: staffing
    cite: reg 19(1)
    title: There are enough competent technical staff
    records: personnel
  - id: staffing-analysis
    cite: reg 19(2)
    title: The operations manual works out the staff each facility needs
  - id: commissioning-flights
    cite: reg 22(1)
    title: Acceptance of each secondary radar included test flights
    records: commissioning
  - id: surveillance-recording
    cite: reg 23, reg 33(1)
    title: Surveillance data is recorded without a break
  - id: recording-procedures
    cite: reg 23
    title: Procedures say how recordings are kept and used for analysis
    records: retention
  - id: investigation-recordings
    cite: reg 23(c), reg 33(3)
    title: Recordings that bear on an investigation are kept while needed
    records: retention
