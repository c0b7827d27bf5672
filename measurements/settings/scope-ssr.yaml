kinds: [ssr_interrogator]
settings:
  beam:
    title: Where the capture was received
    choices: [main, sidelobe]
    synonyms: {main beam: main, main lobe: main}
    help: Blank for a capture at a coupler, which does not show the radiated level of P2.
