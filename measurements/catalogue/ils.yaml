parameters:
  changeover_gap:
    title: Time with neither facility radiating at a changeover
    unit: s
    labels: [interlock delay, changeover time]
