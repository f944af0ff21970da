guarantees:
  meno_sinistri_non_alzano_il_tasso:
    title: Meno sinistri non alzano il tasso di rinnovo
    text: A parità di tutto il resto, un rapporto S/P più basso non dà un tasso di rinnovo più alto.
    in: rinnovo
    for: rinnovo
    raising: [sp_certificato, sp_storico]
    never_lowers: tasso
