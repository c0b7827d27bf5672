adsb_receiver.samples.a3:
  - {given: {receiver_class: A3}, pass: 10, fail: 9}
  - {given: {receiver_class: A2}, skip: 9}
adsb_receiver.weak-signal:
  - {given: {receiver_class: A3}, pass: 15 %, fail: 14.9 %}
  - {given: {receiver_class: C1}, skip: 5 %}
adsb_receiver.utc.resolution:
  - {given: {time_reference: precision}, pass: 7.8125 ms, fail: 7.82 ms}
  - {fail: 10 ms}
adsb_receiver.clock.cycle:
  - {given: {time_reference: non-precision}, pass: 20 ms, fail: 21 ms}
  - {given: {time_reference: precision}, skip: 21 ms}
