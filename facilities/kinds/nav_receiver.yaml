title: Airborne localizer or VOR receiver
facts:
  installed: {title: First installed, type: date}
  receiver_type:
    title: Receiver type
    choices: [localizer, vor, combined]
    synonyms: {ils: localizer, loc: localizer, localiser: localizer, both: combined}
