include: [transmitter, marker-beacon]
parameters:
  ident_speed: {title: Morse keying speed, unit: wpm, labels: [keying speed]}
