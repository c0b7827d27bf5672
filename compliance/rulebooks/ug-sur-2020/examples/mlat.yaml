mlat.occupancy:
  - {pass: 2 %, fail: 2.01 %}
  - {given: {active: no}, skip: 3 %}
