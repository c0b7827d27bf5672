key: au-adsb-2011
title: Australia, Civil Aviation Order 82.1 Amendment Instrument 2011 (No. 1)
state: AU
applies_from: 2011-12-01
note: The rules are read from the explanatory statement, not from the instrument itself.
