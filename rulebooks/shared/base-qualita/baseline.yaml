# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  classi_non_previste text=fa2e7f01 when=91ca1693 overrides=da9b21de set.coefficiente_classi=b80f0aef
  defogliazione_non_prevista text=b1f50408 when=7b5c8a5d overrides=da9b21de set.coefficiente_defogliazione=b80f0aef
  qualita_non_rilevata text=801eff41 set.coefficiente_classi=b80f0aef set.coefficiente_defogliazione=b80f0aef
