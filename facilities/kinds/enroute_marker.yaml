title: En-route marker beacon
include: [transmitter]
facts:
  frequency: {usual: [30, 300]}
