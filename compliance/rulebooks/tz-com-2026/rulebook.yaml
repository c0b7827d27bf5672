key: tz-com-2026
title: Tanzania, Civil Aviation (Communication Systems) (Amendment) Regulations, G.N. 45 of 2026
state: TZ
applies_from: 2026-01-30
note: >-
  The start date is the day of publication. This is the amendment only: limits of the 2017
  regulations that it leaves alone are not checked.
