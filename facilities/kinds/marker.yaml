title: ILS marker beacon
include: [transmitter]
facts:
  frequency: {usual: [30, 300]}
  marker_type:
    title: Marker type
    choices: [inner, middle, outer]
    synonyms: {im: inner, mm: middle, om: outer}
  threshold_distance:
    title: Distance from the landing threshold
    unit: m
    usual: [20, 30000]
  centre_line_offset:
    title: Offset from the extended centre line
    unit: m
    signed: yes
  vertical_pattern: {title: Vertical radiation pattern, choices: [yes, no]}
  marker_count: {title: Markers in the installation, unit: 1}
  marker_count_accepted:
    title: Authority accepts a marker fewer or more
    choices: [yes, no]
