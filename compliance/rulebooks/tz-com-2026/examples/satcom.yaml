satcom.transit-delay.from-aircraft:
  - {pass: 30 s; 50 s, fail: 30 s; 50.2 s}
  - {given: {priority: lower}, skip: 60 s}
  - {given: {data_length: 256 bytes}, skip: 60 s}
satcom.transit-delay.to-aircraft:
  - {given: {priority: highest, data_length: 128 bytes}, pass: 10 s; 14 s, fail: 10 s; 14.2 s}
satcom.transfer-delay.from-aircraft:
  - {pass: 80 s, fail: 10 s; 80.1 s}
  - {given: {priority: lower}, skip: 90 s}
# One reading in twenty may be late, and two may not.
satcom.transfer-delay.to-aircraft:
  - pass: 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 15; 60
    fail: 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 9; 15.1; 60
satcom.release-delay.from-aircraft:
  - {pass: 30 s, fail: 30.1 s}
satcom.release-delay.to-aircraft:
  - {pass: 30 s, fail: 30.1 s}
