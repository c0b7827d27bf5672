title: Precision approach radar (PAR)
include: [transmitter]
