facts:
  voice: {title: Voice channel, choices: [yes, no]}
