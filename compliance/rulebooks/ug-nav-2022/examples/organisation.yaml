organisation.exemption-notice:
  - {pass: [60 days, 9 weeks], fail: 59 days}
  - {given: {emergency: yes}, skip: 2 days}
organisation.transition-period:
  - {pass: 6 months, fail: 7 months}
  - {given: {extended: yes}, skip: 7 months}
