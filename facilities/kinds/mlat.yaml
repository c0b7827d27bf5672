title: Multilateration system
facts:
  active: {title: Active system, choices: [yes, no], help: It sends interrogations of its own.}
