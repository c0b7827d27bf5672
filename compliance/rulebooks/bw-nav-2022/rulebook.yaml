key: bw-nav-2022
title: Botswana, Civil Aviation (Radio Navigation Aids) Regulations, S.I. 76 of 2022
state: BW
applies_from: 2022-06-21
note: >-
  Where the text prints a figure in two units, the first governs. The start date is the day of
  publication. Tables in the published copy are damaged, and it ends inside Schedule 3.
