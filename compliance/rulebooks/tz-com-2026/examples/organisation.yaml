organisation.paper-retention:
  - {pass: 36 months, fail: 35 months}
organisation.temporary-address-period:
  - {pass: 12 months, fail: 13 months}
