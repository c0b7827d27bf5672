organisation.appeal-period:
  - {pass: 2 weeks, fail: 15 days}
organisation.service-termination-notice:
  - {pass: 72 months, fail: 71 months}
