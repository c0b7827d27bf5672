key: ug-nav-2022
title: Uganda, Civil Aviation (Aeronautical Radio Navigation Aids) Regulations, S.I. 72 of 2022
state: UG
applies_from: 2022-06-27
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day on
  which the instrument was made. A few formulas and tables are missing from the published copy.
terms:
  # The ILS points of reg 3, as distances from the threshold.
  slope: tan(default(glide_angle, 3 deg))
  datum: default(datum_height, 15 m)
  point_a: 7.5 km
  point_b: 1050 m
  point_c: (30 m - datum) / slope
