organisations:
  provider: {name: Lakeside Air Navigation (invented), type: provider, state: UG}
  other: {name: Highland Aerodromes (invented), type: provider, state: UG}
  authority: {name: Demo Aviation Authority (invented), type: authority, state: UG}
users:
  engineer: {role: engineer, of: provider}
  manager: {role: manager, of: provider}
  inspector: {role: inspector, of: authority}
  approver: {role: approver, of: authority}
  applicant: {role: applicant}
  other-engineer: {role: engineer, of: other}
# Uploads are file names with their age in days.
facilities:
  Lakeside LOC 17:
    kept_by: engineer
    kind: localizer
    facts:
      category: II
      frequency: 110.7 MHz
      installed: 2018-05-14
      ident: IDM
      voice: no
      two_frequency: no
      glide_angle: 3 deg
      datum_height: 16 m
      course_width: 3.4 deg
      runway_code: 4
      runway_length: 3400 m
      service_level: 3
      reduced_coverage: no
      wide_coverage: no
    uploads: {approach-trace.csv: 20, localizer-recording.wav: 9, localizer-ground-check.csv: 3}
  Lakeside GP 17:
    kept_by: engineer
    kind: glide_path
    facts:
      category: II
      frequency: 330.2 MHz
      installed: 2018-05-14
      two_frequency: no
      glide_angle: 3 deg
      datum_height: 16 m
      runway_code: 4
      service_level: 3
      nominal_sensitivity: 0.243 DDM/deg
      steep_approach: no
    uploads: {glide-path-monitor.csv: 2}
  Lakeside ILS 17:
    kept_by: engineer
    kind: ils
    facts: {category: II, frequency: 110.7 MHz, glide_path_frequency: 330.2 MHz, short_channel_list: no}
  Lakeside VOR:
    kept_by: engineer
    kind: vor
    facts:
      frequency: 114.2 MHz
      installed: 2012-09-03
      ident: DMO
      voice: no
      vor_type: doppler
      channel_spacing: 50 kHz
      adjacent_vor: no
    uploads: {vor-ground-check.csv: 12}
  Lakeside DME:
    kept_by: engineer
    kind: dme
    facts: {dme_type: N, channel: 89X, ident: DMO}
  Lakeside outer marker 17:
    kept_by: engineer
    kind: marker
    facts: {marker_type: outer}
  Highland LOC 09:
    kept_by: other-engineer
    kind: localizer
    facts: {category: I, frequency: 109.7 MHz, installed: 2009-02-02, ident: IHX, voice: no, two_frequency: no}
  Highland VOR:
    kept_by: other-engineer
    kind: vor
    facts: {frequency: 116.3 MHz, ident: HXD, vor_type: conventional}
    uploads: {vor-ground-check.csv: 30}
