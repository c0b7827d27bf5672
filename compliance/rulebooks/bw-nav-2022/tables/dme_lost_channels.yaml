# This copy of Table A jumps from 80Z to 94X.
cite: sch 2 table a
title: DME channels that the published copy lacks
columns: {lost_rows: text}
rows:
  - 81X
  - 81Y
  - 81Z
  - 82X
  - 82Y
  - 82Z
  - 83X
  - 83Y
  - 83Z
  - 84X
  - 84Y
  - 84Z
  - 85X
  - 85Y
  - 85Z
  - 86X
  - 86Y
  - 86Z
  - 87X
  - 87Y
  - 87Z
  - 88X
  - 88Y
  - 88Z
  - 89X
  - 89Y
  - 89Z
  - 90X
  - 90Y
  - 90Z
  - 91X
  - 91Y
  - 91Z
  - 92X
  - 92Y
  - 92Z
  - 93X
  - 93Y
  - 93Z
