title: Surveillance radar element (SRE)
include: [transmitter]
