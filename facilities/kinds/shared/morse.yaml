facts:
  ident: {title: Identification, type: code, help: The letters sent in Morse.}
