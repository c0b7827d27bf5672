title: ILS as a system
include: [category]
facts:
  frequency:
    title: Localizer frequency
    unit: MHz
    usual: [50, 500]
    labels: [loc frequency]
  glide_path_frequency:
    title: Glide path frequency
    unit: MHz
    usual: [100, 1000]
    labels: [gp frequency, paired frequency]
  short_channel_list:
    title: Region needs only the short list of pairs
    choices: [yes, no]
