kinds: [dme, dme_interrogator]
settings:
  dme_mode:
    title: DME/P mode in the capture
    choices: [IA, FA]
    help: Only for a capture that holds no interrogation, whose pulse spacing shows the mode.
