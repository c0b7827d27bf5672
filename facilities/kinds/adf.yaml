title: Airborne ADF receiver
facts:
  installed: {title: First installed, type: date}
