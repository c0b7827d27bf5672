organisation.exemption-notice:
  - {pass: [60 days, 9 weeks], fail: 59 days}
  - {given: {emergency: yes}, skip: 2 days}
