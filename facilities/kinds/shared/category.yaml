facts:
  category:
    title: Facility performance category
    choices: [I, II, III]
    synonyms: {1: I, 2: II, 3: III, cat 1: I, cat 2: II, cat 3: III, cat I: I, cat II: II, cat III: III}
