title: DME interrogator
facts:
  dme_type:
    title: DME type
    choices: [N, P]
    synonyms: {DME/N: N, DME/P: P}
  channel:
    title: Channel
    type: code
    labels: [dme channel]
    unpadded: yes
    help: Its number and letter, such as 40X.
  accuracy_standard: {title: DME/P accuracy standard, choices: [1, 2]}
  frequency:
    title: Assigned interrogation frequency
    unit: MHz
    usual: [500, 2000]
    labels: [assigned frequency]
