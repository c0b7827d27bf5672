key: au-adsb-2011
title: Australia, Civil Aviation Order 82.1 Amendment Instrument 2011 (No. 1)
state: AU
applies_from: 2012-02-09
note: >-
  The rules are read from the explanatory statement, not from the instrument itself. It starts on
  the day after its registration, which the statement does not date; it followed a consultation
  opened on 6 October 2011. The start date here is the earliest day named in its new requirements
  (Appendix 3A, clauses 6 and 8), so it may have been in force some weeks sooner. It binds foreign
  charter and aerial work aircraft; companion instruments set the same standards for the others.
