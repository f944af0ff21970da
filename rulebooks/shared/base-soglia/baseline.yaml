# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  calcolo_della_soglia text=5800250f set.valore_delle_partite=41fc539f set.danno_delle_partite=303f1044 set.valore_altrui=19361bdc set.danno_altrui=514b91e3 set.valore_del_gruppo=b48416b4 set.danno_del_gruppo=fb5988db set.soglia_superata=c6171c4d
  danno_altrui_oltre_il_valore text=e899f404 when=6609a01d finding=c9dd3aa7
  danno_per_soglia text=3bb1a9ec set.danno_per_soglia=8ebde1e0
  nessun_danno text=1354bd89 overrides=7e3aafdf
  soglia_non_superata text=5baf1a11 when=159547f0 overrides=9361795c set.importo_netto=b80f0aef
