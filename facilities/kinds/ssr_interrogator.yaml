title: SSR interrogator
include: [transmitter]
facts:
  frequency: {usual: [500, 2000]}
  mode_s: {title: Mode S capable, choices: [yes, no]}
  ii_code: {title: Interrogator identifier (II) code, unit: 1}
  si_code: {title: Surveillance identifier (SI) code, unit: 1}
  sidelobe_overlap:
    title: Coverage overlaps the side lobes of another Mode S interrogator
    choices: [yes, no]
  acs_all_call: {title: Mode A/C/S all-call in use, choices: [yes, no]}
  nominal_p6_short: {title: Declared length of the short P6, unit: us}
  nominal_p6_long: {title: Declared length of the long P6, unit: us}
  nominal_p6_guard: {title: Declared guard interval at the end of P6, unit: us}
  nominal_uplink_rate: {title: Declared uplink data rate, unit: Mbit/s, usual: [0.1, 100]}
