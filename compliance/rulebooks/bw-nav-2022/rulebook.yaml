key: bw-nav-2022
title: Botswana, Civil Aviation (Radio Navigation Aids) Regulations, S.I. 76 of 2022
state: BW
applies_from: 2022-06-21
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day of
  publication. Tables in the published copy are damaged, and it ends inside Schedule 3.
terms:
  # The ILS points, as distances from the threshold. Reg 2 places only point B, so the rules that
  # use the others carry an erratum.
  slope: tan(default(glide_angle, 3 deg))
  datum: default(datum_height, 15 m)
  point_a: 7.5 km
  point_b: 1050 m
  point_c: (30 m - datum) / slope
