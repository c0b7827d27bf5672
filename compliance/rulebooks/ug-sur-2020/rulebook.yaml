key: ug-sur-2020
title: Uganda, Civil Aviation (Surveillance and Collision Avoidance Systems) Regulations, S.I. 31 of 2020
state: UG
applies_from: 2020-02-05
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day on
  which the instrument was made. The published copy lacks most tables and figures, and repeats
  paragraph numbers.
