title: GNSS service
facts:
  operation:
    title: Operation supported
    choices: [en-route, terminal, npa, apv-1, apv-2, cat-1]
    help: Initial approach, intermediate approach and departure count as npa.
    synonyms:
      en-route terminal: terminal
      non-precision approach: npa
      initial approach: npa
      intermediate approach: npa
      departure: npa
      apv-I: apv-1
      apv-II: apv-2
      cat I: cat-1
      category I: cat-1
  position:
    title: Surveyed antenna position
    type: position
    help: Latitude and longitude in degrees, then the ellipsoidal height in metres, with commas.
  traffic_density:
    title: Traffic density and complexity of the airspace
    choices: [low, medium, high]
    synonyms: {oceanic: low}
    help: Oceanic airspace counts as low.
  safety_analysis:
    title: Safety analysis completed for this system
    choices: [yes, no]
