rules:
  - id: ils.changeover-gap
    cite: reg 19(4)
    title: Silence when changing from one ILS to another
    parameter: changeover_gap
    limit: at least 20 s
  - id: ils.localizer-channel
    cite: reg 41(1)
    title: Localizer frequency is a listed channel
    fact: frequency
    limit: one of ils_pairs.localizer
    note: Reg 41(3) lets an older assignment on an even tenth run on until it can be moved.
  - id: ils.pairing
    cite: reg 41(1)
    title: Glide path frequency is the localizer's partner
    fact: glide_path_frequency
    limit: exactly ils_pairs[frequency].glide_path
  - id: ils.short-list
    cite: reg 41(2)
    title: Pair is taken from the short list
    fact: frequency
    when: {short_channel_list: yes}
    limit: one of ils_short_list.localizer
    note: The order in which a region uses up the list is not checked.

gaps:
  - cite: reg 11
    reason: It refers to ground and flight tests in Schedule 4, and this copy ends before that Schedule.
